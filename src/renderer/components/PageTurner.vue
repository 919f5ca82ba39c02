<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { PAGE_SIZE, type Page } from '../../history/paging'
import { formatNumber } from '../format/numbers'

const { listed } = defineProps<{ listed: Page<unknown> }>()
defineEmits<{ turn: [page: number] }>()
const before = computed(() => listed.page * PAGE_SIZE)
const last = computed(() => before.value + listed.rows.length)
</script>

<template>
  <div v-if="listed.total > PAGE_SIZE" class="row">
    <span class="muted"
      >{{ formatNumber(before + 1) }}–{{ formatNumber(last) }} of {{ formatNumber(listed.total) }}</span
    >
    <button
      class="button icon"
      aria-label="Previous page"
      :disabled="!before"
      @click="$emit('turn', listed.page - 1)"
    >
      <ChevronLeft />
    </button>
    <button
      class="button icon"
      aria-label="Next page"
      :disabled="last >= listed.total"
      @click="$emit('turn', listed.page + 1)"
    >
      <ChevronRight />
    </button>
  </div>
</template>
