<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { freshId } from '../../../portfolio/edits/new-tender'
import { spanOf, totalHours } from '../../../portfolio/edits/work'
import { labelOf } from '../../../portfolio/label'
import type { Job } from '../../../portfolio/schema'
import HelpTerm from '../../components/HelpTerm.vue'
import { spanLabel } from '../../format/dates'
import { formatHours } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import TenderDialog from '../../forms/TenderDialog.vue'
import type { Holder } from '../../forms/work/work-edit'
import JobDialog from '../../forms/JobDialog.vue'

const store = usePortfolioStore()
const opened = shallowRef<Holder>()

const jobs = computed((): (Holder & { job: Job })[] => {
  const { committed = [], tenders } = store.portfolio
  return [
    ...committed.map((job) => ({ list: 'committed' as const, id: job.id, job })),
    ...tenders
      .filter(({ outcome }) => outcome?.result === 'won')
      .map((job) => ({ list: 'tenders' as const, id: job.id, job })),
  ]
})

function add(): void {
  const id = freshId('J', store.portfolio.committed ?? [])
  store.edit('Add a job in hand', (draft) => (draft.committed ??= []).push({ id, work: [] }))
  opened.value = { list: 'committed', id }
}
</script>

<template>
  <section class="panel" aria-label="Jobs in hand">
    <div class="panel-header">
      <h2>Jobs in hand</h2>
      <HelpTerm term="job-in-hand" />
      <button class="button actions" @click="add"><Plus />Add job</button>
    </div>
    <table v-if="jobs.length" class="table">
      <thead>
        <tr>
          <th>Job</th>
          <th>When</th>
          <th class="number">Man-hours</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ list, id, job } in jobs" :key="list + id">
          <th scope="row">
            <button class="link" @click="opened = { list, id }">{{ labelOf(job) }}</button>
            <span v-if="list === 'tenders'" class="badge success">Won tender</span>
          </th>
          <td>{{ spanLabel(store.portfolio.calendar, spanOf(job.work)) }}</td>
          <td class="number">{{ formatHours(totalHours(job.work)) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">
      None. Add the work that your crews are already committed to, so that the plan knows what is free.
    </p>
    <component
      :is="opened.list === 'tenders' ? TenderDialog : JobDialog"
      v-if="opened"
      :id="opened.id"
      @close="opened = undefined"
    />
  </section>
</template>

<style scoped>
.badge {
  margin-left: 8px;
}
</style>
