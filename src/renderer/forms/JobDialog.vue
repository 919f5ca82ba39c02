<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Job } from '../../portfolio/schema'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import TextField from '../components/TextField.vue'
import AdvancedSwitch from '../shell/AdvancedSwitch.vue'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import WorkFields from './work/WorkFields.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const store = usePortfolioStore()
const shell = useShellStore()

const job = computed(() => store.portfolio.committed?.find((entry) => entry.id === id))
watchEffect(() => job.value || emit('close'))

const showsMoney = computed(() => {
  const { bonding, overhead, committed = [] } = store.portfolio
  const anyGiven = committed.some(({ cost, profit }) => cost !== undefined || profit !== undefined)
  return shell.showAdvanced || anyGiven || !!bonding || overhead !== undefined
})

const set = (label: string, fields: Partial<Job>) =>
  store.edit(label, ({ committed = [] }) => {
    for (const entry of committed) if (entry.id === id) Object.assign(entry, fields)
  })
const rename = (name: string) => set('Rename the job', { name: name || undefined })
const setCost = (cost?: number) => set('Change the job’s cost', { cost })
const setProfit = (profit?: number) => set('Change the job’s profit', { profit })
const remove = () =>
  store.edit(
    'Delete the job',
    (draft) => (draft.committed = draft.committed?.filter((entry) => entry.id !== id)),
  )
</script>

<template>
  <FormDialog
    v-if="job"
    :title="`Job in hand: ${labelOf(job)}`"
    action-label="Done"
    :width="780"
    @close="emit('close')"
  >
    <div class="fields">
      <TextField class="wide" label="Name" :placeholder="job.id" :model-value="job.name" :save="rename" />
      <template v-if="showsMoney">
        <NumberField
          label="Cost"
          help="job-cost"
          hint="Of the hours below"
          kind="money"
          placeholder="Not bonded"
          :min="0"
          :model-value="job.cost"
          :save="setCost"
          :clear="() => setCost()"
        />
        <NumberField
          label="Profit"
          help="secured-profit"
          hint="Of the hours below"
          kind="money"
          placeholder="None"
          :model-value="job.profit"
          :save="setProfit"
          :clear="() => setProfit()"
        />
      </template>
    </div>
    <WorkFields list="committed" :item="job" />
    <template #footer
      ><button class="button danger" @click="remove">Delete job</button><AdvancedSwitch
    /></template>
  </FormDialog>
</template>
