<script setup lang="ts">
import type { Tender } from '../../../portfolio/schema'
import type { Quote } from '../../../solver/answers'
import NumberField from '../../components/NumberField.vue'
import type { Query } from '../../stores/query'
import WorkState from '../../components/WorkState.vue'
import QuoteLine from '../../advice/QuoteLine.vue'

const { tender } = defineProps<{ tender: Tender; quote: Query<Quote> }>()
const price = defineModel<number | undefined>({ required: true })

const markupOf = (amount?: number) => amount && Number((amount / tender.estimate - 1).toFixed(4))

function setMarkup(markup?: number): void {
  price.value = markup === undefined ? undefined : Number((tender.estimate * (1 + markup)).toPrecision(12))
}
</script>

<template>
  <div class="own" role="group" aria-label="Try a price">
    <NumberField v-model="price" label="Your own price" kind="money" live optional :above="0" />
    <NumberField
      :model-value="markupOf(price)"
      label="or markup"
      kind="percent"
      live
      optional
      :above="-1"
      @update:model-value="setMarkup"
    />
    <div class="answer" role="status" aria-label="At your price">
      <QuoteLine v-if="quote.result" :quote="quote.result" />
      <p v-else-if="price === undefined" class="muted">
        Type a price to see its chance of winning and what it gives up.
      </p>
      <WorkState v-else :work="quote" label="Pricing" />
    </div>
  </div>
</template>

<style scoped>
.own {
  display: grid;
  grid-template-columns: 130px 80px minmax(0, 1fr);
  gap: 10px;
  min-height: 58px;
}
.answer {
  align-self: center;
}
@media (max-width: 1200px) {
  .answer {
    grid-column: span 3;
  }
}
</style>
