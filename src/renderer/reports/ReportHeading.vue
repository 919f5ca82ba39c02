<script setup lang="ts">
import { formatDateTime } from '../format/dates'

defineProps<{ kind: string; title: string; detail?: string }>()
</script>

<template>
  <header>
    <p class="muted kind">
      <span>{{ kind }}</span><span>{{ formatDateTime(new Date().toISOString()) }}</span>
    </p>
    <h1>{{ title }}</h1>
    <p v-if="detail" class="muted truncate">{{ detail }}</p>
  </header>
</template>

<style scoped>
header {
  padding-bottom: 5px;
  border-bottom: 2px solid var(--accent);
}
.kind {
  display: flex;
  justify-content: space-between;
}
h1 {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
