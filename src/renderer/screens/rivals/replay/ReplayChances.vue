<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import type { Replay } from '../../../../history/replay/answers'
import { CLEAR } from '../../../../history/replay/score'
import CalibrationChart from '../../../charts/CalibrationChart.vue'
import { formatCount, formatNumber } from '../../../format/numbers'

const { replay } = defineProps<{ replay: Replay }>()

const summary = computed(() => {
  const groups = replay.calibration
  if (!groups.length) return 'The record does not show which of these bids were the lowest.'
  const count = sum(groups, ({ bids }) => bids)
  const expected = sum(groups, ({ said, bids }) => said * bids)
  const wins = Math.round(sum(groups, ({ won, bids }) => won * bids))
  // Each group's wins are binomial.
  const standardError = Math.sqrt(sum(groups, ({ said, bids }) => bids * said * (1 - said)))
  const finding =
    Math.abs(wins - expected) <= CLEAR * standardError
      ? 'That is within what luck allows.'
      : `That is further off than luck explains: the chances ran too ${wins < expected ? 'high' : 'low'}.`
  return `At the prices that you bid, Bidpath expected ${formatCount(Math.round(expected), 'win')} in ${formatCount(count, 'bid')} against rivals, and you had ${formatNumber(wins)}. ${finding}`
})
</script>

<template>
  <section class="panel" aria-label="Did the chances come true?">
    <h2>Did the chances come true?</h2>
    <p>{{ summary }}</p>
    <CalibrationChart
      v-if="replay.calibration.length"
      :calibration="replay.calibration"
      label="Your bids"
      :summary
      :height="190"
    />
  </section>
</template>
