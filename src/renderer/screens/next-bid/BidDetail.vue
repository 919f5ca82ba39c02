<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { computed, ref } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Tender } from '../../../portfolio/schema'
import type { Advice } from '../../../solver/answers'
import GainChart from '../../charts/GainChart.vue'
import JobProfitChart from '../../charts/JobProfitChart.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { useExportStore } from '../../reports/exports'
import { usePortfolioStore } from '../../stores/portfolio'
import { useQuery } from '../../stores/query'
import type { Recording } from '../../recording/recording'
import WorkState from '../../components/WorkState.vue'
import AdviceFigures from '../../advice/AdviceFigures.vue'
import AssumptionList from '../../advice/AssumptionList.vue'
import { bidAssumptions, particularsOf } from '../../advice/assumptions'
import BuildUp from '../../advice/BuildUp.vue'
import CurveMoves from './CurveMoves.vue'
import OwnPrice from './OwnPrice.vue'
import PriceRoom from '../../advice/PriceRoom.vue'
import SensitivityPanel from './SensitivityPanel.vue'

const { tender, advice } = defineProps<{ tender: Tender; advice: Advice; planProfit: number }>()
const emit = defineEmits<{ record: [recording: Recording] }>()

const store = usePortfolioStore()
const exports = useExportStore()
const price = ref<number>()
const about = () => ({ portfolio: store.portfolio, tender: tender.id })
const explanation = useQuery('solver.explain', about)
const quote = useQuery('solver.quote', () => (price.value ? { ...about(), price: price.value } : null))
const declined = computed(() => advice.markup === null)
</script>

<template>
  <div class="stack">
    <section class="panel" aria-label="Advice">
      <div class="panel-header title">
        <h2 class="truncate" :title="labelOf(tender)">{{ labelOf(tender) }}</h2>
        <p class="truncate">{{ particularsOf(tender) }}</p>
        <div class="actions">
          <button class="button" @click="exports.bidPdf(tender.id)"><FileText /> Review sheet</button>
          <button
            class="button"
            :class="{ primary: declined }"
            @click="
              emit('record', { step: 'result', tender: tender.id, result: declined ? 'not-bid' : undefined })
            "
          >
            Record result
          </button>
          <button
            class="button"
            :class="{ primary: !declined }"
            @click="emit('record', { step: 'bid', tender: tender.id, price })"
          >
            Record bid
          </button>
        </div>
      </div>
      <AdviceFigures :advice :tender />
    </section>
    <slot />
    <template v-if="explanation.result">
      <div class="columns">
        <section class="panel" aria-label="Why this price">
          <h3>How the markup builds up</h3>
          <BuildUp :explanation="explanation.result" :tender />
          <h3>Room to move</h3>
          <PriceRoom :explanation="explanation.result" :tender />
        </section>
        <section class="panel" aria-label="Other prices">
          <GainChart :explanation="explanation.result" :own="quote.result" :height="225">
            <HelpTerm term="gain" />
          </GainChart>
          <OwnPrice v-model="price" :tender :quote />
        </section>
      </div>
      <CurveMoves :tender />
      <div class="columns">
        <section v-if="explanation.result.profitSpread" class="panel" aria-label="What this job could make">
          <JobProfitChart
            :spread="explanation.result.profitSpread"
            :loss-chance-if-won="advice.lossChanceIfWon"
            :loss-limit="tender.valueAtRisk"
          />
        </section>
        <SensitivityPanel :advice :plan-profit />
      </div>
      <section class="panel" aria-label="What this rests on">
        <h3>What this rests on</h3>
        <AssumptionList :assumptions="bidAssumptions(tender, store.portfolio)" />
      </section>
    </template>
    <WorkState v-else :work="explanation" label="Explaining the bid" />
  </div>
</template>

<style scoped>
.title,
.actions {
  flex-wrap: nowrap;
}
.title p {
  flex: 1 1 0;
}
.title h2 {
  font-size: 16px;
}
</style>
