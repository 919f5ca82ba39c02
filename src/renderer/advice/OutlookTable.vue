<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Portfolio } from '../../portfolio/schema'
import { STAGE_NAMES, standingsOf } from '../../reports/standing'
import { marginOf } from '../../portfolio/margin'
import { ifItComes, verdictOn } from '../../reports/verdict'
import type { Overview } from '../../solver/answers'
import { formatDate } from '../format/dates'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { chanceInWords } from './advice-words'
import { comingInWords } from './assumptions'
import { shortName } from './short-name'

const { portfolio, overview } = defineProps<{ portfolio: Portfolio; overview: Overview }>()

const rows = computed(() =>
  standingsOf(portfolio, overview).flatMap(({ tender, stage, advice, outlook }) => {
    if (!outlook) return []
    const markup = advice ? advice.markup : outlook.meanMarkup
    const { winChance, expectedProfit } = outlook
    const verdict = stage === 'submitted' ? null : verdictOn(advice ?? ifItComes(outlook, tender), tender)
    return [{ tender, stage, markup, verdict, bidChance: outlook.bidChance, winChance, expectedProfit }]
  }),
)
const dated = computed(() => rows.value.some(({ tender }) => tender.bidDate))
</script>

<template>
  <table class="table tender-table" aria-label="Outlook of each tender">
    <thead>
      <tr>
        <th>Tender</th>
        <th v-if="dated">Bid date</th>
        <th class="number">Estimate</th>
        <th class="number">Chance of bidding</th>
        <th class="number">Markup on cost</th>
        <th class="number">Margin on price</th>
        <th class="number">Chance of winning</th>
        <th class="number">Expected profit</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ tender, stage, markup, verdict, ...row } in rows" :key="tender.id">
        <th scope="row" class="name truncate" :title="labelOf(tender)">
          <span v-if="stage !== 'later'" class="badge" :class="{ accent: stage === 'next' }">{{
            STAGE_NAMES[stage]
          }}</span>
          <span v-if="comingInWords(tender)" class="badge">{{ comingInWords(tender) }} to come</span>
          {{ shortName(tender, 80) }}
        </th>
        <td v-if="dated" class="date">{{ formatDate(tender.bidDate) }}</td>
        <td class="number">{{ formatMoney(tender.estimate) }}</td>
        <td class="number">{{ chanceInWords(row.bidChance) }}</td>
        <td v-if="verdict || markup === null" colspan="2" class="number muted">{{ verdict }}</td>
        <template v-else>
          <td class="number">{{ formatPercent(markup) }}</td>
          <td class="number">{{ formatPercent(marginOf(markup)) }}</td>
        </template>
        <td class="number">{{ chanceInWords(row.winChance) }}</td>
        <td class="number">{{ formatMoney(row.expectedProfit) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style src="./tender-table.css" />
