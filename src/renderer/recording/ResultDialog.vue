<script setup lang="ts">
import { computed, ref } from 'vue'
import { UNNAMED_RIVAL } from '../../history/past-tender'
import { doubtAboutResult, outcomeFor } from '../../portfolio/edits/recording'
import { labelOf } from '../../portfolio/label'
import { InputError } from '../../feedback/problem'
import type { Outcome, Tender } from '../../portfolio/schema'
import { STAGE_NAMES } from '../../reports/standing'
import CheckField from '../components/CheckField.vue'
import FormDialog from '../components/FormDialog.vue'
import NumberField from '../components/NumberField.vue'
import { usePlanStore } from '../stores/plan'
import WorkState from '../components/WorkState.vue'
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
  tender.outcome?.rivalBids?.map(({ bidder, amount }) =>
    rivalRow(bidder === UNNAMED_RIVAL ? '' : bidder, amount),
  ) ?? [rivalRow()],
)

const pricesGiven = computed(() => rivals.value.filter(({ amount }) => amount).length)
const saidAllBids = ref(tender.outcome?.allBids)
/** Until the user says, one price is taken to be the winner's or the runner-up's, and more to be the tabulation. */
const allBids = computed(() => saidAllBids.value ?? pricesGiven.value > 1)

const wasBid = computed(() => result.value === 'won' || result.value === 'lost')
const newPrice = computed(() =>
  wasBid.value && price.value !== tender.submitted?.price ? price.value : undefined,
)

const entered = computed(
  () =>
    result.value && {
      result: result.value,
      allBids: allBids.value,
      rivalBids: rivals.value.flatMap(({ bidder, amount }) =>
        amount ? [{ bidder: bidder.trim() || UNNAMED_RIVAL, amount }] : [],
      ),
    },
)
const doubt = computed(() => entered.value && doubtAboutResult(tender, entered.value, price.value))

async function record(): Promise<void> {
  if (!entered.value) throw new InputError('Choose the result.')
  const outcome = outcomeFor(tender, entered.value, newPrice.value ? undefined : advice.value)
  const submission = newPrice.value && (await submissionAt(newPrice.value, tender.submitted?.date))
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
        :hint="
          price
            ? undefined
            : result === 'won'
              ? 'Its profit counts once you give the price.'
              : 'Without it, a loss teaches the history little.'
        "
        :above="0"
      />
    </div>
    <RivalPrices v-model="rivals" :estimate="tender.estimate" />
    <CheckField
      v-if="pricesGiven"
      label="These are all the rivals who bid"
      help="partial-result"
      :model-value="allBids"
      @update:model-value="saidAllBids = $event"
    />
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
