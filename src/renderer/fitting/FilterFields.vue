<script setup lang="ts">
import type { HistorySummary } from '../../history/answers'
import type { HistoryFilter } from '../../history/filter'
import { LIMITS } from '../../portfolio/limits'
import DateField from '../components/DateField.vue'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'

defineProps<{ summary: HistorySummary }>()
const filter = defineModel<HistoryFilter>({ required: true })

/** The filter is replaced, never changed, so that it stays plain data that can cross the bridge. */
function set(change: HistoryFilter): void {
  const entries = Object.entries({ ...filter.value, ...change }).filter(([, value]) => value !== undefined)
  filter.value = Object.fromEntries(entries)
}

const optionsOf = (texts: string[], chosen: string | undefined) => [
  { value: undefined, label: 'Any' },
  ...[...new Set(chosen ? [...texts, chosen] : texts)].map((text) => ({ value: text, label: text })),
]
</script>

<template>
  <div class="fields">
    <DateField label="From" optional :model-value="filter.from" @update:model-value="set({ from: $event })" />
    <DateField
      label="To"
      optional
      :model-value="filter.to"
      :error="filter.from && filter.to && filter.to < filter.from ? 'Is before the From date.' : undefined"
      @update:model-value="set({ to: $event })"
    />
    <NumberField
      label="Smallest estimate"
      kind="money"
      optional
      :min="0"
      :max="filter.maxEstimate ?? LIMITS.magnitude"
      :model-value="filter.minEstimate"
      @update:model-value="set({ minEstimate: $event })"
    />
    <NumberField
      label="Largest estimate"
      kind="money"
      optional
      :min="filter.minEstimate ?? 0"
      :max="LIMITS.magnitude"
      :model-value="filter.maxEstimate"
      @update:model-value="set({ maxEstimate: $event })"
    />
    <SelectField
      label="Client"
      :options="optionsOf(summary.clients, filter.client)"
      :model-value="filter.client"
      @update:model-value="set({ client: $event })"
    />
    <SelectField
      label="Type of work"
      :options="optionsOf(summary.workTypes, filter.workType)"
      :model-value="filter.workType"
      @update:model-value="set({ workType: $event })"
    />
    <SelectField
      v-if="summary.regions.length || filter.region"
      label="Region"
      :options="optionsOf(summary.regions, filter.region)"
      :model-value="filter.region"
      @update:model-value="set({ region: $event })"
    />
  </div>
</template>

<style scoped>
.fields {
  grid-template-columns: repeat(auto-fit, minmax(110px, 1fr));
}
</style>
