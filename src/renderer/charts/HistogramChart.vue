<script setup lang="ts">
import { computed } from 'vue'
import { formatMoneyShort } from '../format/money'
import { formatPercent } from '../format/numbers'
import { moneyAxis, shareAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import { markerLines, type Marker } from './markers'
import type { ChartConfig } from './setup'

/** Spreads of profit as outlines over one another. The first is shaded. */
const {
  spreads,
  axis,
  markers = [],
} = defineProps<{
  title: string
  summary: string
  axis: string
  spreads: { label: string; edges: number[]; chances: number[] }[]
  markers?: Marker[]
  height?: number
}>()

const colours = useColours()
const DASHES = [[], [], [5, 3], [2, 2]]

const config = computed((): ChartConfig => {
  const ends = [...spreads.flatMap(({ edges }) => [edges[0], edges.at(-1)!]), ...markers.map(({ at }) => at)]
  const [low, high] = [Math.min(...ends), Math.max(...ends)]
  const room = (high - low) / 50 || Math.abs(high) / 10 || 1
  const rangeOf = (edges: number[], at: number) =>
    edges
      .slice(at, at + 2)
      .map(formatMoneyShort)
      .join(' to ')
  return {
    type: 'line',
    data: {
      datasets: spreads.map(({ label, edges, chances }, index) => ({
        label,
        data: edges.map((x, at) => ({ x, y: chances[at] ?? 0 })),
        stepped: 'before',
        fill: index === 0,
        order: spreads.length - index,
        borderWidth: 1.5,
        borderDash: DASHES[index],
        borderColor: colours.value.series[index],
        backgroundColor: faint(colours.value.series[index], index ? 0 : 0.25),
      })),
    },
    options: {
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: {
        x: { ...moneyAxis(axis), min: low - room, max: high + room, grid: { display: false } },
        y: {
          ...shareAxis('Chance'),
          beginAtZero: true,
          grace: '10%',
          max: spreads.some(({ chances }) => chances.some((chance) => chance > 0.85)) ? 1 : undefined,
        },
      },
      plugins: {
        legend: { display: spreads.length > 1, reverse: true },
        annotation: { annotations: markerLines(markers, colours.value) },
        tooltip: {
          callbacks: {
            title: ([{ datasetIndex, dataIndex }]) => rangeOf(spreads[datasetIndex].edges, dataIndex),
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatPercent(parsed.y)}`,
          },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure :title :summary :config :height
    ><template #beside-title><slot /></template
  ></ChartFigure>
</template>
