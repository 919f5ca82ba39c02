<script setup lang="ts">
/** `done` runs from 0 to 1. With a `cancel` listener it has a Cancel button. */
defineProps<{ label: string; done?: number | null; onCancel?: () => unknown }>()
</script>

<template>
  <div class="row">
    <span class="muted">{{ label }}</span>
    <progress :aria-label="label" v-bind="done ? { value: done } : {}" />
    <button v-if="onCancel" type="button" class="button small" @click="onCancel()">Cancel</button>
  </div>
</template>

<style scoped>
progress {
  width: 140px;
}
</style>
