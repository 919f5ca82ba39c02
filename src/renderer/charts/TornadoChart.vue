<script setup lang="ts">
import { sort } from 'd3-array'
import { computed } from 'vue'
import type { Sensitivity } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { moneyAxis, shareAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { useColours } from './colours'
import { markerLines } from './markers'
import type { ChartConfig } from './setup'

/** `now` is the figure that `measure` names, with no input moved. `secured` is added to every profit. */
const {
  bars,
  measure,
  now,
  secured,
  rowHeight = 30,
} = defineProps<{
  bars: Sensitivity[]
  measure: 'markup' | 'expectedProfit'
  now: number
  secured: number
  rowHeight?: number
}>()

const colours = useColours()
const SIDES = ['low', 'high'] as const

/** A change that turns the advice into "do not bid" outranks any change of markup. */
function swing(bar: Sensitivity): number {
  const [low, high] = SIDES.map((side) => bar[side][measure])
  return low === null || high === null ? Infinity : Math.max(low, high, now) - Math.min(low, high, now)
}

const ranked = computed(() => sort(bars, (bar) => -swing(bar)))

/** Two bars can share a line only if they point away from each other. */
const opposed = computed(() =>
  bars.every(({ low, high }) => ((low[measure] ?? now) - now) * ((high[measure] ?? now) - now) <= 0),
)

const plotted = (figure: number): number => (measure === 'markup' ? figure : secured + figure)

const changesOf = (bar: Sensitivity): string =>
  SIDES.map((side) => bar[side].change + (bar[side][measure] === null ? ': do not bid' : '')).join(' / ')

const config = computed((): ChartConfig => ({
  type: 'bar',
  data: {
    labels: ranked.value.map((bar) => [bar.input, changesOf(bar)]),
    datasets: SIDES.map((side, index) => ({
      label: index ? 'Input raised' : 'Input lowered',
      data: ranked.value.map((bar) => [now, bar[side][measure] ?? now].map(plotted)),
      backgroundColor: colours.value.series[index],
      maxBarThickness: 14,
      grouped: !opposed.value,
    })),
  },
  options: {
    indexAxis: 'y',
    interaction: { mode: 'index', axis: 'y', intersect: false },
    scales: {
      x: {
        ...(measure === 'markup' ? shareAxis('Best markup') : moneyAxis('Expected profit of the plan')),
        beginAtZero: false,
      },
      y: { grid: { display: false }, ticks: { autoSkip: false, font: { lineHeight: 1.05 } } },
    },
    plugins: {
      annotation: {
        annotations: markerLines([{ at: plotted(now), label: '', colour: 'muted' }], colours.value),
      },
      tooltip: {
        callbacks: {
          title: ([{ dataIndex }]) => ranked.value[dataIndex].input,
          label: ({ dataIndex, datasetIndex }) => {
            const { change, markup, expectedProfit } = ranked.value[dataIndex][SIDES[datasetIndex]]
            const advice = markup === null ? 'do not bid' : `markup ${formatPercent(markup)}`
            return `${change}: ${advice}, plan ${formatMoney(secured + expectedProfit)}`
          },
        },
      },
    },
  },
}))

const summary = computed(() => `From most to least: ${ranked.value.map(({ input }) => input).join(', ')}.`)
</script>

<template>
  <ChartFigure title="Which input matters most" :summary :config :height="70 + rowHeight * bars.length">
    <template #beside-title><slot /></template>
  </ChartFigure>
</template>
