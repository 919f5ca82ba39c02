<script setup lang="ts">
import type { Simulation } from '../../../solver/answers'
import HistogramChart from '../../charts/HistogramChart.vue'

/** The paper's Figure 3. The first of `years` is the plan's. */
defineProps<{ years: (Simulation & { label: string })[]; overhead?: number; height?: number }>()
</script>

<template>
  <HistogramChart
    title="How the year could turn out"
    summary="The spread of total profit. The table below has the figures."
    axis="Total profit"
    :spreads="years.map(({ label, histogram }) => ({ label, ...histogram }))"
    :markers="[
      { at: years[0].mean, label: 'Mean', colour: 'accent' },
      { at: years[0].q05, label: 'Bad year', colour: 'loss' },
      ...(overhead === undefined ? [] : [{ at: overhead, label: 'Overhead', colour: 'caution' as const }]),
    ]"
    :height
  />
</template>
