<script setup lang="ts">
import { range, sum } from 'd3-array'
import { computed } from 'vue'
import type { Calendar } from '../../../portfolio/schema'
import type { CrewLoad } from '../../../solver/answers'
import HelpTerm from '../../components/HelpTerm.vue'
import { periodLabel } from '../../format/dates'
import { formatMoney, formatRate } from '../../format/money'
import { formatHours } from '../../format/numbers'
import { chanceInWords } from '../advice-words'

const { load, calendar } = defineProps<{ load: CrewLoad; calendar: Calendar }>()
const open = computed(() => range(calendar.closed ?? 0, calendar.periods))
const anyIdle = computed(() => load.idleCost.some((cost) => cost > 0))
const anyUnadvertised = computed(() => load.unadvertised.some((hours) => hours > 0))
</script>

<template>
  <table class="table" aria-label="Load and its cost in each period">
    <thead>
      <tr>
        <th>Period</th>
        <th class="number">Capacity</th>
        <th class="number">Committed</th>
        <th class="number">Expected hours</th>
        <th v-if="anyUnadvertised" class="number">Of them, not yet advertised</th>
        <th class="number">Chance over capacity</th>
        <th class="number"><HelpTerm term="capacity-cost">Expected cost of it</HelpTerm></th>
        <th v-if="anyIdle" class="number">Cost of idle hours</th>
        <th class="number"><HelpTerm term="hour-value">One more hour is worth</HelpTerm></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="at in open" :key="at">
        <th scope="row">{{ periodLabel(calendar, at + 1) }}</th>
        <td class="number">{{ formatHours(load.capacity[at]) }}</td>
        <td class="number">{{ formatHours(load.committed[at]) }}</td>
        <td class="number">{{ formatHours(load.expected[at]) }}</td>
        <td v-if="anyUnadvertised" class="number">{{ formatHours(load.unadvertised[at]) }}</td>
        <td class="number chance" :style="{ '--share': `${load.overChance[at] * 100}%` }">
          {{ chanceInWords(load.overChance[at]) }}
        </td>
        <td class="number">{{ formatMoney(load.overCost[at]) }}</td>
        <td v-if="anyIdle" class="number">{{ formatMoney(load.idleCost[at]) }}</td>
        <td class="number">{{ formatRate(load.hourValue[at]) }}</td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" :colspan="anyUnadvertised ? 6 : 5">Total</th>
        <td class="number">{{ formatMoney(sum(load.overCost)) }}</td>
        <td v-if="anyIdle" class="number">{{ formatMoney(sum(load.idleCost)) }}</td>
        <td />
      </tr>
    </tfoot>
  </table>
</template>

<style scoped>
.table tbody :is(th, td) {
  padding-block: 0.2em;
  white-space: nowrap;
}
.chance {
  background: linear-gradient(to left, var(--danger-soft) var(--share), var(--surface) var(--share));
}
</style>
