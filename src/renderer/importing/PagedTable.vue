<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { ROWS_PER_PAGE } from '../../ipc/commands/imports'
import { formatNumber } from '../format/numbers'

/** The slot holds the table's head and the rows of one page. */
defineProps<{ label: string; total: number }>()
const page = defineModel<number>({ required: true })
</script>

<template>
  <div :key="page" class="table-scroll" tabindex="0" role="group" :aria-label="label">
    <table class="table" :aria-label="label">
      <slot />
    </table>
  </div>
  <div v-if="total > ROWS_PER_PAGE" class="actions muted">
    {{ formatNumber(page * ROWS_PER_PAGE + 1) }}–{{
      formatNumber(Math.min(total, (page + 1) * ROWS_PER_PAGE))
    }}
    of {{ formatNumber(total) }}
    <button class="button small icon" aria-label="Previous page" :disabled="!page" @click="page--">
      <ChevronLeft />
    </button>
    <button
      class="button small icon"
      aria-label="Next page"
      :disabled="(page + 1) * ROWS_PER_PAGE >= total"
      @click="page++"
    >
      <ChevronRight />
    </button>
  </div>
</template>

<style scoped>
.table :deep(td) {
  padding-block: 3px;
  overflow-wrap: anywhere;
}
</style>
