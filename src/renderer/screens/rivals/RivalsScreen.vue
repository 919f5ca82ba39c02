<script setup lang="ts">
import { FileUp, ListFilter, Plus } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, ref } from 'vue'
import { call } from '../../bridge'
import EmptyState from '../../components/EmptyState.vue'
import TabList from '../../components/TabList.vue'
import { formatDate } from '../../format/dates'
import { formatCount } from '../../format/numbers'
import { useImportStore } from '../../importing/store'
import { useHistoryQuery, useHistoryStore } from '../../stores/history'
import WorkState from '../../components/WorkState.vue'
import ChanceTab from './ChanceTab.vue'
import FilterFields from '../../fitting/FilterFields.vue'
import ImportsTab from './ImportsTab.vue'
import JobsTab from './JobsTab.vue'
import { pastedTable } from '../../shell/pasted-table'
import ReplayTab from './replay/ReplayTab.vue'
import ResultDialog from './ResultDialog.vue'
import ResultsTab from './ResultsTab.vue'
import StaleCurvesNotice from '../../fitting/StaleCurvesNotice.vue'
import StandingsTab from './StandingsTab.vue'

const TABS = [
  { value: 'rivals', label: 'Rivals' },
  { value: 'chance', label: 'Chance of winning' },
  { value: 'replay', label: 'Replay' },
  { value: 'results', label: 'Results' },
  { value: 'jobs', label: 'Finished jobs' },
  { value: 'imports', label: 'Imports' },
] as const

const history = useHistoryStore()
const imports = useImportStore()
const status = useHistoryQuery('history.status', () => ({}))
const summary = useHistoryQuery('history.summary', () => ({ filter: history.filter }))
const adding = ref(false)
const filtered = computed(() => Object.keys(history.filter).length > 0)
const filtering = ref(filtered.value)

const sample = computed(() => !!status.shown?.sample)
const empty = computed(() => !sample.value && status.shown?.tenders === 0)
const filterable = computed(() => !empty.value && ['rivals', 'chance', 'results'].includes(history.tab))

const extent = computed(() => {
  if (!summary.shown || empty.value) return ''
  const { tenders, bids, from, to } = summary.shown
  const dates = from && (from === to ? formatDate(from) : `${formatDate(from)} to ${formatDate(to)}`)
  const counts = [formatCount(tenders, 'tender'), formatCount(bids, 'bid'), dates].filter(Boolean).join(', ')
  return filtered.value ? `Filtered: ${counts}` : counts
})

async function showSample(show: boolean): Promise<void> {
  history.filter = {}
  await call('history.showSample', { sample: show })
}

useEventListener(document, 'paste', (event) => {
  const text = history.tab !== 'jobs' && pastedTable(event)
  if (text) void imports.start('results', text)
})
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Rivals</h1>
      <p>{{ extent }}</p>
      <div class="actions">
        <button v-if="!sample" class="button quiet" @click="showSample(true)">Try a made-up sample</button>
        <button class="button" @click="adding = true"><Plus />Add a result</button>
        <button class="button primary" @click="imports.start('results')"><FileUp />Import results…</button>
      </div>
    </div>

    <div v-if="sample" class="notice warning">
      <p>
        <strong>This history is made up.</strong> None of these firms or prices is real.
        <template v-if="status.shown?.tenders"
          >Your own results are kept apart, and return when it is removed.</template
        >
        <template v-else>It goes away when you add a real result.</template>
      </p>
      <div class="actions">
        <button class="button small" @click="showSample(false)">Remove the sample</button>
      </div>
    </div>
    <StaleCurvesNotice />
    <WorkState
      v-if="!summary.shown || summary.query.error"
      :work="summary.query"
      label="Reading the history"
    />

    <TabList v-if="status.shown && summary.shown" v-model="history.tab" label="Bid history" :tabs="TABS">
      <template v-if="filterable" #actions>
        <button v-if="filtered" class="button quiet small" @click="history.filter = {}">
          Clear the filter
        </button>
        <button class="button small" :aria-pressed="filtering" @click="filtering = !filtering">
          <ListFilter />Filter
        </button>
      </template>
      <section v-if="filterable && filtering" class="panel" aria-label="Filter">
        <FilterFields v-model="history.filter" :summary="summary.shown" />
      </section>

      <JobsTab v-if="history.tab === 'jobs'" :sample />
      <ImportsTab v-else-if="history.tab === 'imports'" />
      <EmptyState v-else-if="empty" title="No bid results yet">
        <p>
          Import the tabulations that owners publish, or your own spreadsheet of who bid what. You can also
          drop files here, or copy cells in Excel and paste them. Results that you record on your tenders join
          by themselves.
        </p>
        <template #actions>
          <button class="button primary" @click="imports.start('results')">Choose files…</button>
        </template>
      </EmptyState>
      <ReplayTab v-else-if="history.tab === 'replay'" :sample />
      <ChanceTab v-else-if="history.tab === 'chance'" />
      <EmptyState v-else-if="!summary.shown.tenders" title="No result passes the filter">
        <p>
          Widen it, or clear it. A result with no date, size, client, type or region never passes a filter on
          that.
        </p>
      </EmptyState>
      <StandingsTab v-else-if="history.tab === 'rivals'" :summary="summary.shown" :sample />
      <ResultsTab v-else :flagged="summary.shown.flagged" :sample />
    </TabList>
    <ResultDialog v-if="adding" @close="adding = false" />
  </div>
</template>
