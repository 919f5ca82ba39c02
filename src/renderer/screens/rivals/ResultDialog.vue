<script setup lang="ts">
import { Plus, X } from '@lucide/vue'
import { reactive } from 'vue'
import type { KeptResult } from '../../../history/records'
import { LIMITS } from '../../../portfolio/limits'
import { InputError } from '../../../feedback/problem'
import { call } from '../../bridge'
import DateField from '../../components/DateField.vue'
import FormDialog from '../../components/FormDialog.vue'
import NumberField from '../../components/NumberField.vue'
import SelectField from '../../components/SelectField.vue'
import TextField from '../../components/TextField.vue'
import { toast } from '../../components/toasts'
import { blankBid, draftOf, resultOf, type EditedBid } from './result-draft'
import RivalNameField from '../../fitting/RivalNameField.vue'

/** Corrects `result`, or without one adds a new one. */
const { result } = defineProps<{ result?: KeptResult }>()
defineEmits<{ close: [] }>()

const MONEY = { kind: 'money', optional: true, above: 0, max: LIMITS.magnitude } as const
const OUR_RESULTS = [
  { value: undefined, label: 'As the prices show' },
  { value: 'won', label: 'We won' },
  { value: 'lost', label: 'We lost' },
] as const
const FIELDS = [
  { value: undefined, label: 'Not sure' },
  { value: 'whole', label: 'All the bids' },
  { value: 'partial', label: 'Only some, such as the winner’s' },
] as const
const draft = reactive(draftOf(result))

function setRejected(bid: EditedBid, event: Event): void {
  bid.flag = (event.target as HTMLInputElement).checked ? 'non-responsive' : undefined
  bid.included = undefined
}

function remove(at: number): void {
  draft.bids.splice(at, 1)
  if (!draft.bids.length) draft.bids.push(blankBid())
}

async function save(): Promise<void> {
  const priced = draft.bids.filter(({ amount }) => amount)
  if (!draft.fared && !priced.length) throw new InputError('Enter at least one bid, or our result.')
  if (result) await call('history.correctResult', { key: result.key, result: resultOf(draft) })
  else await call('history.addResult', { result: resultOf(draft) })
  toast(`${result ? 'Corrected' : 'Added'} the result of ${draft.id}.`)
}
</script>

<template>
  <FormDialog
    :title="result ? `Correct ${result.id}` : 'Add a result'"
    :width="780"
    action-label="Save"
    :action="save"
    @close="$emit('close')"
  >
    <div class="fields">
      <TextField v-model="draft.id" label="Tender number" required />
      <TextField v-model="draft.name" label="Name" class="wide" />
      <DateField v-model="draft.date" label="Bid date" optional />
      <TextField v-model="draft.client" label="Client" />
      <TextField v-model="draft.workType" label="Type of work" />
      <TextField v-model="draft.region" label="Region" />
      <NumberField v-model="draft.estimate" v-bind="MONEY" label="Owner’s estimate" />
      <NumberField v-model="draft.ourEstimate" v-bind="MONEY" label="Our estimate" />
      <SelectField v-model="draft.fared" label="Our result" :options="OUR_RESULTS" />
      <SelectField
        v-model="draft.field"
        label="The bids below are"
        help="partial-result"
        class="wide"
        :options="FIELDS"
      />
    </div>
    <p v-if="!draft.estimate && !draft.ourEstimate" class="muted small">
      Without either estimate, the result counts in the rivals’ records but not in the chance of winning.
    </p>
    <table class="table" aria-label="Bids">
      <thead>
        <tr>
          <th>Bidder</th>
          <th>Price</th>
          <th>Ours</th>
          <th>Non-responsive</th>
          <th><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(bid, at) in draft.bids" :key="bid.row">
          <td class="bidder">
            <RivalNameField
              v-model="bid.bidder"
              :label="`Bidder ${at + 1}`"
              hide-label
              :placeholder="bid.ours ? 'Us' : 'Name, if known'"
            />
          </td>
          <td>
            <NumberField
              v-model="bid.amount"
              v-bind="MONEY"
              :label="`Price ${at + 1}`"
              hide-label
              :required="!!bid.bidder.trim()"
            />
          </td>
          <td><input v-model="bid.ours" type="checkbox" :aria-label="`Bid ${at + 1} is ours`" /></td>
          <td>
            <input
              type="checkbox"
              :aria-label="`Bid ${at + 1} was non-responsive`"
              :checked="bid.flag === 'non-responsive'"
              @change="setRejected(bid, $event)"
            />
          </td>
          <td>
            <button
              type="button"
              class="button quiet icon"
              :aria-label="`Remove bid ${at + 1}`"
              @click="remove(at)"
            >
              <X />
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <div>
      <button type="button" class="button small" @click="draft.bids.push(blankBid())">
        <Plus />Add a bid
      </button>
    </div>
  </FormDialog>
</template>

<style scoped>
.table :is(th, td) {
  padding: 2px 8px 2px 0;
  border: 0;
  white-space: nowrap;
}
.table td {
  vertical-align: top;
}
[type='checkbox'] {
  margin-top: 8px;
}
.bidder {
  width: 48%;
}
</style>
