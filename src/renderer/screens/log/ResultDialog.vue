<script setup lang="ts">
import { min } from 'd3-array'
import { computed, ref, useId } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Outcome, Tender } from '../../../portfolio/schema'
import { STAGE_NAMES } from '../../../reports/standing'
import AppDialog from '../../components/AppDialog.vue'
import NumberField from '../../components/NumberField.vue'
import { usePlanStore } from '../../stores/plan'
import { usePortfolioStore } from '../../stores/portfolio'
import WorkState from '../plan/WorkState.vue'
import { isFarFrom } from './recording'
import { isBlank, rivalRow } from './rival-rows'
import RivalPrices from './RivalPrices.vue'
import { submissionFor } from './submission'
import { useRecord } from './use-record'

const { tender, suggested } = defineProps<{ tender: Tender; suggested?: Outcome['result'] }>()
const emit = defineEmits<{ close: [] }>()

const EFFECTS: Record<Outcome['result'], string> = {
  won: 'Its hours become work in hand, and the rest is planned again.',
  lost: 'Its hours are freed, and the rest is planned again.',
  'not-bid': 'It leaves the plan. Rivals’ prices are still worth recording.',
  cancelled: 'The owner withdrew it. It leaves the plan.',
}

const store = usePortfolioStore()
const plan = usePlanStore()
const formId = useId()
const { advice, waiting, failure, change, submit } = useRecord(
  () => tender,
  () => emit('close'),
)

const result = ref(tender.outcome?.result ?? suggested)
const price = ref(tender.submitted?.price)
const rivals = ref(
  tender.outcome?.rivalBids?.map(({ bidder, amount }) => rivalRow(bidder, amount)) ?? [rivalRow()],
)
const tried = ref(false)

const wasBid = computed(() => result.value === 'won' || result.value === 'lost')
const newPrice = computed(() =>
  wasBid.value && price.value !== tender.submitted?.price ? price.value : undefined,
)
const mustWait = computed(() => waiting.value && newPrice.value !== undefined)
const priceMissing = computed(() => wasBid.value && !!tender.submitted && !price.value)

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

const record = () =>
  submit(async () => {
    tried.value = true
    const filled = rivals.value.filter((row) => !isBlank(row))
    const rivalBids = filled.flatMap(({ bidder, amount }) =>
      bidder.trim() && amount ? [{ bidder: bidder.trim(), amount }] : [],
    )
    if (!result.value || rivalBids.length < filled.length || priceMissing.value || mustWait.value) return
    const outcome: Outcome = { result: result.value, ...(rivalBids.length && { rivalBids }) }
    const submission =
      newPrice.value &&
      (await submissionFor(
        store.portfolio,
        tender,
        { price: newPrice.value, date: tender.submitted?.date },
        advice.value,
      ))
    change('Record result', `Recorded as ${STAGE_NAMES[outcome.result].toLowerCase()}.`, (draft) => {
      draft.outcome = outcome
      if (submission) draft.submitted = submission
    })
  })

const withdraw = () => change('Withdraw result', 'Result withdrawn.', (draft) => delete draft.outcome)
</script>

<template>
  <AppDialog :title="`Result of ${labelOf(tender)}`" :width="520" @close="emit('close')">
    <form :id="formId" ref="form" class="stack" @submit.prevent="record">
      <div role="radiogroup" aria-label="Result">
        <label v-for="(_effect, value) in EFFECTS" :key="value" class="check">
          <input v-model="result" type="radio" name="result" :value />{{ STAGE_NAMES[value] }}
        </label>
        <p v-if="result" class="muted small">{{ EFFECTS[result] }}</p>
        <p v-else-if="tried" class="field-error" role="alert">Choose the result.</p>
      </div>
      <div v-if="wasBid" class="fields">
        <NumberField
          v-model="price"
          label="Your price"
          kind="money"
          live
          optional
          :above="0"
          :error="priceMissing ? 'Enter the price that you handed in.' : undefined"
        />
      </div>
      <RivalPrices v-model="rivals" :estimate="tender.estimate" :strict="tried" />
      <p v-if="doubt" class="notice warning">{{ doubt }} You can record it all the same.</p>
      <WorkState v-if="mustWait" :work="plan" label="Waiting for the advice" />
      <p v-if="failure" class="notice danger" role="alert">{{ failure }}</p>
    </form>
    <template #footer>
      <button v-if="tender.outcome" class="button danger" @click="withdraw">Withdraw result</button>
      <div class="actions">
        <button class="button" @click="emit('close')">Cancel</button>
        <button class="button primary" :form="formId" :disabled="mustWait">Save result</button>
      </div>
    </template>
  </AppDialog>
</template>

<style scoped>
.check {
  margin-right: 20px;
}
</style>
