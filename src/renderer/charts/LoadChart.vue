<script setup lang="ts">
import { computed } from 'vue'
import type { CrewLoad } from '../../solver/answers'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import type { ChartConfig } from './setup'

const {
  load,
  title,
  periods,
  height = 180,
  axisWidth,
} = defineProps<{
  load: CrewLoad
  title: string
  /** The label of each period. */
  periods: string[]
  height?: number
  /** Fixes the width of the hours axis, so that the periods line up under another chart. */
  axisWidth?: number
}>()

const colours = useColours()

const summary = computed(() => {
  const over = periods.filter((_, at) => load.expected[at] > load.capacity[at])
  return over.length
    ? `Expected load is over capacity in ${over.join(', ')}.`
    : 'Expected load stays within capacity.'
})

const config = computed((): ChartConfig => {
  const { accent, neutral, loss, caution } = colours.value
  const line = { type: 'line', stepped: 'middle', pointRadius: periods.length > 1 ? 0 : 4 } as const
  const bar = { grouped: false, maxBarThickness: 60 }
  return {
    type: 'bar',
    data: {
      labels: periods,
      datasets: [
        { ...line, label: 'Capacity', data: [...load.capacity], borderColor: loss, backgroundColor: loss },
        {
          ...line,
          label: 'If all are won',
          data: [...load.worst],
          borderColor: caution,
          backgroundColor: 'transparent',
          borderDash: [4, 3],
          borderWidth: 1.5,
        },
        { ...bar, label: 'Committed', data: [...load.committed], backgroundColor: neutral },
        { ...bar, label: 'Expected', data: [...load.expected], backgroundColor: faint(accent, 0.6) },
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 12 } },
        y: {
          beginAtZero: true,
          title: { display: true, text: 'Man-hours' },
          afterFit: (axis) => (axis.width = axisWidth ?? axis.width),
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure :title :summary :config :height />
</template>
