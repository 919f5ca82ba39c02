<script setup lang="ts">
import { computed } from 'vue'
import { countsOnFewRivals } from '../../portfolio/long-shot'
import { STAGE_NAMES, type Standing } from '../../reports/standing'
import { ifItComes } from '../../reports/verdict'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'

const { standing } = defineProps<{ standing?: Standing }>()

const figures = computed(() => {
  const known = standing?.advice ?? standing?.outlook
  if (!standing || !known) return undefined
  const { markup, winChance } = 'markup' in known ? known : ifItComes(known, standing.tender)
  if (markup === null) return ['No bid', '', '']
  const high = standing.stage !== 'submitted' && countsOnFewRivals(standing.tender, markup, winChance)
  return [
    high ? 'Bid high' : formatPercent(markup),
    formatPercent(known.winChance, 0),
    formatMoney(known.expectedProfit),
  ]
})
</script>

<template>
  <div
    class="outlook"
    :class="{ next: standing?.stage === 'next' }"
    :title="standing && STAGE_NAMES[standing.stage]"
  >
    <div v-if="standing?.tender.outcome" role="gridcell" aria-readonly="true" aria-colspan="3" class="result">
      <span class="badge" :class="{ success: standing.stage === 'won' }">{{
        STAGE_NAMES[standing.stage]
      }}</span>
    </div>
    <div
      v-for="(figure, index) in figures ?? ['', '', '']"
      v-else
      :key="index"
      role="gridcell"
      aria-readonly="true"
    >
      {{ figure }}
    </div>
  </div>
</template>

<style scoped>
.next {
  color: var(--accent);
  font-weight: 600;
}
.result {
  grid-column: span 3;
}
</style>
