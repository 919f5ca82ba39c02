<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import { adviceGiven, lowestRivalBid, STAGE_NAMES, type TenderStage } from '../../reports/standing'
import { verdictOn } from '../../reports/verdict'
import { formatDate } from '../format/dates'
import { formatMoney } from '../format/money'
import { formatPercent, NO_FIGURE } from '../format/numbers'
import { chanceInWords } from '../advice/advice-words'

/** Advice, bid and outcome side by side, for tenders that are submitted or decided. */
const { tenders } = defineProps<{ tenders: Tender[] }>()

const TONES: Partial<Record<TenderStage, string>> = { won: 'success', lost: 'danger', submitted: 'accent' }

const termsOf = (markup: number, winChance?: number): string =>
  `${formatPercent(markup)} markup${winChance === undefined ? '' : `, wins ${chanceInWords(winChance)}`}`

const rows = computed(() =>
  tenders.map((tender) => {
    const { submitted, outcome } = tender
    const inputs = submitted?.inputs ?? tender
    const advice = adviceGiven(tender)
    const rival = lowestRivalBid(tender)
    const lead = rival && submitted && rival.amount / submitted.price - 1
    return {
      tender,
      stage: outcome?.result ?? ('submitted' as const),
      estimate: inputs.estimate,
      advised: advice ? (verdictOn(advice, tender) ?? formatMoney(advice.price)) : NO_FIGURE,
      advisedTerms: advice?.markup == null ? '' : termsOf(advice.markup, advice.winChance),
      bidTerms:
        submitted && termsOf(submitted.price / inputs.estimate - 1, submitted.advice?.winChanceAtPrice),
      rival,
      gap: lead === undefined ? '' : `${formatPercent(Math.abs(lead))} ${lead < 0 ? 'below' : 'above'} you`,
    }
  }),
)
</script>

<template>
  <table class="table tender-table" aria-label="Advice, bids and results">
    <thead>
      <tr>
        <th>Tender</th>
        <th class="number">Estimate</th>
        <th class="number">Advice</th>
        <th class="number">Your bid</th>
        <th>Result</th>
        <th class="number">Lowest rival</th>
        <th v-if="$slots.actions"><span class="visually-hidden">Record or correct</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ tender, stage, rival, ...row } in rows" :key="tender.id">
        <th scope="row" class="name">
          <p class="truncate" :title="labelOf(tender)">{{ labelOf(tender) }}</p>
          <p class="muted small">{{ formatDate(tender.submitted?.date ?? tender.bidDate) }}</p>
        </th>
        <td class="number">{{ formatMoney(row.estimate) }}</td>
        <td class="number">
          {{ row.advised }}
          <p class="muted small">{{ row.advisedTerms }}</p>
        </td>
        <td class="number">
          {{ formatMoney(tender.submitted?.price) }}
          <p class="muted small">{{ row.bidTerms }}</p>
        </td>
        <td>
          <span class="badge" :class="TONES[stage]">{{ STAGE_NAMES[stage] }}</span>
        </td>
        <td class="number">
          {{ formatMoney(rival?.amount) }}
          <p class="muted small">{{ row.gap }}</p>
          <p v-if="rival" class="muted small truncate rival" :title="rival.bidder">{{ rival.bidder }}</p>
        </td>
        <td v-if="$slots.actions" class="number"><slot name="actions" :tender /></td>
      </tr>
    </tbody>
  </table>
</template>

<style src="../advice/tender-table.css" />
<style scoped>
tbody tr {
  vertical-align: top;
}
.rival {
  max-width: 13em;
  margin-left: auto;
}
</style>
