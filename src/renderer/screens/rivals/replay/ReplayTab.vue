<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed } from 'vue'
import { WARM_UP_BIDS } from '../../../../history/replay/answers'
import type { ReplayChoices } from '../../../../ipc/commands/history'
import CheckField from '../../../components/CheckField.vue'
import EmptyState from '../../../components/EmptyState.vue'
import HelpTerm from '../../../components/HelpTerm.vue'
import NumberField from '../../../components/NumberField.vue'
import WorkState from '../../../components/WorkState.vue'
import UsualMarkupField from '../../../fitting/UsualMarkupField.vue'
import { formatCount } from '../../../format/numbers'
import { useExportStore } from '../../../reports/exports'
import { useHistoryQuery, useHistoryStore } from '../../../stores/history'
import AssumedMarkup from './AssumedMarkup.vue'
import ReplayChances from './ReplayChances.vue'
import ReplayedBids from './ReplayedBids.vue'
import ReplayVerdict from './ReplayVerdict.vue'
import TendencyTable from './TendencyTable.vue'

defineProps<{ sample: boolean }>()

const history = useHistoryStore()
const exports = useExportStore()

// The replay takes the whole history, whatever filter the other tabs have.
const EVERYTHING = { filter: {} }
const whole = useHistoryQuery('history.summary', () => EVERYTHING)
const basis = computed(() => whole.shown?.basis)
const enough = computed(() => (basis.value?.ourBids ?? 0) > WARM_UP_BIDS)
const asksMarkup = computed(() => basis.value?.ask === 'markup')
const replay = useHistoryQuery('history.replay', () =>
  enough.value && !asksMarkup.value ? history.replayChoices : null,
)
const answer = computed(() => replay.query.result)

const choose = (change: Partial<ReplayChoices>) =>
  (history.replayChoices = { ...history.replayChoices, ...change })
</script>

<template>
  <WorkState v-if="!basis" :work="whole.query" label="Reading the history" />
  <EmptyState v-else-if="!enough" title="Too few bids of yours to replay">
    <p>
      The replay sets your past prices beside the advice that Bidpath would have given. It learns from your
      first
      {{ WARM_UP_BIDS }} bids, and the history has
      {{ basis.ourBids ? formatCount(basis.ourBids, 'bid') : 'none' }} with your price. Press “This is us”
      beside your firm on the Rivals tab, or import your own log.
    </p>
    <template #actions
      ><button class="button" @click="history.tab = 'rivals'">Find our firm</button></template
    >
  </EmptyState>
  <UsualMarkupField v-else-if="asksMarkup" :basis :sample />
  <template v-else>
    <div class="row choices">
      <p class="muted">
        <HelpTerm term="replay">Your past bids, beside the advice of their day</HelpTerm>
      </p>
      <span class="accuracy-label" aria-hidden="true">Estimate accuracy (±)</span>
      <NumberField
        class="accuracy"
        label="Estimate accuracy (±)"
        hide-label
        kind="percent"
        :min="0"
        :max="0.5"
        :model-value="history.replayChoices.accuracy"
        @update:model-value="choose({ accuracy: $event })"
      />
      <CheckField
        v-if="basis.pairs"
        label="Owners publish their estimate before the bid"
        :model-value="!history.replayChoices.withoutOwnerEstimate"
        @update:model-value="choose({ withoutOwnerEstimate: !$event })"
      />
      <div class="actions">
        <button
          class="button small"
          :disabled="!answer"
          @click="exports.replay(history.replayChoices, 'xlsx')"
        >
          <Download />Export to Excel…
        </button>
        <button
          class="button small"
          :disabled="!answer"
          @click="exports.replay(history.replayChoices, 'csv')"
        >
          CSV…
        </button>
      </div>
    </div>
    <WorkState :work="replay.query" label="Replaying your bids" />
    <template v-if="answer">
      <ReplayVerdict :replay="answer" />
      <div class="columns">
        <ReplayChances :replay="answer" />
        <TendencyTable :replay="answer" />
      </div>
    </template>
    <AssumedMarkup v-if="basis.ourBidsWithoutEstimate" :replay="answer" :basis :sample />
    <ReplayedBids v-if="answer" :bids="answer.tenders" />
  </template>
</template>

<style scoped>
.accuracy-label {
  margin-left: 12px;
}
.accuracy {
  width: 64px;
  margin-right: 12px;
}
.accuracy:has([aria-invalid='true']) {
  width: 150px;
}
</style>
