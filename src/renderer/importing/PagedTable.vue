<script setup lang="ts">
import PageTurner from '../components/PageTurner.vue'

/** The slot holds the table's head and `rows`, which are one page of the `total`. */
defineProps<{ label: string; rows: unknown[]; total: number }>()
const page = defineModel<number>({ required: true })
</script>

<template>
  <div :key="page" class="table-scroll" tabindex="0" role="group" :aria-label="label">
    <table class="table" :aria-label="label">
      <slot />
    </table>
  </div>
  <PageTurner class="actions" :listed="{ rows, page, total }" @turn="page = $event" />
</template>

<style scoped>
.table {
  font-size: 12px;
}
.table :deep(td) {
  padding: 3px 6px;
}
.table :deep(.number + :not(.number)) {
  padding-left: 14px;
}
</style>
