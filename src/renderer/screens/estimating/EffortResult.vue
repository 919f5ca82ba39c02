<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Effort, Portfolio } from '../../../portfolio/schema'
import { securedProfitOf } from '../../../portfolio/secured-profit'
import type { EffortPlan } from '../../../solver/answers'
import KeyFigure from '../../components/KeyFigure.vue'
import { formatMoney } from '../../format/money'
import { formatHours, formatNumber, formatPercent, NO_FIGURE } from '../../format/numbers'

const { plan, portfolio } = defineProps<{ plan: EffortPlan; portfolio: Portfolio }>()

const EFFORTS: Record<Effort, { name: string; tone: string }> = {
  careful: { name: 'Careful', tone: 'accent' },
  rough: { name: 'Rough', tone: 'warning' },
  none: { name: 'None: do not bid', tone: '' },
}

const secured = computed(() => securedProfitOf(portfolio))
const rows = computed(() => {
  const tenders = new Map(portfolio.tenders.map((tender) => [tender.id, tender]))
  return plan.tenders.map((row) => ({ ...row, tender: tenders.get(row.tender)! }))
})
</script>

<template>
  <dl class="figures">
    <KeyFigure
      v-if="plan.evenSplit"
      large
      label="Gain over an even split"
      :value="formatMoney(plan.value - plan.evenSplit.value)"
    />
    <KeyFigure
      label="Spent this way"
      help="estimating-value"
      :value="formatMoney(secured + plan.value)"
      :note="`after ${formatHours(plan.hours)} hours costing ${formatMoney(plan.cost)}`"
    />
    <KeyFigure
      label="Split evenly"
      help="even-split"
      :value="formatMoney(plan.evenSplit && secured + plan.evenSplit.value)"
      :note="
        plan.evenSplit
          ? `after ${formatHours(plan.evenSplit.hours)} hours`
          : 'too few hours each for an estimate'
      "
    />
  </dl>
  <p class="muted">
    {{
      plan.exhaustive
        ? 'Every way of spending the budget was tried.'
        : 'The best way that a search found: there are too many to try them all.'
    }}
    <template v-if="plan.evenSplit && plan.evenSplit.value > plan.value">
      Here an even split does better, as its estimates need not be just rough or careful.
    </template>
  </p>
  <table class="table tender-table" aria-label="Effort for each tender">
    <thead>
      <tr>
        <th>Tender</th>
        <th class="number">Estimate</th>
        <th>Deserves</th>
        <th class="number">Hours</th>
        <th class="number">Accuracy</th>
        <th>In the plan now</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ tender, effort, hours, sd } in rows" :key="tender.id">
        <th scope="row" class="name truncate" :title="labelOf(tender)">{{ labelOf(tender) }}</th>
        <td class="number">{{ formatMoney(tender.estimate) }}</td>
        <td>
          <span class="badge" :class="EFFORTS[effort].tone">{{ EFFORTS[effort].name }}</span>
        </td>
        <td class="number">{{ formatNumber(hours, hours < 5 ? 1 : 0) }}</td>
        <td class="number">{{ sd === null ? NO_FIGURE : `±${formatPercent(sd)}` }}</td>
        <td class="muted">{{ tender.effort ? EFFORTS[tender.effort].name : 'Its own accuracy' }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style src="../../advice/tender-table.css" />
