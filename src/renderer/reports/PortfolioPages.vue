<script setup lang="ts">
import { labelOf } from '../../portfolio/label'
import { earlyListEnd } from '../../portfolio/list-end'
import type { PortfolioReport } from '../../reports/report'
import BondingChart from '../charts/BondingChart.vue'
import LoadChart from '../charts/LoadChart.vue'
import { periodLabels } from '../format/dates'
import { formatCount } from '../format/numbers'
import LogTable from '../recording/LogTable.vue'
import AssumptionList from '../advice/AssumptionList.vue'
import { dayInWords } from '../advice/day-summary'
import DayTable from '../advice/DayTable.vue'
import OutlookTable from '../advice/OutlookTable.vue'
import PlanFigures from '../advice/PlanFigures.vue'
import PlanWarnings from '../advice/PlanWarnings.vue'
import BondingTable from '../advice/risk/BondingTable.vue'
import CrewTable from '../advice/risk/CrewTable.vue'
import { highBidsInWords } from '../advice/risk/high-bids'
import StrategyResults from '../advice/risk/StrategyResults.vue'
import StreamTable from '../advice/StreamTable.vue'
import { coverInWords, reasonInWords, tooKeenInWords } from '../advice/year-words'
import { firmAssumptions } from './firm-assumptions'
import ReportHeading from './ReportHeading.vue'
import TenderAssumptions from './TenderAssumptions.vue'

const { report } = defineProps<{ report: PortfolioReport }>()
const { portfolio, overview, comparison, coverChance } = report
const { tenders, crews, calendar, overhead, unadvertised = [] } = portfolio
const listEnd = earlyListEnd(portfolio)
const open = tenders.filter(({ outcome }) => !outcome)
const logged = tenders.filter(({ submitted, outcome }) => submitted || outcome)
const crewName = (id: string) => labelOf(crews.find((crew) => crew.id === id)!)
</script>

<template>
  <main class="pages">
    <ReportHeading
      kind="Bidding plan"
      :title="portfolio.name"
      :detail="formatCount(open.length, 'open tender')"
    />
    <PlanFigures :overview :portfolio />
    <p v-if="overhead !== undefined && coverChance !== undefined">
      <strong>{{ coverInWords(overhead, coverChance, overview) }}</strong>
    </p>
    <p v-if="listEnd" class="notice">{{ tooKeenInWords(listEnd, portfolio) }}</p>
    <PlanWarnings :warnings="overview.warnings" :portfolio />
    <section v-if="overview.next.length">
      <h2>{{ overview.next.length > 1 ? 'The next bids, on one day' : 'The next bid' }}</h2>
      <DayTable :bids="overview.next" :tenders />
      <p>{{ overview.next.length > 1 ? dayInWords(overview) : reasonInWords(overview.next[0]) }}</p>
    </section>
    <template v-if="open.length || unadvertised.length">
      <section class="together">
        <StrategyResults :comparison :portfolio :height="200" />
        <p>{{ highBidsInWords(overview) }}</p>
      </section>
      <section>
        <h2>Outlook: later tenders are averaged over the ways that earlier ones can go</h2>
        <OutlookTable v-if="open.length" :portfolio :overview />
        <StreamTable v-if="unadvertised.length" :portfolio :overview />
      </section>
    </template>
    <section v-for="load in overview.load" :key="load.crew" :class="{ together: calendar.periods <= 24 }">
      <LoadChart
        :load
        :title="`Load on ${crewName(load.crew)}`"
        :periods="periodLabels(calendar)"
        :height="190"
      />
      <CrewTable :load :calendar />
    </section>
    <section v-if="overview.bonding" :class="{ together: calendar.periods <= 24 }">
      <BondingChart :bonding="overview.bonding" :calendar :height="190" />
      <BondingTable :bonding="overview.bonding" :calendar />
    </section>
    <section v-if="logged.length">
      <h2>Bids and results so far</h2>
      <LogTable :tenders="logged" />
    </section>
    <section class="firm">
      <h2>What the plan assumes of the firm</h2>
      <AssumptionList :assumptions="firmAssumptions(portfolio)" />
    </section>
    <section v-if="open.length || unadvertised.length">
      <h2>What it assumes of each tender</h2>
      <TenderAssumptions :tenders="open" :streams="unadvertised" :portfolio />
    </section>
  </main>
</template>

<style scoped>
.firm .assumptions {
  column-width: auto;
}
</style>
