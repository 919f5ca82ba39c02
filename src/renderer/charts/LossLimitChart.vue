<script setup lang="ts">
import { computed } from 'vue'
import type { Statistics } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { moneyAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { useColours } from './colours'
import type { ChartConfig } from './setup'

/** One half of the paper's Figure 4. Both halves get the same `range`, so that they can be compared by eye. */
const { limits, years, range } = defineProps<{
  title: string
  limits: string[]
  years: Statistics[]
  range: [number, number]
}>()

const colours = useColours()

const LINES = [
  { field: 'q95', label: 'Good year (95%)', series: 2, pointStyle: 'triangle' },
  { field: 'mean', label: 'Mean', series: 0, pointStyle: 'circle' },
  { field: 'median', label: 'Median', series: 3, pointStyle: 'rectRot' },
  { field: 'q05', label: 'Bad year (5%)', series: 1, pointStyle: 'rect' },
] as const

const config = computed((): ChartConfig => ({
  type: 'line',
  data: {
    labels: limits,
    datasets: LINES.map(({ field, label, series, pointStyle }) => ({
      label,
      data: years.map((year) => year[field]),
      borderColor: colours.value.series[series],
      backgroundColor: colours.value.series[series],
      pointStyle,
      pointRadius: 3.5,
    })),
  },
  options: {
    interaction: { mode: 'index', intersect: false },
    scales: {
      x: {
        title: { display: true, text: 'Loss limit, as a share of each job’s cost' },
        grid: { display: false },
      },
      y: { ...moneyAxis('Profit'), suggestedMin: range[0], suggestedMax: range[1] },
    },
    plugins: {
      tooltip: {
        callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${formatMoney(parsed.y)}` },
      },
    },
  },
}))
</script>

<template>
  <ChartFigure
    :title
    summary="Mean, median, good and bad year at each loss limit. The table below has the figures."
    :config
    :height="230"
  />
</template>
