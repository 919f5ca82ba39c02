<script setup lang="ts">
import { computed } from 'vue'
import type { RiskFrontier } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { moneyAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { useColours } from './colours'
import type { ChartConfig } from './setup'

const { frontier, labels } = defineProps<{ frontier: RiskFrontier; labels: string[] }>()
const colours = useColours()

const config = computed((): ChartConfig => {
  const { accent, series } = colours.value
  const points = frontier.map(({ q05, mean, current }, at) => ({
    x: q05,
    y: mean,
    current,
    label: labels[at],
  }))
  return {
    type: 'line',
    data: {
      datasets: [
        {
          label: 'Your attitude now',
          data: points.filter(({ current }) => current),
          pointRadius: 7,
          pointHoverRadius: 8,
          borderColor: series[1],
          backgroundColor: series[1],
        },
        {
          label: 'Other attitudes',
          data: points,
          pointRadius: 3.5,
          borderColor: accent,
          backgroundColor: accent,
        },
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: { ...moneyAxis('Profit in a bad year (1 in 20 is worse)'), grace: '5%' },
        y: { ...moneyAxis('Expected profit'), grace: '5%' },
      },
      plugins: {
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex === 1,
          callbacks: {
            title: (items) => items.map(({ dataIndex }) => labels[dataIndex]),
            label: ({ parsed }) => `Expected ${formatMoney(parsed.y)}, bad year ${formatMoney(parsed.x)}`,
          },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure
    title="Expected profit against the bad year"
    summary="One point for each attitude to risk. The table beside it has the figures."
    :config
    :height="340"
  />
</template>
