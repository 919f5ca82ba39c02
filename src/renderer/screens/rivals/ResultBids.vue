<script setup lang="ts">
import { computed } from 'vue'
import type { ListedResult } from '../../../history/answers'
import type { RecordSource } from '../../../history/records'
import { counts } from '../../../history/result'
import { call } from '../../bridge'
import { formatMoney } from '../../format/money'
import { formatPercent } from '../../format/numbers'

const { result } = defineProps<{ result: ListedResult; sample: boolean }>()

const FLAGS = { 'non-responsive': 'Non-responsive', 'absurd-ratio': 'Far from the estimate' }
const SOURCES: Record<RecordSource, (label: string) => string> = {
  import: (label) => `From ${label}.`,
  outcome: (label) => (label ? `Recorded in ${label}.` : 'Recorded on a tender since deleted.'),
  hand: () => 'Entered by hand.',
  correction: () => 'Corrected by hand.',
}

const estimate = computed(() => result.ourEstimate ?? result.estimate)
const bids = computed(() =>
  result.bids.map((bid, at) => ({ ...bid, ...result.countedAs[at], at })).sort((a, b) => a.amount - b.amount),
)
const notes = computed(() => {
  const about = [result.client, result.workType, result.region, result.fared && `we ${result.fared}`]
    .filter(Boolean)
    .join(', ')
  const sources = new Set(result.sources.map(({ source, label }) => SOURCES[source](label)))
  return [
    about && `${about[0].toUpperCase()}${about.slice(1)}.`,
    result.field === 'partial' && 'Not all the bids are known.',
    ...sources,
  ]
    .filter(Boolean)
    .join(' ')
})

async function include(at: number, event: Event): Promise<void> {
  const { key, sources, countedAs, ...facts } = result
  const included = (event.target as HTMLInputElement).checked
  const bids = facts.bids.with(at, { ...facts.bids[at], included })
  await call('history.correctResult', { key, result: { ...facts, bids } })
}
</script>

<template>
  <div class="bids">
    <table v-if="bids.length" class="table" :aria-label="`Bids on ${result.id}`">
      <thead>
        <tr>
          <th>Bidder</th>
          <th class="number">Bid</th>
          <th class="number">Of {{ result.ourEstimate ? 'our' : 'the' }} estimate</th>
          <th>Counts</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="bid in bids" :key="bid.at">
          <td>
            {{ bid.bidder }}
            <span v-if="bid.ours || bid.us" class="badge accent">Us</span>
            <span v-if="bid.flag" class="badge warning">{{ FLAGS[bid.flag] }}</span>
          </td>
          <td class="number">{{ formatMoney(bid.amount) }}</td>
          <td class="number">{{ formatPercent(estimate && bid.amount / estimate) }}</td>
          <td>
            <input
              type="checkbox"
              :aria-label="`Count the bid of ${bid.bidder}`"
              :checked="counts(bid)"
              :disabled="sample"
              @change="include(bid.at, $event)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <p class="muted small">
      {{ notes }}
      <button
        v-if="result.sources.some(({ source }) => source === 'correction')"
        class="link"
        @click="call('history.dropCorrection', { key: result.key })"
      >
        Undo the corrections
      </button>
    </p>
  </div>
</template>

<style scoped>
.bids {
  max-width: 720px;
  padding: 2px 0 6px 16px;
}
.bids thead th {
  position: static;
}
p {
  padding: 4px 8px 0;
}
</style>
