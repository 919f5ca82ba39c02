<script setup lang="ts">
import type { Portfolio, Tender } from '../../portfolio/schema'
import { formatMoney } from '../format/money'
import {
  accuracyInWords,
  budgetInWords,
  lossLimitInWords,
  markupRangeInWords,
  rivalsInWords,
  workInWords,
} from '../advice/assumptions'
import { shortName } from '../advice/short-name'

defineProps<{ tenders: Tender[]; portfolio: Portfolio }>()

const limitsOf = (tender: Tender): string =>
  [
    `markup ${markupRangeInWords(tender)}`,
    tender.valueAtRisk && lossLimitInWords(tender.valueAtRisk),
    tender.ceiling && `ceiling ${formatMoney(tender.ceiling)}`,
    tender.budget && `budget ${budgetInWords(tender)}`,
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
      <tr v-for="tender in tenders" :key="tender.id">
        <th scope="row">{{ shortName(tender, 120) }}</th>
        <td>{{ accuracyInWords(tender, portfolio) }}</td>
        <td>{{ rivalsInWords(tender.rivals) }}</td>
        <td>{{ limitsOf(tender) }}</td>
        <td>{{ workInWords(tender, portfolio) }}</td>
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
