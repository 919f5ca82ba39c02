<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { labelOf } from '../../portfolio/label'
import FormDialog from '../components/FormDialog.vue'
import TextField from '../components/TextField.vue'
import { usePortfolioStore } from '../stores/portfolio'
import WorkFields from './work/WorkFields.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const store = usePortfolioStore()

const job = computed(() => store.portfolio.committed?.find((entry) => entry.id === id))
watchEffect(() => job.value || emit('close'))

const rename = (name: string) =>
  store.edit('Rename the job', ({ committed = [] }) => {
    for (const entry of committed) if (entry.id === id) entry.name = name || undefined
  })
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
    <TextField label="Name" :placeholder="job.id" :model-value="job.name" :save="rename" />
    <WorkFields list="committed" :item="job" />
    <template #footer><button class="button danger" @click="remove">Delete job</button></template>
  </FormDialog>
</template>
