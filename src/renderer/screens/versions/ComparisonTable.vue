<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Portfolio } from '../../../portfolio/schema'
import { BID_HIGH, DO_NOT_BID } from '../../../reports/verdict'
import { yearProfitLabel, yearProfitOf } from '../../../reports/whole-year'
import type { Plan, Simulation } from '../../../solver/answers'
import { numberFormat } from '../../format/locale'
import { formatMoney } from '../../format/money'
import { formatPercent, NO_FIGURE } from '../../format/numbers'
import { accuracyOf } from '../../advice/accuracy'
import { STATISTICS } from '../../advice/risk/statistics'

export interface PlannedSide {
  portfolio: Portfolio
  plan: Plan
  simulation: Simulation
}

/** `currency` is that of the open portfolio. A version may have another. */
const { sides, currency } = defineProps<{ sides: [PlannedSide, PlannedSide]; currency: string }>()

const moneyOf = ({ portfolio }: PlannedSide, sum: number | null) =>
  formatMoney(sum, portfolio.currency === currency ? undefined : portfolio.currency)

function moneyRow(label: string, sumOf: (side: PlannedSide) => number) {
  const [a, b] = sides
  const change = sumOf(b) - sumOf(a)
  const comparable = a.portfolio.currency === b.portfolio.currency
  return {
    label,
    values: sides.map((side) => moneyOf(side, sumOf(side))),
    change: comparable ? `${change > 0 ? '+' : ''}${moneyOf(a, change)}` : NO_FIGURE,
  }
}

const textRow = (label: string, textOf: (side: PlannedSide) => string, change = '') => ({
  label,
  values: sides.map(textOf),
  change,
})

function nextTender({ plan: { next }, portfolio }: PlannedSide): string {
  const first = portfolio.tenders.find(({ id }) => id === next[0]?.tender)
  return first ? labelOf(first) + (next.length > 1 ? ` (first of ${next.length})` : '') : NO_FIGURE
}

function nextAdvice(side: PlannedSide): string {
  const advice = side.plan.next.at(0)
  if (!advice) return NO_FIGURE
  if (advice.markup === null) return DO_NOT_BID
  return advice.reason === 'at-maximum'
    ? BID_HIGH
    : `${moneyOf(side, advice.price)} (${formatPercent(advice.markup)})`
}

function chanceRow(field: 'lossChance' | 'coverChance') {
  const [a, b] = sides.map(({ simulation }) => simulation[field])
  const signed = numberFormat({ style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' })
  return textRow(
    STATISTICS[field].label,
    ({ simulation }) => formatPercent(simulation[field]),
    a === undefined || b === undefined ? NO_FIGURE : signed.format(b - a),
  )
}

const secured = computed(() => sides[0].plan.securedProfit || sides[1].plan.securedProfit)

const rows = computed(() => [
  moneyRow(yearProfitLabel(secured.value), ({ plan }) => yearProfitOf(plan)),
  ...(secured.value ? [moneyRow('Of it, secured', ({ plan }) => plan.securedProfit)] : []),
  ...(['q05', 'median', 'q95'] as const).map((field) =>
    moneyRow(STATISTICS[field].label, ({ simulation }) => simulation[field]),
  ),
  chanceRow('lossChance'),
  ...(sides.some(({ portfolio }) => portfolio.overhead !== undefined) ? [chanceRow('coverChance')] : []),
  textRow('Next tender', nextTender),
  textRow('Its advice', nextAdvice),
  textRow('The plan is', ({ plan }) => accuracyOf(plan)),
])
</script>

<template>
  <table class="table" aria-label="A and B side by side">
    <thead>
      <tr>
        <th><span class="visually-hidden">Figure</span></th>
        <th class="number">A</th>
        <th class="number">B</th>
        <th class="number">B less A</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, values, change } in rows" :key="label">
        <th scope="row">{{ label }}</th>
        <td v-for="(value, side) in values" :key="side" class="number truncate" :title="value">
          {{ value }}
        </td>
        <td class="number">
          <strong>{{ change }}</strong>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.table {
  table-layout: fixed;
}
thead th:first-child {
  width: 190px;
}
thead th:last-child {
  width: 130px;
}
</style>
