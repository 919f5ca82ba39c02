<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import type { VersionSummary } from '../../../ipc/commands/portfolios'
import { labelOf } from '../../../portfolio/label'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import WorkState from '../../components/WorkState.vue'
import type { WhatIf, ComparisonSide } from './side'

const { side, versions } = defineProps<{ name: string; side: ComparisonSide; versions: VersionSummary[] }>()
const { choice, base, skippable, tender, crew, hours, limits, work } = side

const CHANGES: { value: WhatIf; label: string }[] = [
  { value: 'none', label: 'Nothing changed' },
  { value: 'more-hours', label: 'One more crew' },
  { value: 'skip', label: 'Skip a tender' },
]

const changes = computed(() =>
  base.value?.bonding || choice.change === 'bonding'
    ? [...CHANGES, { value: 'bonding' as const, label: 'Higher bonding limits' }]
    : CHANGES,
)
const LIMIT_LABELS = { single: 'Single limit', aggregate: 'Aggregate limit' }

const sources = computed(() => [
  { value: null, label: 'The portfolio now' },
  ...versions.map(({ id, name }) => ({ value: id, label: name })),
])
const optionsOf = (items: { id: string; name?: string }[]) =>
  items.map((item) => ({ value: item.id, label: labelOf(item) }))

watchEffect(() => {
  if (!versions.some(({ id }) => id === choice.version)) choice.version = null
})
</script>

<template>
  <div class="side" role="group" :aria-label="`Side ${name}`">
    <SelectField v-model="choice.version" :label="`${name}: start from`" :options="sources" />
    <SelectField v-model="choice.change" label="What if" help="what-if" :options="changes" />
    <template v-if="base && choice.change === 'more-hours'">
      <SelectField
        :model-value="crew?.id"
        label="Added to"
        :options="optionsOf(base.crews)"
        @update:model-value="Object.assign(choice, { crew: $event, hours: undefined })"
      />
      <NumberField
        :model-value="hours"
        :label="`Extra hours a ${base.calendar.unit}`"
        kind="hours"
        @update:model-value="choice.hours = $event"
      />
    </template>
    <SelectField
      v-if="choice.change === 'skip'"
      class="both"
      :model-value="tender?.id"
      label="Tender to skip"
      :options="optionsOf(skippable)"
      @update:model-value="choice.tender = $event"
    />
    <template v-if="choice.change === 'bonding'">
      <NumberField
        v-for="(value, limit) in limits"
        :key="limit"
        :model-value="value"
        :label="LIMIT_LABELS[limit]"
        kind="money"
        :min="0"
        @update:model-value="choice[limit] = $event"
      />
    </template>
    <div class="both"><WorkState :work :label="`Planning ${name}`" /></div>
  </div>
</template>

<style scoped>
.side {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-content: start;
  gap: 6px 8px;
}
.side :deep(.field-label) {
  min-height: 18px;
}
.both {
  grid-column: span 2;
}
</style>
