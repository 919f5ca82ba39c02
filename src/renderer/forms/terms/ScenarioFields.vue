<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { EstimateError } from '../../../portfolio/schema'
import { causeOf, type Save } from '../../components/field'
import HelpTerm from '../../components/HelpTerm.vue'
import IconButton from '../../components/IconButton.vue'
import NumberField from '../../components/NumberField.vue'
import { formatCount } from '../../format/numbers'

type Scenarios = Extract<EstimateError, { kind: 'scenarios' }>

const PAGE = 20

const { error, save } = defineProps<{ error: Scenarios; save: Save<EstimateError> }>()
const shown = ref(PAGE)
const refusal = ref<string>()
const weights = computed(() => error.weights ?? error.ratios.map(() => 1))

function relist(change: (list: number[]) => number[]): void {
  refusal.value = causeOf(save({ ...error, ratios: change(error.ratios), weights: change(weights.value) }))
}

function add(): void {
  shown.value = Math.max(shown.value, error.ratios.length + 1)
  relist((list) => [...list, 1])
}
</script>

<template>
  <div class="scenarios">
    <span class="field-label">Estimate against true cost<HelpTerm term="scenarios" /></span>
    <span class="field-label">Weight</span>
    <span />
    <template v-for="(ratio, at) in error.ratios.slice(0, shown)" :key="at">
      <NumberField
        :label="`Scenario ${at + 1}`"
        hide-label
        kind="percent"
        :min="0.01"
        :max="100"
        :model-value="ratio"
        :save="(value) => save({ ...error, ratios: error.ratios.with(at, value) })"
      />
      <NumberField
        :label="`Weight ${at + 1}`"
        hide-label
        :model-value="weights[at]"
        :save="(value) => save({ ...error, weights: weights.with(at, value) })"
      />
      <IconButton
        :icon="X"
        :label="`Remove scenario ${at + 1}`"
        :disabled="error.ratios.length === 1"
        @click="relist((list) => list.toSpliced(at, 1))"
      />
    </template>
  </div>
  <p v-if="refusal" class="field-error" role="alert">{{ refusal }}</p>
  <div class="row">
    <button type="button" class="button small" @click="add"><Plus />Add scenario</button>
    <button v-if="error.ratios.length > shown" type="button" class="link" @click="shown += 5 * PAGE">
      Show more of the {{ formatCount(error.ratios.length, 'scenario') }}
    </button>
  </div>
</template>

<style scoped>
.scenarios {
  display: grid;
  grid-template-columns: 180px 100px auto;
  justify-content: start;
  gap: 4px 8px;
}
</style>
