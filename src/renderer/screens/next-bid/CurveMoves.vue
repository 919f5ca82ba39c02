<script setup lang="ts">
import { computed } from 'vue'
import { sourceOf } from '../../../history/stale-curves'
import type { Tender } from '../../../portfolio/schema'
import { curveSteps, evidenceInWords } from '../../advice/curve-words'
import { costCorrectionInWords } from '../../advice/estimate-words'
import HelpTerm from '../../components/HelpTerm.vue'
import CurveFreshness from '../../fitting/CurveFreshness.vue'
import { formatMoney, formatMoneyChange } from '../../format/money'
import { formatPercent } from '../../format/numbers'

const { tender } = defineProps<{ tender: Tender }>()

const source = computed(() => sourceOf(tender.rivals))
const steps = computed(() => (source.value ? curveSteps(source.value, tender.estimate) : []))
const correction = computed(() => costCorrectionInWords(tender))
</script>

<template>
  <section v-if="source" class="panel" aria-label="What moved the chance of winning">
    <h3>What moved the chance of winning</h3>
    <div class="columns">
      <table v-if="steps.length" class="table" aria-label="The price with even odds">
        <thead>
          <tr>
            <th>Allowing for</th>
            <th class="number">Adds</th>
            <th class="number"><HelpTerm term="even-odds">Price with even odds</HelpTerm></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ label, change, price } in steps" :key="label">
            <th scope="row">{{ label }}</th>
            <td class="number">{{ change === undefined ? '' : formatMoneyChange(change) }}</td>
            <td class="number">{{ formatMoney(price) }}</td>
          </tr>
        </tbody>
      </table>
      <div class="stack">
        <p>{{ evidenceInWords(source) }}</p>
        <p v-if="correction">{{ correction }}</p>
        <p v-if="source.usualMarkup !== undefined">
          Where your past estimates are not on record, it takes your bids to have been
          {{ formatPercent(source.usualMarkup) }} over them. <HelpTerm term="usual-markup" />
        </p>
        <CurveFreshness :tender />
      </div>
    </div>
  </section>
  <CurveFreshness v-else :tender />
</template>

<style scoped>
.columns {
  align-items: start;
  column-gap: 40px;
}
.table :is(th, td) {
  position: static;
  padding: 3px 0 3px 8px;
}
.table th:first-child {
  padding-left: 0;
  overflow-wrap: anywhere;
}
tbody tr:last-child td:last-child {
  font-weight: 600;
}
</style>
