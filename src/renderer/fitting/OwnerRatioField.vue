<script setup lang="ts">
import { computed } from 'vue'
import type { Basis } from '../../history/estimate-basis'
import { call } from '../bridge'
import NumberField from '../components/NumberField.vue'
import { formatCount, formatPercent } from '../format/numbers'
import BasisQuestion from './BasisQuestion.vue'

const { basis } = defineProps<{ basis: Basis; sample: boolean }>()

const state = (ratio: number | undefined) => call('history.stateOwnerRatio', { ratio: ratio ?? null })

const explanation = computed(() => {
  const { ownerOnly, pairs, learnt, stated } = basis
  const seen =
    learnt &&
    `On the ${formatCount(pairs, 'tender')} with both, it is usually ${formatPercent(learnt)} of ours.`
  if (seen)
    return stated
      ? `${seen} Empty the field to use that.`
      : `${seen} That is used unless you enter another figure.`
  const lacking = `${formatCount(ownerOnly, 'result has', 'results have')} only the estimate that was published.`
  return stated
    ? lacking
    : `${lacking} How does it usually compare with your own cost estimate? Enter 110% if it is 10% higher.`
})
</script>

<template>
  <BasisQuestion v-if="basis.ownerOnly" :open="!!basis.ask">
    <NumberField
      label="Owner’s estimate against ours"
      help="owner-ratio"
      kind="percent"
      optional
      :min="0.1"
      :max="10"
      :disabled="sample"
      :placeholder="basis.learnt ? formatPercent(basis.learnt) : undefined"
      :model-value="basis.stated"
      @update:model-value="state"
    />
    <template #explanation>
      {{ explanation }}
      <button v-if="basis.ask" class="link" @click="state(1)">They are the same as ours</button>
    </template>
  </BasisQuestion>
</template>

<style scoped>
.link {
  text-decoration: underline;
}
</style>
