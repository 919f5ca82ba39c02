<script setup lang="ts">
import { reactive } from 'vue'
import { newTender } from '../../../portfolio/edits/new-tender'
import { orderByDate } from '../../../portfolio/edits/order'
import DateField from '../../components/DateField.vue'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import TextField from '../../components/TextField.vue'
import { usePortfolioStore } from '../../stores/portfolio'

const emit = defineEmits<{ added: [id: string]; close: [] }>()
const store = usePortfolioStore()
const form = reactive<{ name?: string; estimate?: number; bidDate?: string }>({})

function add() {
  if (form.estimate === undefined) return
  const tender = newTender(store.portfolio, { ...form, estimate: form.estimate })
  const problems = store.edit('Add a tender', (draft) => {
    draft.tenders.push(tender)
    orderByDate(draft)
  })
  if (!problems.length) emit('added', tender.id)
  return problems
}
</script>

<template>
  <FormDialog title="New tender" action-label="Add" :action="add" :width="420" @close="emit('close')">
    <div class="fields">
      <TextField v-model="form.name" class="wide" label="Name" />
      <NumberField
        v-model="form.estimate"
        label="Estimate"
        help="estimate"
        kind="money"
        :above="0"
        required
      />
      <DateField v-model="form.bidDate" label="Bid date" help="bid-date" placeholder="Optional" optional />
    </div>
    <p class="muted">Hours, accuracy and rivals come next.</p>
  </FormDialog>
</template>
