<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import type { Replay } from '../../../../history/replay/answers'
import { luckOf } from '../../../../reports/replay-words'
import CalibrationChart from '../../../charts/CalibrationChart.vue'
import { formatCount, formatNumber } from '../../../format/numbers'

const { replay } = defineProps<{ replay: Replay }>()

const summary = computed(() => {
  const known = replay.tenders.filter(({ won }) => won !== null)
  if (!known.length) return 'The record does not show which of these bids were the lowest.'
  const expected = sum(known, ({ winChance }) => winChance)
  const wins = known.filter(({ won }) => won).length
  // The number of wins is a sum of Bernoulli trials.
  const standardError = Math.sqrt(sum(known, ({ winChance }) => winChance * (1 - winChance)))
  const finding =
    Math.abs(wins - expected) <= luckOf({ standardError })
      ? 'That is as close as luck allows.'
      : `That is further off than luck explains: the chances ran too ${wins < expected ? 'high' : 'low'}.`
  return `At the prices that you bid, Bidpath expected ${formatCount(Math.round(expected), 'win')} in ${formatCount(known.length, 'bid')}, and you had ${formatNumber(wins)}. ${finding}`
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
