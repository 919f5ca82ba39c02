<script setup lang="ts">
/** A field beside its explanation. It stands out while it is `open`: while no curve can be given without an answer. */
defineProps<{ open: boolean }>()
</script>

<template>
  <div class="question" :class="{ 'notice warning': open }">
    <slot />
    <p class="small" :class="{ muted: !open }"><slot name="explanation" /></p>
  </div>
</template>

<style scoped>
.question {
  display: grid;
  grid-template-columns: 220px 1fr;
  align-items: end;
  gap: var(--gap);
  white-space: normal;
}
</style>
