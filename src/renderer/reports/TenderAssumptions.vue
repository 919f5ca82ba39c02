<script setup lang="ts">
import type { Portfolio, Stream, Tender } from '../../portfolio/schema'
import { formatMoney } from '../format/money'
import {
  accuracyInWords,
  budgetInWords,
  comingInWords,
  edgeInWords,
  lossLimitInWords,
  markupRangeInWords,
  rivalsInWords,
  workInWords,
} from '../advice/assumptions'
import { shortName } from '../advice/short-name'
import { streamInWords } from '../advice/year-words'

const { tenders, streams, portfolio } = defineProps<{
  tenders: Tender[]
  streams: Stream[]
  portfolio: Portfolio
}>()

const rows = [
  ...tenders.map((tender) => ({ tender, work: workInWords(tender, portfolio) })),
  ...streams.map((stream) => ({
    tender: stream,
    work: `not yet advertised: ${streamInWords(stream, portfolio.calendar)}`,
  })),
]

const limitsOf = (tender: Tender): string =>
  [
    `markup ${markupRangeInWords(tender)}`,
    tender.valueAtRisk && lossLimitInWords(tender.valueAtRisk),
    tender.ceiling && `ceiling ${formatMoney(tender.ceiling)}`,
    tender.budget && `budget ${budgetInWords(tender)}`,
    tender.edge && `edge ${edgeInWords(tender.edge)}`,
    comingInWords(tender) && `${comingInWords(tender)} to come`,
    portfolio.bonding && tender.bonded === false && 'needs no bond',
  ]
    .filter(Boolean)
    .join('; ')
</script>

<template>
  <table class="table small">
    <thead>
      <tr>
        <th>Tender</th>
        <th class="accuracy">Accuracy</th>
        <th class="rivals">Rivals</th>
        <th>Limits</th>
        <th class="hours">Man-hours</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ tender, work }, at) in rows" :key="at">
        <th scope="row">{{ shortName(tender, 120) }}</th>
        <td>{{ accuracyInWords(tender, portfolio) }}</td>
        <td>{{ rivalsInWords(tender.rivals) }}</td>
        <td>{{ limitsOf(tender) }}</td>
        <td>{{ work }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  table-layout: fixed;
  overflow-wrap: anywhere;
}
tbody tr {
  vertical-align: top;
}
.accuracy {
  width: 10%;
}
.rivals,
.hours {
  width: 25%;
}
</style>
