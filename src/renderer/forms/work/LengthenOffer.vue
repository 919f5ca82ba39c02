<script setup lang="ts">
import { computed } from 'vue'
import { periodLabel } from '../../format/dates'
import { usePortfolioStore } from '../../stores/portfolio'
import type { Lengthening } from './work-edit'

defineProps<{ offer: Lengthening }>()
const store = usePortfolioStore()
const calendar = computed(() => store.portfolio.calendar)
</script>

<template>
  <div class="notice warning" role="status">
    The calendar ends with {{ periodLabel(calendar, calendar.periods) }}, and this work needs it to run to
    {{ periodLabel(calendar, offer.periods) }}.
    <button type="button" class="button small actions" @click="offer.accept()">Lengthen the calendar</button>
  </div>
</template>

<style scoped>
.notice {
  white-space: normal;
}
</style>
