<script setup lang="ts">
import { Plus, Upload } from '@lucide/vue'
import { sum } from 'd3-array'
import { computed, shallowRef } from 'vue'
import EmptyState from '../../components/EmptyState.vue'
import { formatMoney } from '../../format/money'
import { formatCount } from '../../format/numbers'
import { useImportStore } from '../../importing/store'
import { usePortfolioStore } from '../../stores/portfolio'
import { useShellStore } from '../../stores/shell'
import HolderDialog from '../../forms/HolderDialog.vue'
import StreamNotice from '../../forms/streams/StreamNotice.vue'
import StaleCurvesNotice from '../../fitting/StaleCurvesNotice.vue'
import CrewLoads from './CrewLoads.vue'
import GanttChart from './gantt/GanttChart.vue'
import TenderGrid from '../../grid/TenderGrid.vue'
import NewTenderDialog from './NewTenderDialog.vue'
import type { Holder } from '../../forms/work/work-edit'

const NAME_WIDTH = 190

const store = usePortfolioStore()
const shell = useShellStore()
const importing = useImportStore()
const opened = shallowRef<Holder>()

const open = computed(() => store.portfolio.tenders.filter(({ outcome }) => !outcome))
const crewsAreFree = computed(
  () =>
    open.value.some(({ work }) => work.length) &&
    store.portfolio.crews.every((crew) => !crew.idleRate && ![crew.outsourcingRate].flat().some(Boolean)),
)

const openTender = (id: string) => (opened.value = { list: 'tenders', id })
</script>

<template>
  <div class="screen">
    <TenderGrid @open="openTender">
      <template #title>
        <h1>Pipeline</h1>
        <p>
          {{ formatCount(open.length, 'open tender') }},
          {{ formatMoney(sum(open, (tender) => tender.estimate)) }}
        </p>
      </template>
      <template #actions>
        <div class="actions">
          <button class="button" @click="importing.start('tenders')"><Upload />Import…</button>
          <button class="button primary" @click="shell.dialog = 'new-tender'"><Plus />Add tender</button>
        </div>
      </template>
      <template #notices>
        <StaleCurvesNotice />
        <StreamNotice />
        <div v-if="crewsAreFree" class="notice">
          Hours do not affect the advice yet, because an hour over capacity costs nothing.
          <button class="button small actions" @click="shell.go('firm')">Set capacity and rates</button>
        </div>
      </template>
    </TenderGrid>
    <EmptyState v-if="!store.portfolio.tenders.length" title="No tenders yet">
      Copy your list from a spreadsheet and paste it here. With its headings, the columns can be in any order.
      Or type in the grid: a name and an estimate are enough to start.
    </EmptyState>
    <div
      v-if="
        store.portfolio.tenders.length ||
        store.portfolio.committed?.length ||
        store.portfolio.unadvertised?.length
      "
      class="panel"
    >
      <GanttChart :name-width="NAME_WIDTH" @open="opened = $event" />
      <CrewLoads :axis-width="NAME_WIDTH" />
    </div>
    <NewTenderDialog
      v-if="shell.dialog === 'new-tender'"
      @added="openTender"
      @close="shell.dialog = undefined"
    />
    <HolderDialog v-if="opened" :holder="opened" @close="opened = undefined" />
  </div>
</template>
