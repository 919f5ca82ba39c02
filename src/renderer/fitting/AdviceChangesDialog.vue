<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import { isStillToBid } from '../../portfolio/list-end'
import { DO_NOT_BID } from '../../reports/verdict'
import { chanceInWords, priceInWords } from '../advice/advice-words'
import AppDialog from '../components/AppDialog.vue'
import WorkState from '../components/WorkState.vue'
import { formatMoney, formatMoneyChange } from '../format/money'
import { formatCount, formatPercent, NO_FIGURE } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'
import { useQuery } from '../stores/query'
import { adviceChanges, type AdviceChange } from './advice-changes'
import type { Refit } from './refit-store'

const { refit } = defineProps<{ refit: Refit }>()
const emit = defineEmits<{ close: [] }>()

const store = usePortfolioStore()
const after = useQuery('solver.overview', () => ({ portfolio: refit.after }))
const before = useQuery('solver.overview', () => (refit.planBefore ? null : { portfolio: refit.before }))
const plans = computed(() => {
  const planBefore = refit.planBefore ?? before.result
  return planBefore && after.result && { before: planBefore, after: after.result }
})
const all = computed(() =>
  plans.value
    ? adviceChanges(refit.after.tenders.filter(isStillToBid), plans.value.before, plans.value.after)
    : [],
)
const changed = computed(() => all.value.filter(({ changed }) => changed))

function priceOf(change: AdviceChange, side: 'before' | 'after'): string {
  const advice = plans.value?.[side].next.find(({ tender }) => tender === change.tender.id)
  if (advice) return priceInWords(advice)
  const { markup } = change[side]
  return markup === null ? DO_NOT_BID : formatMoney(change.tender.estimate * (1 + markup))
}

const moveOf = ({ tender, before, after }: AdviceChange): string =>
  before.markup === null || after.markup === null
    ? NO_FIGURE
    : formatMoneyChange(tender.estimate * (after.markup - before.markup))

function undo(): void {
  store.undo()
  emit('close')
}
</script>

<template>
  <AppDialog title="Which advice changed" :width="900" @close="emit('close')">
    <p v-if="refit.kept" class="notice warning">
      {{ formatCount(refit.kept, 'curve was', 'curves were') }} kept, for want of matching results to learn
      from.
    </p>
    <template v-if="plans">
      <p role="status">
        <strong v-if="changed.length">
          The advice changed on {{ changed.length }} of {{ formatCount(all.length, 'open tender') }}.
        </strong>
        <strong v-else>No advice changed.</strong>
        The profit still to win was {{ formatMoney(plans.before.expectedProfit) }}, and is now
        {{ formatMoney(plans.after.expectedProfit) }}.
      </p>
      <div v-if="changed.length" class="table-scroll" role="group" aria-label="Changed advice" tabindex="0">
        <table class="table">
          <thead>
            <tr>
              <th>Tender</th>
              <th class="number">Price before</th>
              <th class="number">Price now</th>
              <th class="number">Change</th>
              <th class="number">Markup</th>
              <th class="number">Chance of winning</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="change in changed" :key="change.tender.id">
              <th scope="row">
                {{ labelOf(change.tender) }} <span v-if="change.firm" class="badge accent">Next bid</span>
              </th>
              <td class="number">{{ priceOf(change, 'before') }}</td>
              <td class="number">{{ priceOf(change, 'after') }}</td>
              <td class="number">{{ moveOf(change) }}</td>
              <td class="number">
                {{ formatPercent(change.before.markup) }} → {{ formatPercent(change.after.markup) }}
              </td>
              <td class="number">
                {{ chanceInWords(change.before.winChance) }} → {{ chanceInWords(change.after.winChance) }}
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <p v-if="changed.some(({ firm }) => !firm)" class="muted small">
        A later tender’s figures are averages over the ways that earlier ones can go. It gets its own price
        when it is next.
      </p>
    </template>
    <WorkState v-else :work="after.result ? before : after" label="Planning again" />
    <template #footer>
      <button v-if="store.portfolio === refit.after" class="button" @click="undo">Undo</button>
      <button class="button primary" data-first-focus @click="emit('close')">Done</button>
    </template>
  </AppDialog>
</template>

<style scoped>
.table :is(th, td) {
  padding-block: 3px;
}
tbody th {
  overflow-wrap: anywhere;
}
</style>
