<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { labelOf } from '../../../portfolio/label'
import EmptyState from '../../components/EmptyState.vue'
import { formatDate } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { usePortfolioStore } from '../../stores/portfolio'
import LogFigures from './LogFigures.vue'
import LogTable from '../../recording/LogTable.vue'
import RecordButtons from '../../recording/RecordButtons.vue'
import RecordDialog from '../../recording/RecordDialog.vue'
import type { Recording } from '../../recording/recording'

const store = usePortfolioStore()
const recording = shallowRef<Recording>()
const logged = computed(() =>
  store.portfolio.tenders.filter(({ submitted, outcome }) => submitted || outcome),
)
const toBid = computed(() =>
  store.portfolio.tenders.filter(({ submitted, outcome }) => !submitted && !outcome),
)
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Log</h1>
      <p>What was advised, what you bid, and what happened.</p>
    </div>
    <section class="panel" aria-label="Bids and results">
      <template v-if="logged.length">
        <LogFigures :tenders="logged" />
        <LogTable :tenders="logged">
          <template #actions="{ tender }"><RecordButtons :tender @record="recording = $event" /></template>
        </LogTable>
      </template>
      <EmptyState v-else title="Nothing recorded yet">
        When you hand in a bid, record its price. Record the result when it comes, in any order.
      </EmptyState>
    </section>
    <section v-if="toBid.length" class="panel" aria-labelledby="to-bid-heading">
      <h2 id="to-bid-heading">Still to bid</h2>
      <table class="table tender-table" aria-labelledby="to-bid-heading">
        <thead>
          <tr>
            <th>Tender</th>
            <th>Bid date</th>
            <th class="number">Estimate</th>
            <th><span class="visually-hidden">Record</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="tender in toBid" :key="tender.id">
            <th scope="row" class="name truncate" :title="labelOf(tender)">{{ labelOf(tender) }}</th>
            <td>{{ formatDate(tender.bidDate) }}</td>
            <td class="number">{{ formatMoney(tender.estimate) }}</td>
            <td class="number"><RecordButtons :tender @record="recording = $event" /></td>
          </tr>
        </tbody>
      </table>
    </section>
    <RecordDialog v-if="recording" :recording @close="recording = undefined" />
  </div>
</template>
