<script setup lang="ts">
import type { Assumption } from './assumptions'

defineProps<{ assumptions: Assumption[] }>()
</script>

<template>
  <dl class="assumptions">
    <div v-for="({ label, text }, index) in assumptions" :key="index">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ text }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.assumptions {
  column-gap: 24px;
  column-width: 30em;
}
div {
  display: grid;
  grid-template-columns: 11em minmax(0, 1fr);
  padding: 1px 0;
  overflow-wrap: anywhere;
  break-inside: avoid;
}
</style>
