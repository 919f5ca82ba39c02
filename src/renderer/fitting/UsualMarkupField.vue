<script setup lang="ts">
import { computed } from 'vue'
import type { Basis } from '../../history/estimate-basis'
import { call } from '../bridge'
import NumberField from '../components/NumberField.vue'
import { formatCount, formatNumber, formatPercent } from '../format/numbers'
import BasisQuestion from './BasisQuestion.vue'

const { basis } = defineProps<{ basis: Basis; sample: boolean }>()

const state = (markup: number | undefined) => call('history.stateUsualMarkup', { markup: markup ?? null })

const explanation = computed(() => {
  const { ourBids, ourBidsWithoutEstimate: lacking, usualMarkup, learntMarkup, markup } = basis
  const which =
    lacking === ourBids
      ? formatCount(lacking, 'bid')
      : `${formatNumber(lacking)} of ${formatCount(ourBids, 'bid')}`
  const gap = `The history has your price but not your cost on ${which}.`
  if (markup === null) return `${gap} Enter 10% if you usually bid 10% over your estimate.`
  const taken = `Bidpath takes each to have been ${formatPercent(markup)} over your estimate`
  if (learntMarkup === null) return `${gap} ${taken}. If that is wrong, the advice is off by as much.`
  return usualMarkup === null
    ? `${gap} ${taken}, as the others usually were.`
    : `${gap} ${taken}. The others usually were ${formatPercent(learntMarkup)} over: empty the field to use that.`
})
</script>

<template>
  <BasisQuestion v-if="basis.ourBidsWithoutEstimate" :open="basis.ask === 'markup'">
    <NumberField
      label="What markup do you usually bid?"
      help="usual-markup"
      kind="percent"
      optional
      :min="-0.5"
      :max="2"
      :disabled="sample"
      :placeholder="basis.learntMarkup === null ? undefined : formatPercent(basis.learntMarkup)"
      :model-value="basis.usualMarkup"
      @update:model-value="state"
    />
    <template #explanation>{{ explanation }}</template>
  </BasisQuestion>
</template>
