<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, shallowRef } from 'vue'
import { freshId } from '../../../portfolio/edits/new-tender'
import { spanOf, totalHours } from '../../../portfolio/edits/work'
import { labelOf } from '../../../portfolio/label'
import { jobsInHand } from '../../../portfolio/secured-profit'
import HelpTerm from '../../components/HelpTerm.vue'
import { spanLabel } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { formatHours } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import HolderDialog from '../../forms/HolderDialog.vue'
import type { Holder } from '../../forms/work/work-edit'

const store = usePortfolioStore()
const opened = shallowRef<Holder>()

const jobs = computed(() => jobsInHand(store.portfolio))
const showsMoney = computed(
  () => !!store.portfolio.bonding || jobs.value.some(({ job }) => job.profit !== undefined),
)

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
          <template v-if="showsMoney">
            <th class="number">Cost</th>
            <th class="number">Profit secured</th>
          </template>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ list, job } in jobs" :key="list + job.id">
          <th scope="row">
            <button class="link" @click="opened = { list, id: job.id }">{{ labelOf(job) }}</button>
            <span v-if="list === 'tenders'" class="badge success">Won tender</span>
          </th>
          <td>{{ spanLabel(store.portfolio.calendar, spanOf(job.work)) }}</td>
          <td class="number">{{ formatHours(totalHours(job.work)) }}</td>
          <template v-if="showsMoney">
            <td class="number">{{ formatMoney(job.cost) }}</td>
            <td class="number">{{ formatMoney(job.profit) }}</td>
          </template>
        </tr>
      </tbody>
    </table>
    <p v-else class="muted">
      None. Add the work that your crews are already committed to, so that the plan knows what is free.
    </p>
    <HolderDialog v-if="opened" :holder="opened" @close="opened = undefined" />
  </section>
</template>

<style scoped>
.badge {
  margin-left: 8px;
}
</style>
