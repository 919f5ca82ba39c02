<script setup lang="ts">
import { computed, ref } from 'vue'
import { isoDate } from '../../portfolio/edits/periods'
import { isFarFrom, withdrawBid } from '../../portfolio/edits/recording'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import FormDialog from '../components/FormDialog.vue'
import DateField from '../components/DateField.vue'
import NumberField from '../components/NumberField.vue'
import UnusualEstimateNotice from '../fitting/UnusualEstimateNotice.vue'
import { formatMoney } from '../format/money'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'
import { useQuery } from '../stores/query'
import AssumptionList from '../advice/AssumptionList.vue'
import { inputAssumptions } from '../advice/assumptions'
import QuoteLine from '../advice/QuoteLine.vue'
import { hasSharpPrice } from '../advice/advice-words'
import WorkState from '../components/WorkState.vue'
import { adviceInWords, frozenAdviceInWords } from './advice-given'
import { roundedPrice } from './rounded-price'
import { useRecord } from './use-record'

const { tender, ownPrice } = defineProps<{ tender: Tender; ownPrice?: number }>()
const emit = defineEmits<{ close: [] }>()

const store = usePortfolioStore()
const plan = usePlanStore()
const { advice, waiting, submissionAt, change } = useRecord(() => tender)

const advised = advice.value && hasSharpPrice(advice.value) ? roundedPrice(advice.value) : undefined
const price = ref(tender.submitted?.price ?? ownPrice ?? advised)
const date = ref(tender.submitted ? tender.submitted.date : isoDate(new Date()))
const quote = useQuery('solver.quote', () =>
  advice.value && price.value ? { portfolio: store.portfolio, tender: tender.id, price: price.value } : null,
)

const adviceLine = computed(() =>
  advice.value
    ? `Advice: ${adviceInWords(advice.value, tender)}. It is kept with your price, as are the inputs, whatever you change later.`
    : frozenAdviceInWords(tender),
)

async function record(): Promise<void> {
  const submission = await submissionAt(price.value!, date.value)
  change(
    'Record bid',
    `Bid of ${formatMoney(submission.price)} recorded.`,
    (draft) => (draft.submitted = submission),
  )
}

function withdraw(): void {
  change('Withdraw bid', 'Bid withdrawn.', withdrawBid)
  emit('close')
}
</script>

<template>
  <FormDialog
    action-label="Save bid"
    :action="record"
    :title="`Bid for ${labelOf(tender)}`"
    :width="520"
    @close="emit('close')"
  >
    <div class="fields">
      <NumberField v-model="price" label="Price submitted" kind="money" live required :above="0" />
      <DateField v-model="date" label="Submitted on" optional />
    </div>
    <p v-if="isFarFrom(tender.estimate, price)" class="notice warning">
      That is far from the estimate of {{ formatMoney(tender.estimate) }}. Check it before you record it.
    </p>
    <UnusualEstimateNotice v-if="!tender.submitted" :tender />
    <div v-if="advice" class="quote" role="status">
      <QuoteLine v-if="quote.result" :quote="quote.result" />
    </div>
    <WorkState v-if="waiting" :work="plan" label="Waiting for the advice" />
    <p v-else class="muted">{{ adviceLine }}</p>
    <template v-if="tender.submitted?.inputs">
      <h3>Inputs as they stood</h3>

      <AssumptionList
        :assumptions="
          inputAssumptions(tender.submitted.inputs, {
            ...store.portfolio,
            estimating: tender.submitted.estimating,
          })
        "
      />
    </template>

    <template #footer>
      <button v-if="tender.submitted" class="button danger" @click="withdraw">
        {{ tender.outcome ? 'Withdraw bid and result' : 'Withdraw bid' }}
      </button>
    </template>
  </FormDialog>
</template>

<style scoped>
.quote {
  min-height: 38px;
}
</style>
