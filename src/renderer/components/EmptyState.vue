<script setup lang="ts">
/** Says what to do next. Its buttons go in the `actions` slot. */
defineProps<{ title: string }>()
</script>

<template>
  <div class="empty-state">
    <h2>{{ title }}</h2>
    <div class="muted"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty-state {
  display: grid;
  justify-items: center;
  gap: 8px;
  max-width: 540px;
  margin: 0 auto;
  padding: 36px 16px;
  text-align: center;
  text-wrap: balance;
}
.row {
  justify-content: center;
  margin-top: 6px;
}
</style>
