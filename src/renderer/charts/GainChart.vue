<script setup lang="ts">
import { computed } from 'vue'
import type { Explanation, Quote } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { moneyAxis, shareAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { faint, useColours } from './colours'
import { markerLines, type Marker } from './markers'
import type { ChartConfig } from './setup'

const { explanation, own } = defineProps<{ explanation: Explanation; own?: Quote | null; height?: number }>()
const colours = useColours()

const markers = computed(() => {
  const { advice, lossLimitMarkup, curve } = explanation
  const label = { submitted: 'Submitted', 'at-maximum': 'Your highest' }[advice.reason as string] ?? 'Advice'
  const all: (Omit<Marker, 'at'> & { at?: number | null })[] = [
    { at: advice.markup, label, colour: 'accent' },
    { at: own?.markup, label: 'Your price', colour: 'text' },
    { at: lossLimitMarkup, label: 'Loss limit', colour: 'loss' },
  ]
  const inView = (at: number) => at >= curve[0].markup - 1e-9 && at <= curve.at(-1)!.markup + 1e-9
  return all.filter((marker): marker is Marker => typeof marker.at === 'number' && inView(marker.at))
})

const config = computed((): ChartConfig => {
  const { curve, nearlyAsGood } = explanation
  const { accent, neutral, muted, grid } = colours.value
  const [lowest, highest] = [curve[0].markup, curve.at(-1)!.markup]
  const fixed = highest - lowest < 1e-6
  const room = fixed ? 0.01 : 0
  const line = (label: string, field: 'gain' | 'expectedProfit', colour: string) => ({
    label,
    data: curve.map((point) => ({ x: point.markup, y: point[field] })),
    borderColor: colour,
    backgroundColor: colour,
    pointRadius: fixed ? 4 : 0,
  })
  // Deep losses at low markups would flatten the peak, which is what the chart is for.
  const peak = Math.max(...curve.flatMap(({ gain, expectedProfit }) => [gain, expectedProfit]))
  const cutOff = peak > 0 && curve.some(({ gain }) => gain > 0) && curve.some(({ gain }) => gain < -peak)
  const bands = Object.values(nearlyAsGood ?? {}).map(
    ([xMin, xMax]) =>
      ({
        type: 'box',
        xMin,
        xMax,
        borderWidth: 0,
        backgroundColor: faint(accent, 0.1),
        drawTime: 'beforeDatasetsDraw',
      }) as const,
  )
  return {
    type: 'line',
    data: {
      datasets: [line('Gain to the plan', 'gain', accent), line('This job alone', 'expectedProfit', neutral)],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: {
          ...shareAxis('Markup on cost'),
          min: lowest - room,
          max: highest + room,
          grid: { display: false },
        },
        y: {
          ...moneyAxis(),
          grace: '10%',
          min: cutOff ? -peak : undefined,
          grid: { color: ({ tick }) => (tick?.value === 0 ? muted : grid) },
        },
      },
      plugins: {
        annotation: { annotations: [...bands, ...markerLines(markers.value, colours.value, 'bottom')] },
        tooltip: {
          callbacks: {
            title: ([{ dataIndex }]) => {
              const { markup, price, winChance } = curve[dataIndex]
              return `${formatPercent(markup)}: ${formatMoney(price)}, wins ${formatPercent(winChance, 0)}`
            },
            label: ({ dataset, parsed }) => `${dataset.label}: ${formatMoney(parsed.y)}`,
          },
        },
      },
    },
  }
})

const summary = computed(
  () =>
    `Expected profit of this job, and its gain to the whole plan, at each markup. ${markers.value
      .map(({ at, label }) => `${label}: ${formatPercent(at)}.`)
      .join(' ')}`,
)
</script>

<template>
  <ChartFigure title="Expected profit against markup" :summary :config :height>
    <template #beside-title><slot /></template>
  </ChartFigure>
</template>
