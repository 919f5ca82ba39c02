<script setup lang="ts">
import { computed } from 'vue'
import type { EstimateError, Terms } from '../../../portfolio/schema'
import type { Change } from '../../components/field'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import { formatPercent } from '../../format/numbers'
import { useShellStore } from '../../stores/shell'
import ErrorFromJobs from '../../fitting/ErrorFromJobs.vue'
import { ACCURACY_KINDS, ESTIMATE_CLASSES, restated } from './accuracy-kinds'
import FigureField from './FigureField.vue'
import { FIGURES } from './figures'
import ScenarioFields from './ScenarioFields.vue'

const POINTS = { low: 'Low cost', likely: 'Likely cost', high: 'High cost' } as const
const CLASSES = [
  { value: -1, label: 'My own figures' },
  ...ESTIMATE_CLASSES.map(({ name, low, high }, value) => ({
    value,
    label: `${name}: −${formatPercent(1 - low, 0)} to +${formatPercent(high - 1, 0)}`,
  })),
]

const { terms, change } = defineProps<{ terms: Terms; change: Change<Terms> }>()
const shell = useShellStore()
const error = computed(() => terms.estimateError)
const advanced = computed(() => shell.showAdvanced || error.value.kind !== 'normal' || error.value.mean !== 1)

const estimateClass = computed(() => {
  const stated = error.value
  if (stated.kind !== 'three-point' || stated.likely !== 1) return -1
  return ESTIMATE_CLASSES.findIndex(({ low, high }) => low === stated.low && high === stated.high)
})

const save = (next: EstimateError) => change('estimate accuracy', (draft) => (draft.estimateError = next))

function chooseClass(index: number) {
  if (index < 0) return []
  const { low, high } = ESTIMATE_CLASSES[index]
  return save({ kind: 'three-point', low, likely: 1, high })
}
</script>

<template>
  <fieldset>
    <legend>Estimate accuracy</legend>
    <div v-if="advanced" class="fields">
      <SelectField
        label="Stated as"
        :options="ACCURACY_KINDS"
        :model-value="error.kind"
        :save="(kind) => save(restated(error, kind))"
      />
      <SelectField
        class="wide"
        label="Class of estimate"
        help="estimate-class"
        hint="These are defaults only. Your own finished jobs are a better guide."
        :options="CLASSES"
        :model-value="estimateClass"
        :save="chooseClass"
      />
    </div>
    <ScenarioFields v-if="error.kind === 'scenarios'" :error :save />
    <div v-else-if="error.kind === 'three-point'" class="fields">
      <NumberField
        v-for="(label, point) in POINTS"
        :key="point"
        :label
        help="three-point"
        hint="As a share of the estimate"
        kind="percent"
        :min="0.01"
        :max="100"
        :model-value="error[point]"
        :save="(value) => save({ ...error, [point]: value })"
      />
    </div>
    <div v-else class="fields">
      <FigureField :figure="FIGURES.accuracy" :terms :change />
      <FigureField v-if="advanced" :figure="FIGURES.bias" :terms :change />
    </div>
    <ErrorFromJobs @pick="save" />
  </fieldset>
</template>
