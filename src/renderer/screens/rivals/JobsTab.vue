<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { computed, ref, shallowRef } from 'vue'
import type { KeptJob } from '../../../history/finished-jobs'
import { pageOf } from '../../../history/paging'
import { call } from '../../bridge'
import EmptyState from '../../components/EmptyState.vue'
import { toast, toastError } from '../../components/toasts'
import { formatMoney } from '../../format/money'
import { formatCount, formatPercent } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import WorkState from '../../components/WorkState.vue'
import JobDialog from './JobDialog.vue'
import OurAccuracy from '../../fitting/OurAccuracy.vue'
import PageTurner from '../../components/PageTurner.vue'
import { readPastedJobs } from './pasted-jobs'
import { pastedTable } from '../../shell/pasted-table'

defineProps<{ sample: boolean }>()

const jobs = useHistoryQuery('history.jobs', () => ({}))
const page = ref(0)
const listed = computed(() => pageOf(jobs.shown ?? [], page.value))
const editing = shallowRef<{ job?: KeptJob }>()

async function remove(job: KeptJob): Promise<void> {
  await call('history.deleteJob', { id: job.id })
  toast(`Deleted ${job.name}.`, { action: { label: 'Undo', run: () => call('history.saveJob', job) } })
}

async function paste(text: string): Promise<void> {
  const pasted = readPastedJobs(text)
  const added = await call('history.addJobs', { jobs: pasted })
  const known = pasted.length - added
  toast(
    `Added ${formatCount(added, 'finished job')}.${known ? ` ${formatCount(known, 'was', 'were')} already here.` : ''}`,
  )
}

useEventListener(document, 'paste', (event) => {
  const text = pastedTable(event)
  if (text) paste(text).catch(toastError)
})
</script>

<template>
  <WorkState v-if="!jobs.shown || jobs.query.error" :work="jobs.query" label="Listing jobs" />
  <template v-if="jobs.shown?.length">
    <OurAccuracy :jobs="jobs.shown" :sample />
    <section class="panel" aria-label="Finished jobs">
      <div class="panel-header">
        <h2>Finished jobs</h2>
        <p>Paste three columns from Excel to add many: job, estimated cost, actual cost.</p>
        <div class="actions">
          <PageTurner :listed @turn="page = $event" />
          <button class="button" @click="editing = {}"><Plus />Add a finished job</button>
        </div>
      </div>
      <table class="table">
        <thead>
          <tr>
            <th>Job</th>
            <th class="number">Estimated cost</th>
            <th class="number">Actual cost</th>
            <th class="number">Estimate against actual</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="job in listed.rows" :key="job.id">
            <th scope="row">{{ job.name }}</th>
            <td class="number">{{ formatMoney(job.estimated) }}</td>
            <td class="number">{{ formatMoney(job.actual) }}</td>
            <td class="number">{{ formatPercent(job.estimated / job.actual) }}</td>
            <td class="number">
              <template v-if="!sample">
                <button
                  class="button quiet icon small"
                  :aria-label="`Correct ${job.name}`"
                  title="Correct"
                  @click="editing = { job }"
                >
                  <Pencil />
                </button>
                <button
                  class="button quiet icon small"
                  :aria-label="`Delete ${job.name}`"
                  title="Delete"
                  @click="remove(job)"
                >
                  <Trash2 />
                </button>
              </template>
            </td>
          </tr>
        </tbody>
      </table>
    </section>
  </template>
  <EmptyState v-else-if="jobs.shown" title="No finished jobs yet">
    <p>
      Enter what a few jobs were estimated to cost and what they really cost, and Bidpath learns how accurate
      your estimates are. Or paste three columns from Excel: job, estimated cost, actual cost.
    </p>
    <template #actions
      ><button class="button primary" @click="editing = {}">Add a finished job</button></template
    >
  </EmptyState>
  <JobDialog v-if="editing" :job="editing.job" @close="editing = undefined" />
</template>

<style scoped>
tbody :is(th, td) {
  height: 29px;
  padding-block: 2px;
  overflow-wrap: anywhere;
}
td .button {
  vertical-align: middle;
}
</style>
