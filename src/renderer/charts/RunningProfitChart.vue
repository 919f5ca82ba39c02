<script setup lang="ts">
import { computed } from 'vue'
import type { RunningProfit } from '../../history/replay/answers'
import { formatDate } from '../format/dates'
import { formatMoney } from '../format/money'
import { moneyAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import { dateAxis, timeOf } from './date-axis'
import type { ChartConfig } from './setup'

const { running } = defineProps<{ running: RunningProfit[]; summary: string }>()
const colours = useColours()

const config = computed((): ChartConfig => {
  const { accent, series } = colours.value
  const line = (profit: (day: RunningProfit) => number) =>
    running.map((day) => ({ x: timeOf(day.date), y: profit(day) }))
  const drawn = (colour: string) => ({
    borderColor: colour,
    backgroundColor: colour,
    pointRadius: running.length === 1 ? 3 : 0,
  })
  // The band stands around our own line: while the advice's stays inside it, the two do not clearly differ.
  const edge = { borderWidth: 0, backgroundColor: faint(series[1], 0.16), pointHoverRadius: 0 }
  return {
    type: 'line',
    data: {
      datasets: [
        { ...drawn(accent), label: 'The advice', data: line(({ advised }) => advised) },
        { ...drawn(series[1]), label: 'Your prices', data: line(({ actual }) => actual) },
        { ...edge, label: 'What luck could make', data: line((day) => day.actual + day.luck), fill: '+1' },
        { ...edge, label: '', data: line((day) => day.actual - day.luck) },
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: { x: dateAxis(running.map(({ date }) => date)), y: moneyAxis() },
      plugins: {
        legend: { labels: { filter: ({ text }) => !!text }, onClick: () => {} },
        tooltip: {
          filter: ({ datasetIndex }) => datasetIndex < 2,
          callbacks: {
            title: ([item]) => item && formatDate(running[item.dataIndex].date),
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatMoney(parsed.y)}`,
          },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure title="Profit over time" :summary :config :height="215" />
</template>
