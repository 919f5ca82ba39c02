<script setup lang="ts">
import { computed } from 'vue'
import type { Basis } from '../../../../history/estimate-basis'
import type { Replay } from '../../../../history/replay/answers'
import { hasFairTotals } from '../../../../reports/replay-words'
import UsualMarkupField from '../../../fitting/UsualMarkupField.vue'
import { formatMoneyChangeShort, formatMoneyShort } from '../../../format/money'
import { formatPercent } from '../../../format/numbers'

const { replay } = defineProps<{ replay: Replay | null; basis: Basis; sample: boolean }>()

const rows = computed(() => {
  if (!replay?.assumed || !hasFairTotals(replay)) return []
  const { markup, alternatives } = replay.assumed
  return [{ ...replay, markup }, ...alternatives].sort((a, b) => a.markup - b.markup)
})
</script>

<template>
  <section class="panel" aria-label="How much rests on the assumed markup">
    <h2>How much rests on the assumed markup</h2>
    <UsualMarkupField :basis :sample />
    <template v-if="rows.length">
      <table class="table">
        <thead>
          <tr>
            <th>If your markup was really</th>
            <th class="number">Your prices</th>
            <th class="number">The advice</th>
            <th class="number">Difference</th>
            <th class="number">What luck could make</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="row in rows"
            :key="row.markup"
            :class="{ selected: row.markup === replay?.assumed?.markup }"
          >
            <th scope="row">{{ formatPercent(row.markup) }}</th>
            <td class="number">{{ formatMoneyShort(row.actualProfit) }}</td>
            <td class="number">{{ formatMoneyShort(row.advisedProfit) }}</td>
            <td class="number">{{ formatMoneyChangeShort(row.advisedProfit - row.actualProfit) }}</td>
            <td class="number">±{{ formatMoneyShort(row.luck) }}</td>
          </tr>
        </tbody>
      </table>
      <p class="muted small">Only your own estimates can settle it: import a log that has them.</p>
    </template>
  </section>
</template>

<style scoped>
.table :is(th, td) {
  position: static;
  padding-block: 3px;
}
</style>
