<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Portfolio } from '../../portfolio/schema'
import { streamStandings } from '../../reports/standing'
import type { Overview } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatNumber, formatPercent } from '../format/numbers'
import { shortName } from './short-name'
import { arrivalSpanInWords } from './year-words'

const { portfolio, overview } = defineProps<{ portfolio: Portfolio; overview: Overview }>()
const rows = computed(() => streamStandings(portfolio, overview))
</script>

<template>
  <table class="table tender-table" aria-label="Outlook of each stream">
    <thead>
      <tr>
        <th>Not yet advertised</th>
        <th>Bid in</th>
        <th class="number">Typical estimate</th>
        <th class="number">Tenders</th>
        <th class="number">Markup on cost</th>
        <th class="number">Wins</th>
        <th class="number">Expected profit</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ stream, outlook } in rows" :key="stream.id">
        <th scope="row" class="name truncate" :title="labelOf(stream)">{{ shortName(stream, 80) }}</th>
        <td class="date">{{ arrivalSpanInWords(stream, portfolio.calendar) }}</td>
        <td class="number">{{ formatMoney(stream.estimate) }}</td>
        <td class="number">{{ formatNumber(outlook?.arrivals, 1) }}</td>
        <td class="number">{{ formatPercent(outlook?.meanMarkup) }}</td>
        <td class="number">{{ formatNumber(outlook?.wins, 1) }}</td>
        <td class="number">{{ formatMoney(outlook?.expectedProfit) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style src="./tender-table.css" />
