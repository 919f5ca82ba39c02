<script setup lang="ts">
import { ref } from 'vue'
import { causeOf, type Save } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import { periodLabel } from '../../format/dates'
import { readNumber } from '../../format/number-rule'
import { formatCount } from '../../format/numbers'
import type { NumberKind } from '../../format/parse-number'
import { usePortfolioStore } from '../../stores/portfolio'
import { readClipboard } from '../../../notation/pasted-cells'

/** One figure for each period from `from` on. A row or column pasted from a spreadsheet fills onward. */
const {
  values,
  from = 1,
  kind,
  nameOf,
  save,
} = defineProps<{
  label: string
  values: number[]
  from?: number
  kind: NumberKind
  /** Names the periods, where they are not the calendar's. */
  nameOf?: (period: number) => string
  save: Save<number[]>
}>()
const store = usePortfolioStore()
const labelAt = (at: number) => nameOf?.(from + at) ?? periodLabel(store.portfolio.calendar, from + at)
const refusal = ref<string>()

function fill(texts: string[], at: number): string | undefined {
  if (at + texts.length > values.length) {
    return `That is ${formatCount(texts.length, 'figure')}, and there is room for ${values.length - at}.`
  }
  const figures = [...values]
  for (const [index, text] of texts.entries()) {
    const { value, error } = readNumber(text, { kind, min: 0 })
    if (error !== undefined) return `${labelAt(at + index)}: ${error}`
    figures[at + index] = value
  }
  return causeOf(save(figures))
}

function paste(event: ClipboardEvent, at: number): void {
  const texts = readClipboard(event.clipboardData?.getData('text/plain') ?? '').flat()
  if (texts.length < 2) return
  event.preventDefault()
  refusal.value = fill(texts, at)
}
</script>

<template>
  <div class="periods" role="group" :aria-label="label" @input="refusal = undefined">
    <NumberField
      v-for="(figure, at) in values"
      :key="from + at"
      :label="labelAt(at)"
      :kind
      :min="0"
      :model-value="figure"
      :save="(value) => save(values.with(at, value))"
      @paste="paste($event, at)"
    />
  </div>
  <p v-if="refusal" class="field-error" role="alert">{{ refusal }}</p>
</template>

<style scoped>
.periods {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(82px, 1fr));
  align-items: start;
  gap: 6px;
}
</style>
