<script setup lang="ts">
import { computed } from 'vue'
import { stakeOf } from '../../../portfolio/edits/stake'
import { securedProfitOf } from '../../../portfolio/secured-profit'
import { withSecured } from '../../../reports/whole-year'
import type { RiskFrontier } from '../../../solver/answers'
import FrontierChart from '../../charts/FrontierChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatMoney } from '../../format/money'
import { usePortfolioStore } from '../../stores/portfolio'
import StatisticCells from '../../advice/risk/StatisticCells.vue'

const { frontier } = defineProps<{ frontier: RiskFrontier }>()
const store = usePortfolioStore()

const years = computed(() => frontier.map((year) => withSecured(year, securedProfitOf(store.portfolio))))

const FIELDS = ['mean', 'q05', 'lossChance'] as const
const labels = computed(() =>
  frontier.map(({ riskTolerance }) => (riskTolerance ? formatMoney(stakeOf(riskTolerance)) : 'Indifferent')),
)

const overdone = computed(() => frontier.some(({ q05 }) => q05 > frontier.at(-1)!.q05))

const adopt = (riskTolerance: number | null) =>
  store.edit('Change attitude to risk', (draft) => {
    if (riskTolerance) draft.riskTolerance = riskTolerance
    else delete draft.riskTolerance
  })
</script>

<template>
  <p class="muted">
    What caution costs, and what it buys. Your <HelpTerm term="risk-aversion">attitude to risk</HelpTerm> is
    the largest stake at which you would take an even chance of gaining it or losing half of it. A smaller
    stake is more cautious.
  </p>
  <div class="columns">
    <div class="panel"><FrontierChart :frontier="years" :labels /></div>
    <div class="panel">
      <table class="table" aria-label="Profit at each attitude to risk">
        <thead>
          <tr>
            <th>Stake</th>
            <StatisticCells :fields="FIELDS" :overhead="store.portfolio.overhead" />
            <th><span class="visually-hidden">Choose</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(year, at) in years" :key="at" :class="{ selected: year.current }">
            <th scope="row">{{ labels[at] }}</th>
            <StatisticCells :fields="FIELDS" :year :overhead="store.portfolio.overhead" />
            <td class="number">
              <strong v-if="year.current">Now</strong>
              <button
                v-else
                class="button small"
                :aria-label="`Use ${labels[at]}`"
                @click="adopt(year.riskTolerance)"
              >
                Use
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="overdone" class="muted small">
        Past a point, caution makes even the bad year worse: the plan then bids so high that it wins little.
      </p>
    </div>
  </div>
</template>
