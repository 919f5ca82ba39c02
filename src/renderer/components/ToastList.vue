<script setup lang="ts">
import { X } from '@lucide/vue'
import { dismissToast, toasts } from './toasts'
</script>

<template>
  <section class="toasts" aria-label="Messages" aria-live="polite">
    <div
      v-for="{ id, message, tone, action } in toasts"
      :key="id"
      class="notice"
      :class="tone"
      :role="tone && 'alert'"
    >
      <p>{{ message }}</p>
      <button v-if="action" class="button small" @click="(dismissToast(id), action.run())">
        {{ action.label }}
      </button>
      <button class="button quiet icon small" aria-label="Dismiss" @click="dismissToast(id)"><X /></button>
    </div>
  </section>
</template>

<style scoped>
.toasts {
  position: fixed;
  left: 16px;
  bottom: 16px;
  z-index: 40;
  display: grid;
  gap: 8px;
  width: 420px;
  pointer-events: auto;
}
.notice {
  box-shadow: var(--shadow);
}
p {
  flex: 1;
  max-height: 180px;
  overflow: auto;
}
</style>
