<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import type { CrewLoad } from '../../solver/answers'
import { formatHours } from '../format/numbers'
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
  const toCome = sum(load.unadvertised)
  return (
    (over.length
      ? `Expected load is over capacity in ${over.join(', ')}.`
      : 'Expected load stays within capacity.') +
    (toCome ? ` ${formatHours(toCome)} of its hours are on work not yet advertised.` : '')
  )
})

const config = computed((): ChartConfig => {
  const { accent, neutral, loss, caution, unadvertised } = colours.value
  const line = { type: 'line', stepped: 'middle', pointRadius: periods.length > 1 ? 0 : 4 } as const
  const bar = { grouped: false, maxBarThickness: 60 }
  const listed = load.expected.map((hours, at) => hours - load.unadvertised[at])
  const hasStreams = load.unadvertised.some((hours) => hours > 0)
  const stillToCome = {
    ...bar,
    label: 'Not yet advertised',
    data: listed.map((hours, at) => [hours, load.expected[at]]),
    backgroundColor: faint(unadvertised, 0.45),
  }
  return {
    type: 'bar',
    data: {
      labels: periods,
      datasets: [
        { ...line, label: 'Capacity', data: [...load.capacity], borderColor: loss, backgroundColor: loss },
        {
          ...line,
          label: hasStreams ? 'If all listed are won' : 'If all are won',
          data: [...load.worst],
          borderColor: caution,
          backgroundColor: 'transparent',
          borderDash: [4, 3],
          borderWidth: 1.5,
        },
        { ...bar, label: 'Committed', data: [...load.committed], backgroundColor: neutral },
        {
          ...bar,
          label: hasStreams ? 'Expected, with listed tenders' : 'Expected',
          data: listed,
          backgroundColor: faint(accent, 0.6),
        },
        ...(hasStreams ? [stillToCome] : []),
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
      plugins: {
        tooltip: {
          callbacks: {
            // A floating bar's value is its two ends, and what matters is its length.
            label: ({ dataset, dataIndex, raw, parsed }) =>
              `${dataset.label}: ${formatHours(Array.isArray(raw) ? load.unadvertised[dataIndex] : parsed.y)}`,
          },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure :title :summary :config :height />
</template>
