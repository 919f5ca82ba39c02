<script setup lang="ts">
import { computed } from 'vue'
import { simulationWithSecured } from '../../../reports/whole-year'
import type { Overview, StrategyComparison } from '../../../solver/answers'
import HelpTerm from '../../components/HelpTerm.vue'
import NumberField from '../../components/NumberField.vue'
import { formatPercent } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery, type Query } from '../../stores/query'
import WorkState from '../../components/WorkState.vue'
import { highBidsInWords } from '../../advice/risk/high-bids'
import StatisticCells from '../../advice/risk/StatisticCells.vue'
import StrategyResults from '../../advice/risk/StrategyResults.vue'
import YearChart from '../../advice/risk/YearChart.vue'
import { coverInWords } from '../../advice/year-words'

const { overview, study } = defineProps<{ overview: Overview; study: Query<StrategyComparison> }>()
const flatMarkup = defineModel<number | undefined>('flatMarkup', { required: true })

const WORTH_A_WARNING = 0.1

const store = usePortfolioStore()
// The comparison plans many times over. The plan's own year is shown while it does.
const own = useQuery('solver.simulate', () => ({ portfolio: store.portfolio }))
const ownYear = computed(() => own.result && simulationWithSecured(own.result, overview.securedProfit))
const overhead = computed(() => store.portfolio.overhead)
const coverChance = computed(() => (study.result?.strategies[0] ?? own.result)?.coverChance)
</script>

<template>
  <section class="panel" aria-label="The year">
    <p v-if="overhead !== undefined && coverChance !== undefined" role="status" aria-label="Overhead">
      <strong>{{ coverInWords(overhead, coverChance, overview) }}</strong> <HelpTerm term="cover-chance" />
    </p>
    <StrategyResults
      v-if="study.result"
      :comparison="study.result"
      :portfolio="store.portfolio"
      :height="215"
    />
    <template v-else>
      <YearChart v-if="ownYear" :years="[{ label: 'This plan', ...ownYear }]" :overhead :height="215" />
      <table v-if="ownYear" class="table" aria-label="This plan">
        <thead>
          <tr>
            <StatisticCells :overhead />
          </tr>
        </thead>
        <tbody>
          <tr>
            <StatisticCells :year="ownYear" :overhead />
          </tr>
        </tbody>
      </table>
      <WorkState :work="study" label="Simulating other ways of bidding" />
    </template>
  </section>
  <div class="below">
    <NumberField
      v-model="flatMarkup"
      label="Your own flat markup"
      kind="percent"
      optional
      :above="-1"
      :max="100"
      :placeholder="study.result ? `best: ${formatPercent(study.result.bestFlatMarkup)}` : undefined"
    />
    <p
      class="notice"
      :class="{ warning: overview.windfallProfit > WORTH_A_WARNING * Math.abs(overview.expectedProfit) }"
    >
      {{ highBidsInWords(overview) }} <HelpTerm term="high-bids" />
    </p>
  </div>
</template>

<style scoped>
.below {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  align-items: end;
  gap: var(--gap);
}
</style>
