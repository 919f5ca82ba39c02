<script setup lang="ts">
import { minIndex } from 'd3-array'
import { computed } from 'vue'
import type { Calendar } from '../../portfolio/schema'
import type { BondingOutlook } from '../../solver/answers'
import HelpTerm from '../components/HelpTerm.vue'
import { periodLabels } from '../format/dates'
import { formatMoney } from '../format/money'
import { moneyAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import type { ChartConfig } from './setup'

const {
  bonding,
  calendar,
  height = 180,
  axisWidth,
} = defineProps<{
  bonding: BondingOutlook
  calendar: Calendar
  height?: number
  /** Fixes the width of the money axis, so that the periods line up under another chart. */
  axisWidth?: number
}>()

const colours = useColours()
const periods = computed(() => periodLabels(calendar))

/** Closed periods have no more bids, so their room is left out. */
const roomAfter = (used: number[]) =>
  used.map((cost, at) => (at < (calendar.closed ?? 0) ? null : bonding.limit - cost))

const summary = computed(() => {
  const room = roomAfter(bonding.expected)
  const tightest = minIndex(room)
  return `On average there is least in ${periods.value[tightest]}: ${formatMoney(room[tightest])} of ${formatMoney(bonding.limit)}.`
})

const config = computed((): ChartConfig => {
  const { accent, neutral, loss, caution } = colours.value
  const line = (label: string, data: (number | null)[], colour: string) =>
    ({
      type: 'line',
      label,
      data,
      stepped: 'middle',
      pointRadius: periods.value.length > 1 ? 0 : 4,
      borderColor: colour,
      backgroundColor: colour,
    }) as const
  return {
    type: 'bar',
    data: {
      labels: periods.value,
      datasets: [
        line(
          'Aggregate limit',
          periods.value.map(() => bonding.limit),
          loss,
        ),
        line('If you win no more', roomAfter(bonding.inHand), neutral),
        {
          ...line('In a busy year (1 in 20)', roomAfter(bonding.high), caution),
          backgroundColor: 'transparent',
          borderDash: [4, 3],
          borderWidth: 1.5,
        },
        {
          label: 'On average',
          data: roomAfter(bonding.expected),
          backgroundColor: faint(accent, 0.6),
          maxBarThickness: 60,
        },
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 12 } },
        y: {
          ...moneyAxis('Room left'),
          beginAtZero: true,
          grace: '5%',
          afterFit: (axis) => (axis.width = axisWidth ?? axis.width),
        },
      },
      plugins: {
        tooltip: {
          callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${formatMoney(parsed.y)}` },
        },
      },
    },
  }
})
</script>

<template>
  <ChartFigure title="Bonding room left" :summary :config :height>
    <template #beside-title><HelpTerm term="bonding-room" /></template>
  </ChartFigure>
</template>
