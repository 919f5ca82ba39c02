<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import type { Advice } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { chanceInWords, hasSharpPrice, priceInWords, priceOrShortfall } from './advice-words'
import { shortName } from './short-name'
import { reasonInWords } from './year-words'

/** Bids side by side. With the `name` and `action` slots a screen adds its buttons. */
const { bids, tenders } = defineProps<{ bids: Advice[]; tenders: Tender[]; selected?: string }>()

const rows = computed(() =>
  bids.map((advice) => ({ advice, tender: tenders.find(({ id }) => id === advice.tender)! })),
)
const anyLimit = computed(() => rows.value.some(({ tender }) => tender.valueAtRisk))
</script>

<template>
  <table class="table tender-table" aria-label="The day’s bids">
    <thead>
      <tr>
        <th>Tender</th>
        <th class="number">Estimate</th>
        <th class="number">Price</th>
        <th class="number">Markup</th>
        <th class="number">Margin</th>
        <th class="number">Wins</th>
        <th class="number">Loss if won</th>
        <th v-if="anyLimit" class="number">Loss limit</th>
        <th class="number">Expected profit</th>
        <th v-if="$slots.action"><span class="visually-hidden">Record</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ advice, tender } in rows" :key="tender.id" :class="{ selected: tender.id === selected }">
        <th scope="row" class="name truncate" :title="labelOf(tender)">
          <slot name="name" :tender>{{ shortName(tender, 80) }}</slot>
        </th>
        <td class="number">{{ formatMoney(tender.estimate) }}</td>
        <template v-if="hasSharpPrice(advice)">
          <td class="number">
            <strong>{{ priceInWords(advice) }}</strong>
          </td>
          <td class="number">{{ formatPercent(advice.markup) }}</td>
          <td class="number">{{ formatPercent(advice.margin) }}</td>
        </template>
        <td v-else colspan="3" class="number" :title="reasonInWords(advice)">
          {{ priceOrShortfall(advice) }}
        </td>
        <td class="number">{{ chanceInWords(advice.markup === null ? null : advice.winChance) }}</td>
        <td class="number">{{ chanceInWords(advice.lossChanceIfWon) }}</td>
        <td v-if="anyLimit" class="number">{{ formatMoney(tender.valueAtRisk?.limit) }}</td>
        <td class="number">{{ formatMoney(advice.expectedProfit) }}</td>
        <td v-if="$slots.action" class="number"><slot name="action" :tender /></td>
      </tr>
    </tbody>
  </table>
</template>

<style src="./tender-table.css" />
<style scoped>
.table tbody :is(th, td) {
  padding-block: 2px;
}
</style>
