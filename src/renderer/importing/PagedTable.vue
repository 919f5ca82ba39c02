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
.table :deep(td) {
  padding-block: 3px;
  overflow-wrap: anywhere;
}
.table :deep(.number + :not(.number)) {
  padding-left: 28px;
}
</style>
