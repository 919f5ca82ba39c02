<script setup lang="ts">
import { computed } from 'vue'
import type { StrategyComparison, StrategyName } from '../../../solver/answers'
import HistogramChart from '../../charts/HistogramChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatMoney } from '../../format/money'
import { formatNumber, formatPercent } from '../../format/numbers'
import StatisticCells from './StatisticCells.vue'

/** The paper's Figure 3, for all four strategies. */
const { comparison } = defineProps<{ comparison: StrategyComparison; height?: number }>()

const FIELDS = ['mean', 'median', 'q05', 'q95', 'sd', 'lossChance'] as const

const names = computed((): Record<StrategyName, string> => ({
  optimal: 'This plan',
  friedman: 'Trusting the estimate',
  'one-at-a-time': 'One at a time',
  flat: `Flat ${formatPercent(comparison.flatMarkup)} markup`,
}))

const spreads = computed(() =>
  comparison.strategies.map(({ strategy, histogram }) => ({ label: names.value[strategy], ...histogram })),
)
const plan = computed(() => comparison.strategies[0])
</script>

<template>
  <HistogramChart
    title="How the year could turn out"
    summary="The spread of total profit under four ways of bidding. The table below has the figures."
    axis="Total profit"
    :spreads
    :markers="[
      { at: plan.q05, label: 'Bad year', colour: 'loss' },
      { at: plan.mean, label: 'Mean', colour: 'accent' },
    ]"
    :height
  />
  <table class="table" aria-label="Ways of bidding compared">
    <thead>
      <tr>
        <th>Way of bidding</th>
        <StatisticCells :fields="FIELDS" />
        <th class="number">The plan gains</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="year in comparison.strategies" :key="year.strategy">
        <th scope="row">
          <HelpTerm :term="`strategy-${year.strategy}`">{{ names[year.strategy] }}</HelpTerm>
        </th>
        <StatisticCells :fields="FIELDS" :year />
        <td class="number">
          <template v-if="year.strategy !== 'optimal'">
            <strong>{{ formatMoney(year.planGains) }}</strong>
            <span class="muted small"> ±{{ formatMoney(2 * year.planGainsError) }}</span>
          </template>
        </td>
      </tr>
    </tbody>
  </table>
  <p class="muted small">
    {{ formatNumber(plan.runs) }} simulated years, the same for each way of bidding. One year in 20 is worse
    than the bad year, and one in 20 better than the good. A gain smaller than its ± may be chance.
    <template v-if="comparison.strategies.some((year) => year.planGains < -2 * year.planGainsError)">
      Another way can earn more on average where it ignores your loss limits, your markup ranges or your
      caution.
    </template>
  </p>
</template>
