<script setup lang="ts">
import { sum } from 'd3-array'
import { computed } from 'vue'
import type { Tender } from '../../../portfolio/schema'
import { lowestRivalBid } from '../../../reports/standing'
import KeyFigure from '../../components/KeyFigure.vue'
import { formatMoney } from '../../format/money'
import { formatCount, formatNumber } from '../../format/numbers'

const { tenders } = defineProps<{ tenders: Tender[] }>()

const won = computed(() => tenders.filter(({ outcome }) => outcome?.result === 'won'))
const decided = computed(() => [...won.value, ...tenders.filter(({ outcome }) => outcome?.result === 'lost')])
const forecasts = computed(() =>
  decided.value.flatMap(({ submitted }) => submitted?.advice?.winChanceAtPrice ?? []),
)
const prices = computed(() => won.value.flatMap(({ submitted }) => submitted?.price ?? []))
const gaps = computed(() =>
  won.value.flatMap((tender) => {
    const rival = lowestRivalBid(tender)
    return rival && tender.submitted ? Math.max(0, rival.amount - tender.submitted.price) : []
  }),
)
</script>

<template>
  <dl v-if="decided.length" class="figures">
    <KeyFigure label="Won" :value="`${won.length} of ${decided.length}`" />
    <KeyFigure
      v-if="forecasts.length"
      label="Wins expected"
      :value="formatNumber(sum(forecasts), 1)"
      :note="`at your prices, of ${formatCount(forecasts.length, 'bid')} with advice`"
    />
    <KeyFigure
      v-if="prices.length"
      label="Work won"
      :value="formatMoney(sum(prices))"
      :note="`on ${formatCount(prices.length, 'job')} with a price`"
    />
    <KeyFigure
      v-if="gaps.length"
      label="Left on the table"
      :value="formatMoney(sum(gaps))"
      note="between your winning prices and the next"
    />
  </dl>
</template>
