<script setup lang="ts">
import { computed } from 'vue'
import type { Tender } from '../../portfolio/schema'
import type { Explanation } from '../../solver/answers'
import HelpTerm from '../components/HelpTerm.vue'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'
import { isLongShot } from './advice-words'

/** How far the price can move, and what winning does to the rest of the plan. */
const { explanation, tender } = defineProps<{ explanation: Explanation; tender: Tender }>()

const priceAt = (markup: number) => formatMoney(tender.estimate * (1 + markup))

const isWorthShowing = (cost: number) => formatMoney(Math.abs(cost)) !== formatMoney(0)

const belowBreakEven = computed(
  () => (explanation.advice.price ?? Infinity) < (explanation.breakEvenPrice ?? Infinity),
)

function range([low, high]: [number, number]) {
  const markups = `${formatPercent(low)} to ${formatPercent(high)}`
  if (!isLongShot(high, explanation, tender)) return { value: `${priceAt(low)} to ${priceAt(high)}`, markups }
  return high - low < 0.001 ? { value: 'only your highest' } : { value: `${priceAt(low)} and up`, markups }
}

const rows = computed(() => {
  const {
    breakEvenPrice,
    nearlyAsGood,
    lossLimitMarkup,
    advice,
    synergyCost,
    unadvertisedCost,
    bondingCost,
  } = explanation
  const at = (markup: number) => ({ value: priceAt(markup), markups: formatPercent(markup) })
  const crewCost = advice.costOfWinning - synergyCost
  const lines: (false | { label: string; help: string; value: string; markups?: string })[] = [
    !!nearlyAsGood &&
      !tender.submitted && {
        label: 'Within 1% of the best',
        help: 'nearly-as-good',
        ...range(nearlyAsGood.within1),
      },
    !!nearlyAsGood &&
      !tender.submitted && {
        label: 'Within 5% of the best',
        help: 'nearly-as-good',
        ...range(nearlyAsGood.within5),
      },
    {
      label: 'Break-even price',
      help: 'break-even',
      ...(breakEvenPrice === null ? { value: 'none' } : at(breakEvenPrice / tender.estimate - 1)),
    },
    lossLimitMarkup !== null && { label: 'Loss limit needs', help: 'loss-limit', ...at(lossLimitMarkup) },
    !!tender.ceiling && {
      label: 'Published ceiling',
      help: 'ceiling',
      ...at(tender.ceiling / tender.estimate - 1),
    },
    {
      label: crewCost < 0 ? 'Knock-on saving if won' : 'Knock-on cost if won',
      help: 'cost-of-winning',
      value: formatMoney(Math.abs(crewCost)),
    },
    isWorthShowing(unadvertisedCost) && {
      label: 'Of it, work to be advertised',
      help: 'unadvertised-cost',
      value: formatMoney(unadvertisedCost),
    },
    isWorthShowing(bondingCost) && {
      label: 'Of it, bonding room',
      help: 'bonding-cost',
      value: formatMoney(bondingCost),
    },
    synergyCost !== 0 && {
      label: synergyCost < 0 ? 'Synergy gain if won' : 'Synergy cost if won',
      help: 'synergy',
      value: formatMoney(Math.abs(synergyCost)),
    },
  ]
  return lines.filter((line) => line !== false)
})
</script>

<template>
  <table class="table" aria-label="Room to move">
    <tbody>
      <tr v-for="{ label, help, value, markups } in rows" :key="label">
        <th scope="row">
          <HelpTerm :term="help">{{ label }}</HelpTerm>
        </th>
        <td class="number">{{ value }}</td>
        <td class="number muted">{{ markups }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="tender.mustBid && !tender.submitted && belowBreakEven" class="muted small">
    Winning at this price would leave you worse off. It is bid only because you must bid.
  </p>
</template>

<style scoped>
.table :is(th, td) {
  padding: 3px 0 3px 8px;
}
.table th {
  padding-left: 0;
  white-space: nowrap;
}
.table td:first-of-type {
  white-space: normal;
}
</style>
