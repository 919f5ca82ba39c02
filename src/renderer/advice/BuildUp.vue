<script setup lang="ts">
import { computed } from 'vue'
import type { Tender } from '../../portfolio/schema'
import type { BuildUpStep, Explanation } from '../../solver/answers'
import HelpTerm from '../components/HelpTerm.vue'
import { formatMoney } from '../format/money'
import { formatPercent, formatPercentChange } from '../format/numbers'
import { isLongShot } from './advice-words'

const { explanation, tender } = defineProps<{ explanation: Explanation; tender: Tender }>()

const STEPS: Record<BuildUpStep, { label: string; help: string }> = {
  competition: { label: 'Competition alone', help: 'competition' },
  edge: { label: 'Your edge', help: 'edge' },
  owner: { label: 'Owner’s ceiling or budget', help: 'owner-limits' },
  'estimate-error': { label: 'Estimate error', help: 'winners-curse' },
  crews: { label: 'Crews and later work', help: 'cost-of-winning' },
  synergies: { label: 'Synergies', help: 'synergy' },
  unadvertised: { label: 'Work still to be advertised', help: 'unadvertised-cost' },
  bonding: { label: 'Using bonding room', help: 'bonding-cost' },
  risk: { label: 'Attitude to risk', help: 'risk-aversion' },
  'loss-limit': { label: 'Loss limit', help: 'loss-limit' },
}

/** Taken between the markups as they are shown, so that the column adds up. */
const changeBetween = (before: number, after: number): string =>
  formatPercentChange((Math.round(after * 1000) - Math.round(before * 1000)) / 1000)

/** Steps that agree with the advice but for the search's last digits must not show a price one unit off. */
const settled = (markup: number): number => {
  const advised = explanation.advice.markup
  return advised !== null && Math.abs(markup - advised) < 1e-5 ? advised : markup
}

const rows = computed(() =>
  explanation.buildUp.map(({ step, markup }, at, steps) => ({
    ...STEPS[step],
    change: at ? changeBetween(steps[at - 1].markup, markup) : '',
    markup: formatPercent(markup),
    price: isLongShot(markup, explanation, tender)
      ? 'your highest'
      : formatMoney(tender.estimate * (1 + settled(markup))),
  })),
)
</script>

<template>
  <table class="table" aria-label="How the markup builds up">
    <thead>
      <tr>
        <th>Allowing for</th>
        <th class="number">Adds</th>
        <th class="number">Markup</th>
        <th class="number">Price</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, help, change, markup, price } in rows" :key="label">
        <th scope="row">
          <HelpTerm :term="help">{{ label }}</HelpTerm>
        </th>
        <td class="number">{{ change }}</td>
        <td class="number">{{ markup }}</td>
        <td class="number">{{ price }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="explanation.advice.markup === null" class="muted small">
    This is how it would build up, were you to bid all the same.
  </p>
  <p v-else-if="tender.submitted" class="muted small">
    This is the best markup on today’s inputs, not the one submitted.
  </p>
</template>

<style scoped>
.table :is(th, td) {
  position: static;
  padding: 3px 0 3px 8px;
}
.table th:first-child {
  padding-left: 0;
}
tbody tr:last-child td {
  font-weight: 600;
}
</style>
