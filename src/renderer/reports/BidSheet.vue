<script setup lang="ts">
import { labelOf } from '../../portfolio/label'
import { earlyListEnd } from '../../portfolio/list-end'
import type { BidReport } from '../../reports/report'
import { yearProfitOf } from '../../reports/whole-year'
import GainChart from '../charts/GainChart.vue'
import JobProfitChart from '../charts/JobProfitChart.vue'
import TornadoChart from '../charts/TornadoChart.vue'
import { formatMoney } from '../format/money'
import { frozenAdviceInWords } from '../recording/advice-given'
import AdviceFigures from '../advice/AdviceFigures.vue'
import AssumptionList from '../advice/AssumptionList.vue'
import { bidAssumptions, particularsOf } from '../advice/assumptions'
import BuildUp from '../advice/BuildUp.vue'
import { dayInWords } from '../advice/day-summary'
import PriceRoom from '../advice/PriceRoom.vue'
import { accuracyOf } from '../advice/accuracy'
import { chanceInWords, hasSharpPrice } from '../advice/advice-words'
import PlanWarnings from '../advice/PlanWarnings.vue'
import { tooKeenInWords } from '../advice/year-words'
import ReportHeading from './ReportHeading.vue'

const { report } = defineProps<{ report: BidReport }>()
const { portfolio, overview, explanation, sensitivity, coverChance } = report
const { advice, profitSpread } = explanation
const tender = portfolio.tenders.find(({ id }) => id === advice.tender)!
const tornado = hasSharpPrice(advice)
  ? ({ measure: 'markup', now: advice.markup! } as const)
  : ({ measure: 'expectedProfit', now: overview.expectedProfit } as const)
const listEnd = earlyListEnd(portfolio)

const secured = overview.securedProfit ? ` (${formatMoney(overview.securedProfit)} of it secured)` : ''
const wholePlan = [
  {
    label: 'The whole plan',
    text: `expects ${formatMoney(yearProfitOf(overview))}${secured}, ${accuracyOf(overview)}`,
  },
]
if (coverChance !== undefined) {
  wholePlan.push({
    label: 'Overhead',
    text: `${formatMoney(portfolio.overhead)}, with a ${chanceInWords(coverChance)} chance of covering it`,
  })
}
</script>

<template>
  <main class="stack">
    <ReportHeading kind="Bid review sheet" :title="labelOf(tender)" :detail="particularsOf(tender)" />
    <AdviceFigures :advice :tender />
    <p v-if="tender.submitted?.advice">
      {{ frozenAdviceInWords(tender) }} The rest of this sheet uses today’s inputs.
    </p>
    <p v-if="overview.next.length > 1 && !tender.submitted">
      One of {{ overview.next.length }} bids on the same day, priced together. {{ dayInWords(overview) }}
    </p>
    <PlanWarnings
      :warnings="overview.warnings.filter((warning) => warning.tender === tender.id && !warning.isStream)"
      :portfolio
    />
    <p v-if="listEnd">{{ tooKeenInWords(listEnd, portfolio) }}</p>
    <div class="columns">
      <div class="stack">
        <section>
          <h2>How the markup builds up</h2>
          <BuildUp :explanation :tender />
        </section>
        <section>
          <h2>Room to move</h2>
          <PriceRoom :explanation :tender />
        </section>
      </div>
      <GainChart :explanation :height="235" />
      <JobProfitChart
        v-if="profitSpread"
        :spread="profitSpread"
        :loss-chance-if-won="advice.lossChanceIfWon"
        :loss-limit="tender.valueAtRisk"
        :height="200"
      />
      <TornadoChart :bars="sensitivity" :secured="overview.securedProfit" v-bind="tornado" :row-height="25" />
    </div>
    <section class="assumed">
      <h2>What this rests on</h2>
      <AssumptionList :assumptions="[...bidAssumptions(tender, portfolio), ...wholePlan]" />
    </section>
    <footer class="muted"><span>Price agreed</span><span>Approved by</span><span>Date</span></footer>
  </main>
</template>

<style scoped>
.assumed :deep(dd) {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 5;
}
footer {
  display: flex;
  gap: 22px;
  margin-top: 26px;
}
footer span {
  flex: 1;
  border-top: 1px solid var(--border-strong);
}
</style>
