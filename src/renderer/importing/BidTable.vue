<script setup lang="ts">
import type { BidRow } from '../../ipc/commands/imports'
import { call } from '../bridge'
import { formatDate } from '../format/dates'
import { numberFormat } from '../format/locale'
import { formatPercent, NO_FIGURE } from '../format/numbers'
import PagedTable from './PagedTable.vue'
import { usePages } from './pages'

const { id, flaggedOnly } = defineProps<{ id: number; flaggedOnly: boolean; total: number }>()
const { page, rows } = usePages((page) => call('imports.bids', { id, page, flaggedOnly }))

const FLAGS = { 'non-responsive': 'Non-responsive', 'absurd-ratio': 'Absurd ratio' }

/** To the cent and without a currency, as the file has it. */
const amountText = (amount: number | undefined): string =>
  amount ? numberFormat({ minimumFractionDigits: 2, maximumFractionDigits: 2 }).format(amount) : NO_FIGURE
const estimateOf = ({ estimate, ourEstimate }: BidRow) => estimate ?? ourEstimate
const ratioOf = (row: BidRow) => estimateOf(row) && row.amount / (estimateOf(row) ?? 1)
</script>

<template>
  <p v-if="flaggedOnly" class="muted">
    These are imported, but stay out of the fit unless you count them in on the Rivals screen.
  </p>
  <PagedTable v-model="page" :rows :label="flaggedOnly ? 'Flagged bids' : 'Bids'" :total>
    <thead>
      <tr>
        <th>Tender</th>
        <th>Bid date</th>
        <th class="number">Estimate</th>
        <th>Bidder</th>
        <th class="number">Bid</th>
        <th class="number">Of estimate</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(row, at) in rows" :key="at">
        <template v-if="row.first">
          <td :title="row.name">{{ row.id }}</td>
          <td class="day">{{ formatDate(row.date) }}</td>
          <td class="number">{{ amountText(estimateOf(row)) }}</td>
        </template>
        <td v-else colspan="3" class="number" />
        <td>
          {{ row.bidder }} <span v-if="row.flag" class="badge warning">{{ FLAGS[row.flag] }}</span>
        </td>
        <td class="number">{{ amountText(row.amount) }}</td>
        <td class="number">{{ formatPercent(ratioOf(row)) }}</td>
      </tr>
    </tbody>
  </PagedTable>
</template>

<style scoped>
.day {
  white-space: nowrap;
}
</style>
