<script setup lang="ts">
import { computed } from 'vue'
import { NUMBER_STYLES, regionOf, type FormatChoices } from '../../notation/region'
import AppDialog from '../components/AppDialog.vue'
import SelectField from '../components/SelectField.vue'
import { formatDate } from '../format/dates'
import { chosenFormats, locale, region, setLocale } from '../format/locale'
import { parseDate } from '../format/parse-date'
import { useShellStore } from '../stores/shell'

defineEmits<{ close: [] }>()
const shell = useShellStore()
const system = regionOf(locale.value)

const DATE_ORDERS = {
  dmy: 'Day first: 15/03/2027',
  mdy: 'Month first: 03/15/2027',
  ymd: 'Year first: 2027/03/15',
}
const PAPERS = { A4: 'A4: 210 × 297 mm', Letter: 'Letter: 8.5 × 11 in' }
const numberIn = (tag: string) => new Intl.NumberFormat(tag, { numberingSystem: 'latn' }).format(1234567.89)

const optionsOf = <Value extends string>(labels: Record<Value, string>, systemLabel: string) => [
  { value: undefined, label: `As the system (${systemLabel})` },
  ...(Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] })),
]

const numberLabels = Object.fromEntries(
  Object.entries(NUMBER_STYLES).map(([style, tag]) => [style, numberIn(tag)]),
) as Record<keyof typeof NUMBER_STYLES, string>

const dateHint = computed(() => {
  const typed = region.value.dateOrder === 'ymd' ? '27/03/04' : '03/04/2027'
  return `Typed or pasted, ${typed} is ${formatDate(parseDate(typed).value)}.`
})

function choose(change: FormatChoices): void {
  const formats = { ...chosenFormats.value, ...change }
  setLocale(locale.value, formats)
  shell.remember({ formats })
}
</script>

<template>
  <AppDialog title="Numbers, dates and paper" @close="$emit('close')">
    <SelectField
      label="Numbers"
      :model-value="chosenFormats.numbers"
      :options="optionsOf(numberLabels, numberIn(system.numbers))"
      hint="Match your spreadsheet, so that pasted figures keep their meaning."
      @update:model-value="choose({ numbers: $event })"
    />
    <SelectField
      label="Date order"
      :model-value="chosenFormats.dateOrder"
      :options="optionsOf(DATE_ORDERS, DATE_ORDERS[system.dateOrder])"
      :hint="dateHint"
      @update:model-value="choose({ dateOrder: $event })"
    />
    <SelectField
      label="Paper for reports"
      :model-value="chosenFormats.paper"
      :options="optionsOf(PAPERS, PAPERS[system.paper])"
      @update:model-value="choose({ paper: $event })"
    />
    <p class="muted small">Imported files are read by what they hold, and ask where that leaves a doubt.</p>
    <template #footer><button class="button primary" @click="$emit('close')">Done</button></template>
  </AppDialog>
</template>
