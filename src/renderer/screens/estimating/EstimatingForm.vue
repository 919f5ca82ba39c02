<script setup lang="ts">
import type { Estimating } from '../../../portfolio/schema'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import { formatPercent } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'

defineProps<{ estimating: Estimating }>()
const store = usePortfolioStore()

const LEVELS = { rough: 'Rough', careful: 'Careful' }

const sizeOptions = (current: number) =>
  [...new Set([0, 0.25, 0.5, 0.75, 1, current])]
    .sort((a, b) => a - b)
    .map((value) => ({
      value,
      label: value ? `${formatPercent(2 ** value - 1, 0)} more hours` : 'the same hours',
    }))

const set = (change: (draft: Estimating) => unknown) =>
  store.edit('Change estimating hours', (draft) => void change(draft.estimating!))
</script>

<template>
  <div class="pairs">
    <NumberField
      label="Budget of hours"
      kind="hours"
      :min="0"
      :model-value="estimating.budgetHours"
      :save="(hours) => set((draft) => (draft.budgetHours = hours))"
    />
    <NumberField
      label="Cost of an hour"
      kind="money"
      :min="0"
      :model-value="estimating.hourlyCost"
      :save="(cost) => set((draft) => (draft.hourlyCost = cost))"
    />
    <template v-for="(name, level) in LEVELS" :key="level">
      <NumberField
        :label="`${name} estimate: hours`"
        kind="hours"
        :above="0"
        :model-value="estimating[level].hours"
        :save="(hours) => set((draft) => (draft[level].hours = hours))"
      />
      <NumberField
        :label="`${name} accuracy ±`"
        help="estimate-accuracy"
        kind="percent"
        :above="0"
        :max="1"
        :model-value="estimating[level].sd"
        :save="(sd) => set((draft) => (draft[level].sd = sd))"
      />
    </template>
    <SelectField
      class="both"
      label="A tender twice the size takes"
      help="estimating-size"
      :model-value="estimating.sizePower ?? 0"
      :options="sizeOptions(estimating.sizePower ?? 0)"
      :save="(power) => set((draft) => (draft.sizePower = power))"
    />
  </div>
</template>

<style scoped>
.pairs {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: start;
  gap: 10px var(--gap);
}
.pairs :deep(.field-label) {
  min-height: 18px;
}
.both {
  grid-column: span 2;
}
</style>
