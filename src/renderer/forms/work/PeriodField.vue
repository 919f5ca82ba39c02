<script setup lang="ts">
import { causeOf, type Save } from '../../components/field'
import TypedField from '../../components/TypedField.vue'
import { periodLabel } from '../../format/dates'
import { parsePeriod } from '../../format/parse-period'
import { usePortfolioStore } from '../../stores/portfolio'

const { end, save } = defineProps<{ label: string; period: number; end?: boolean; save: Save<number> }>()
const store = usePortfolioStore()

function accept(text: string): string | undefined {
  const { value, error } = parsePeriod(text, store.portfolio.calendar, end ? 'end' : 'start')
  return error === undefined ? causeOf(save(value)) : error
}
</script>

<template>
  <TypedField :label :shown="periodLabel(store.portfolio.calendar, period)" :accept />
</template>
