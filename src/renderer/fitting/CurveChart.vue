<script setup lang="ts">
import { computed } from 'vue'
import type { Prediction } from '../../history/prediction'
import { LEAST_FOR_BACK_TEST } from '../../history/fit/models'
import { chanceAxis } from '../charts/axes'
import ChartFigure from '../charts/ChartFigure.vue'
import { faint, useColours } from '../charts/colours'
import type { ChartConfig } from '../charts/setup'
import HelpTerm from '../components/HelpTerm.vue'
import { formatMoney } from '../format/money'
import { formatCount, formatPercent } from '../format/numbers'

const { prediction } = defineProps<{ prediction: Prediction; height: number }>()
const colours = useColours()

const estimate = computed(() => (prediction.basis.ask ? 'the published estimate' : 'our estimate'))

const summary = computed(() => {
  const [first, ...others] = prediction.landmarks.map(({ chance, ratio }) => [
    formatPercent(ratio),
    formatPercent(chance, 0),
  ])
  if (!first) return 'With no rival, any price wins.'
  const opening = `On a job of ${formatMoney(prediction.estimate)}, a price of ${first[0]} of ${estimate.value} wins ${first[1]} of the time`
  return `${[opening, ...others.map(([price, chance]) => `${price} wins ${chance}`)].join('; ')}.`
})

const cautions = computed(() => {
  const { tenders, withoutEstimate, strangers, countIgnored } = prediction
  const few = tenders
    ? `With only ${formatCount(tenders, 'tender')} to learn from, this leans on defaults. The band shows how unsure it is.`
    : 'No result here has both an estimate and something of the rivals’ prices, so this curve is only a default.'
  return [
    tenders < LEAST_FOR_BACK_TEST && few,
    withoutEstimate &&
      `${formatCount(withoutEstimate, 'result has', 'results have')} no estimate and cannot be used.`,
    countIgnored &&
      'These results do not list everyone who bid, so they cannot tell what the number of rivals changes. It is left out. Add some full lists of bids to use it.',
    strangers.length &&
      `No bids from ${strangers.join(' or ')} are in these results: taken to price as the market does.`,
  ].filter(Boolean)
})

const config = computed((): ChartConfig => {
  const { accent } = colours.value
  const { points } = prediction
  const line = (key: 'chance' | 'low' | 'high') => points.map((point) => ({ x: point.ratio, y: point[key] }))
  const edge = { borderWidth: 0, backgroundColor: faint(accent) }
  return {
    type: 'line',
    data: {
      datasets: [
        { label: 'Chance of winning', data: line('chance'), borderColor: accent, backgroundColor: accent },
        { ...edge, label: 'At most', data: line('high'), fill: '+1' },
        { ...edge, label: 'At least', data: line('low') },
      ],
    },
    options: {
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: {
          type: 'linear',
          min: points[0].ratio,
          max: points[points.length - 1].ratio,
          title: { display: true, text: `Our price as a share of ${estimate.value}` },
          ticks: {
            includeBounds: false,
            format: { style: 'percent', minimumFractionDigits: 0, maximumFractionDigits: 1 },
          },
        },
        y: chanceAxis('Chance of winning'),
      },
      plugins: { legend: { display: false } },
    },
  }
})
</script>

<template>
  <p v-if="cautions.length" class="notice warning">{{ cautions.join(' ') }}</p>
  <ChartFigure title="Chance of winning at each price" :summary :config :height>
    <template #beside-title
      ><span class="muted small"><HelpTerm term="curve-band">with its band</HelpTerm></span></template
    >
  </ChartFigure>
  <p>{{ summary }}</p>
</template>
