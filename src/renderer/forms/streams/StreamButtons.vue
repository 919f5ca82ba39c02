<script setup lang="ts">
import { computed, ref } from 'vue'
import { InputError } from '../../../feedback/problem'
import type { YearOfBids } from '../../../history/year-of-bids'
import { addStreams } from '../../../portfolio/edits/streams'
import { LIMITS } from '../../../portfolio/limits'
import { toast } from '../../components/toasts'
import { formatDate } from '../../format/dates'
import { formatCount } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import { usePortfolioStore } from '../../stores/portfolio'
import NewStreamDialog from './NewStreamDialog.vue'

/** The two ways to add work not yet advertised: from the bid history, or from three answers. */
defineProps<{ small?: boolean }>()
const store = usePortfolioStore()
const asking = ref(false)
const status = useHistoryQuery('history.status', () => ({}))
// The sample history is made up, and must not shape a real plan.
const lastYear = useHistoryQuery('history.yearOfBids', () =>
  status.shown?.tenders && !status.shown.sample ? {} : null,
)
const streams = computed(() => store.portfolio.unadvertised?.length ?? 0)

function fill({ bids, from, to, monthsKnown, streams: outlines }: YearOfBids): void {
  const replaced = streams.value
  const problems = store.edit('Fill in work not yet advertised', (draft) => {
    draft.unadvertised = []
    addStreams(draft, outlines)
  })
  if (problems.length) throw new InputError(problems)
  const notes = [
    `Filled in from your ${formatCount(bids, 'bid')} of ${formatDate(from)} to ${formatDate(to)}.`,
    monthsKnown < 12 &&
      `The history covers ${formatCount(monthsKnown, 'month')}, so the others take their average.`,
    store.portfolio.unadvertised?.some(({ work }) => !work.length) &&
      'No tender of yours has hours yet, so these have none: add them on the Firm screen.',
    replaced && `Undo brings back the ${formatCount(replaced, 'stream')} that you had.`,
  ]
  toast(notes.filter(Boolean).join(' '), { topic: 'edit' })
}
</script>

<template>
  <div class="actions">
    <button
      v-if="lastYear.query.result"
      class="button"
      :class="{ small }"
      @click="fill(lastYear.query.result)"
    >
      {{ streams ? 'Fill in again' : 'Fill in' }} from last year’s bids
    </button>
    <button class="button" :class="{ small }" :disabled="streams >= LIMITS.streams" @click="asking = true">
      Add typical tenders…
    </button>
    <slot />
    <NewStreamDialog v-if="asking" @close="asking = false" />
  </div>
</template>
