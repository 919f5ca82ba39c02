<script setup lang="ts">
import { computed, nextTick, onUnmounted, useTemplateRef, watchEffect } from 'vue'
import type { Overview } from '../../../solver/answers'
import EmptyState from '../../components/EmptyState.vue'
import { useExportStore } from '../../reports/exports'
import { usePortfolioStore } from '../../stores/portfolio'
import type { Recording } from '../../recording/recording'
import PlanWarnings from '../../advice/PlanWarnings.vue'
import UnusualEstimateNotice from '../../fitting/UnusualEstimateNotice.vue'
import BidDetail from './BidDetail.vue'
import DayPanel from './DayPanel.vue'
import PendingBids from './PendingBids.vue'

const { overview } = defineProps<{ overview: Overview }>()
const emit = defineEmits<{ record: [recording: Recording] }>()
const chosen = defineModel<string>('chosen')

const store = usePortfolioStore()
const exports = useExportStore()
const detail = useTemplateRef('detail')
const tenders = computed(() => store.portfolio.tenders)
const advice = computed(
  () => overview.next.find(({ tender }) => tender === chosen.value) ?? overview.next.at(0),
)
const tender = computed(() => tenders.value.find(({ id }) => id === advice.value?.tender))
const toBid = computed(() =>
  tenders.value.filter(({ id }) => overview.next.some(({ tender }) => tender === id)),
)

watchEffect(() => (exports.tenderInView = tender.value?.id))
onUnmounted(() => (exports.tenderInView = undefined))

async function explain(id: string): Promise<void> {
  chosen.value = id
  await nextTick()
  detail.value?.$el.firstElementChild.scrollIntoView({ block: 'nearest' })
}
</script>

<template>
  <PendingBids
    v-if="overview.pending.length"
    :pending="overview.pending"
    :tenders
    @record="emit('record', $event)"
  />
  <template v-if="advice && tender">
    <UnusualEstimateNotice
      v-for="each in toBid"
      :key="`warning ${each.id}`"
      :tender="each"
      :named="toBid.length > 1"
    />
    <DayPanel
      v-if="overview.next.length > 1"
      :overview
      :tenders
      :selected="tender.id"
      @select="explain"
      @record="emit('record', $event)"
    />
    <BidDetail
      ref="detail"
      :key="tender.id"
      :tender
      :advice
      :plan-profit="overview.expectedProfit"
      @record="emit('record', $event)"
    >
      <PlanWarnings :warnings="overview.warnings" :portfolio="store.portfolio" />
    </BidDetail>
  </template>
  <template v-else>
    <PlanWarnings :warnings="overview.warnings" :portfolio="store.portfolio" />
    <EmptyState title="Every bid is in"
      >Record the results as they come, or add more tenders in the Pipeline.</EmptyState
    >
  </template>
</template>
