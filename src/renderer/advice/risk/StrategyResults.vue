<script setup lang="ts">
import { computed } from 'vue'
import type { Portfolio } from '../../../portfolio/schema'
import { securedProfitOf } from '../../../portfolio/secured-profit'
import { simulationWithSecured } from '../../../reports/whole-year'
import type { StrategyComparison, StrategyName } from '../../../solver/answers'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatMoney } from '../../format/money'
import { formatNumber, formatPercent } from '../../format/numbers'
import StatisticCells from './StatisticCells.vue'
import YearChart from './YearChart.vue'

/** The paper's Figure 3, for all four strategies. */
const { comparison, portfolio } = defineProps<{
  comparison: StrategyComparison
  portfolio: Portfolio
  height?: number
}>()
const secured = computed(() => securedProfitOf(portfolio))

const names = computed((): Record<StrategyName, string> => ({
  optimal: 'This plan',
  friedman: 'Trusting the estimate',
  'one-at-a-time': 'One at a time',
  flat: `Flat ${formatPercent(comparison.flatMarkup)} markup`,
}))

const years = computed(() =>
  comparison.strategies.map((year) => ({
    ...simulationWithSecured(year, secured.value),
    label: names.value[year.strategy],
  })),
)
const plan = computed(() => comparison.strategies[0])
</script>

<template>
  <YearChart :years :overhead="portfolio.overhead" :height />
  <table class="table" aria-label="Ways of bidding compared">
    <thead>
      <tr>
        <th>Way of bidding</th>
        <StatisticCells :overhead="portfolio.overhead" />
        <th class="number">The plan gains</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="year in years" :key="year.strategy">
        <th scope="row">
          <HelpTerm :term="`strategy-${year.strategy}`">{{ names[year.strategy] }}</HelpTerm>
        </th>
        <StatisticCells :year :overhead="portfolio.overhead" />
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
    <template v-if="secured">Each year includes the {{ formatMoney(secured) }} that is secured.</template>
    <template v-if="comparison.strategies.some((year) => year.planGains < -2 * year.planGainsError)">
      Another way can earn more on average where it ignores your loss limits, your markup ranges or your
      caution.
    </template>
  </p>
</template>
