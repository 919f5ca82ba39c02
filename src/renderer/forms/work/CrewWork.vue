<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { spreadHours, totalOf, type SpreadShape } from '../../../portfolio/edits/spread'
import { respan, shapeOf, startingIn, withTotal, type PeriodSpan } from '../../../portfolio/edits/work'
import { labelOf } from '../../../portfolio/label'
import type { Problem } from '../../../feedback/problem'
import type { Work } from '../../../portfolio/schema'
import IconButton from '../../components/IconButton.vue'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import { usePortfolioStore } from '../../stores/portfolio'
import PeriodField from './PeriodField.vue'
import PeriodFigures from './PeriodFigures.vue'

const SHAPES: { value: SpreadShape | undefined; label: string }[] = [
  { value: 'even', label: 'Even' },
  { value: 'bell', label: 'Bell' },
]

/** `save` is given a function, so that what it throws becomes the field's error. */
const { work, save } = defineProps<{
  work: Work
  /** Period 1 is that of the bid, not the calendar's first. */
  fromBid?: boolean
  save: (make: () => Work) => Problem[]
  onRemove?: () => unknown
}>()
const store = usePortfolioStore()

const crews = computed(() => store.portfolio.crews.map((crew) => ({ value: crew.id, label: labelOf(crew) })))
const unit = computed(() => store.portfolio.calendar.unit)
const length = computed(() => Math.max(1, work.hours.length))
const span = computed(() => ({ from: work.from, to: work.from + length.value - 1 }))
const total = computed(() => totalOf(work.hours))

// With no hours yet, or under three periods, a bell looks even. So the choice is remembered here.
const chosen = ref<SpreadShape>('even')
const shape = computed(() => {
  const seen = shapeOf(work.hours)
  return seen && (!total.value || work.hours.length < 3) ? chosen.value : seen
})
const shapes = computed(() =>
  shape.value ? SHAPES : [...SHAPES, { value: undefined, label: 'Own figures' }],
)

function reshape(make: () => Work, as = shape.value): Problem[] {
  chosen.value = as ?? 'even'
  return save(() => {
    const next = make()
    if (!as || shapeOf(next.hours) === as) return next
    return { ...next, hours: spreadHours(totalOf(next.hours), next.hours.length, as) }
  })
}

const moveTo = (next: PeriodSpan) => reshape(() => respan([work], next)[0])
const setTotal = (hours: number) => reshape(() => withTotal(respan([work], span.value), hours)[0])
</script>

<template>
  <div class="crew-work">
    <SelectField
      v-if="crews.length > 1"
      label="Crew"
      :options="crews"
      :model-value="work.crew"
      :save="(crew) => save(() => ({ ...work, crew }))"
    />
    <NumberField
      label="Total hours"
      help="man-hours"
      kind="hours"
      :min="0"
      :model-value="total"
      :save="setTotal"
    />
    <template v-if="fromBid">
      <NumberField
        :label="`Starts after (${unit}s)`"
        help="stream-start"
        kind="integer"
        :min="0"
        :model-value="span.from - 1"
        :save="(delay) => moveTo({ from: delay + 1, to: delay + length })"
      />
      <NumberField
        :label="`Lasts (${unit}s)`"
        kind="integer"
        :min="1"
        :model-value="length"
        :save="(periods) => moveTo({ from: span.from, to: span.from + periods - 1 })"
      />
    </template>
    <template v-else>
      <PeriodField label="Start" :period="span.from" :save="(from) => moveTo(startingIn(span, from))" />
      <PeriodField label="End" end :period="span.to" :save="(to) => moveTo({ from: span.from, to })" />
    </template>
    <SelectField
      label="Spread"
      :options="shapes"
      :model-value="shape"
      :save="(as) => reshape(() => work, as)"
    />
    <IconButton v-if="onRemove" :icon="X" label="Remove these hours" @click="onRemove()" />
  </div>
  <details v-if="work.hours.length > 1" :open="work.hours.length <= 16 && crews.length === 1 && !fromBid">
    <summary class="muted small">Hours in each {{ unit }}</summary>
    <PeriodFigures
      label="Hours in each period"
      kind="hours"
      :values="work.hours"
      :from="work.from"
      :name-of="fromBid ? (period) => `Work ${unit} ${period - work.from + 1}` : undefined"
      :save="(hours) => save(() => ({ ...work, hours }))"
    />
  </details>
</template>

<style scoped>
.crew-work {
  display: flex;
  gap: var(--gap);
}
.crew-work > .field {
  flex: 1;
}
.crew-work > .button {
  margin-top: 20px;
}
summary {
  width: fit-content;
  margin-bottom: 4px;
  cursor: pointer;
}
</style>
