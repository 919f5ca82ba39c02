<script setup lang="ts">
import { min } from 'd3-array'
import { computed, ref } from 'vue'
import { labelOf } from '../../portfolio/label'
import { InputError } from '../../feedback/problem'
import type { Outcome, Tender } from '../../portfolio/schema'
import { STAGE_NAMES } from '../../reports/standing'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import { usePlanStore } from '../stores/plan'
import WorkState from '../components/WorkState.vue'
import { isFarFrom } from './recording'
import { rivalRow } from './rival-rows'
import RivalPrices from './RivalPrices.vue'
import { useRecord } from './use-record'

const { tender, suggested } = defineProps<{ tender: Tender; suggested?: Outcome['result'] }>()
const emit = defineEmits<{ close: [] }>()

const EFFECTS: Record<Outcome['result'], string> = {
  won: 'Its hours become work in hand, and the rest is planned again.',
  lost: 'Its hours are freed, and the rest is planned again.',
  'not-bid': 'It leaves the plan. Rivals’ prices are still worth recording.',
  cancelled: 'The owner withdrew it. It leaves the plan.',
}

const plan = usePlanStore()
const { advice, waiting, submissionAt, change } = useRecord(() => tender)

const result = ref(tender.outcome?.result ?? suggested)
const price = ref(tender.submitted?.price)
const rivals = ref(
  tender.outcome?.rivalBids?.map(({ bidder, amount }) => rivalRow(bidder, amount)) ?? [rivalRow()],
)

const wasBid = computed(() => result.value === 'won' || result.value === 'lost')
const newPrice = computed(() =>
  wasBid.value && price.value !== tender.submitted?.price ? price.value : undefined,
)

const doubt = computed(() => {
  const lowest = min(rivals.value, ({ amount }) => amount)
  if (!wasBid.value || !price.value) return undefined
  if (isFarFrom(tender.estimate, price.value)) return 'Your price is far from the estimate.'
  if (lowest === undefined) return undefined
  if (result.value === 'won' && lowest < price.value) return 'You won, yet a rival’s price is below yours.'
  return result.value === 'lost' && lowest > price.value
    ? 'You lost, yet yours is the lowest price here.'
    : undefined
})

async function record(): Promise<void> {
  if (!result.value) throw new InputError('Choose the result.')
  const rivalBids = rivals.value.flatMap(({ bidder, amount }) =>
    amount ? [{ bidder: bidder.trim(), amount }] : [],
  )
  const outcome: Outcome = { result: result.value, ...(rivalBids.length && { rivalBids }) }
  const submission = newPrice.value && (await submissionAt(newPrice.value, tender.submitted?.date))
  const given = tender.outcome?.advice ?? (submission ? undefined : advice.value)
  if (given) outcome.advice = { markup: given.markup, price: given.price, winChance: given.winChance }
  change('Record result', `Recorded as ${STAGE_NAMES[outcome.result].toLowerCase()}.`, (draft) => {
    draft.outcome = outcome
    if (submission) draft.submitted = submission
  })
}

function withdraw(): void {
  change('Withdraw result', 'Result withdrawn.', (draft) => delete draft.outcome)
  emit('close')
}
</script>

<template>
  <FormDialog
    action-label="Save result"
    :action="record"
    :title="`Result of ${labelOf(tender)}`"
    :width="520"
    @close="emit('close')"
  >
    <div role="radiogroup" aria-label="Result">
      <label v-for="(_effect, value) in EFFECTS" :key="value" class="check">
        <input v-model="result" type="radio" name="result" :value />{{ STAGE_NAMES[value] }}
      </label>
      <p v-if="result" class="muted small">{{ EFFECTS[result] }}</p>
    </div>
    <div v-if="wasBid" class="fields">
      <NumberField
        v-model="price"
        label="Your price"
        kind="money"
        live
        :optional="!tender.submitted"
        :above="0"
      />
    </div>
    <RivalPrices v-model="rivals" :estimate="tender.estimate" />
    <p v-if="doubt" class="notice warning">{{ doubt }} You can record it all the same.</p>
    <WorkState v-if="waiting && newPrice" :work="plan" label="Waiting for the advice" />

    <template #footer>
      <button v-if="tender.outcome" class="button danger" @click="withdraw">Withdraw result</button>
    </template>
  </FormDialog>
</template>

<style scoped>
.check {
  margin-right: 20px;
}
</style>
