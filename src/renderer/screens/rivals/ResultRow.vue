<script setup lang="ts">
import { ChevronDown, ChevronRight, Pencil, Trash2 } from '@lucide/vue'
import { leastIndex } from 'd3-array'
import { computed, ref } from 'vue'
import type { ListedResult } from '../../../history/answers'
import { counts } from '../../../history/result'
import { call } from '../../bridge'
import { toast } from '../../components/toasts'
import { formatDate } from '../../format/dates'
import { formatMoney } from '../../format/money'
import { NO_FIGURE } from '../../format/numbers'
import ResultBids from './ResultBids.vue'

const { result } = defineProps<{ result: ListedResult; sample: boolean }>()
defineEmits<{ correct: [] }>()

const open = ref(false)
const lowest = computed(() => {
  const at = leastIndex(result.bids, (bid) => (counts(bid) ? bid.amount : undefined)) ?? -1
  const bid = result.bids.at(at)
  // Our own price is not the lowest of a tender that we lost, though it may be the only one known.
  return at < 0 ||
    (result.fared === 'lost' && result.field === 'partial' && (bid?.ours || result.countedAs[at].us))
    ? undefined
    : bid
})

async function remove(): Promise<void> {
  const { key, id } = result
  await call('history.setRemoved', { key, removed: true })
  toast(`Deleted the result of ${id}.`, {
    action: { label: 'Undo', run: () => call('history.setRemoved', { key, removed: false }) },
  })
}
</script>

<template>
  <tr :class="{ selected: open }">
    <th scope="row">
      <button class="link" :aria-expanded="open" @click="open = !open">
        <component :is="open ? ChevronDown : ChevronRight" />{{ result.id }}
      </button>
      <span class="muted name">{{ result.name }}</span>
      <span v-if="result.fared" class="badge" :class="{ success: result.fared === 'won' }">{{
        result.fared === 'won' ? 'Won' : 'Lost'
      }}</span>
      <span v-if="result.bids.some(({ flag }) => flag)" class="badge warning">Flagged</span>
    </th>
    <td class="date">{{ result.date ? formatDate(result.date) : NO_FIGURE }}</td>
    <td class="number">{{ formatMoney(result.estimate) }}</td>
    <td class="number">{{ formatMoney(result.ourEstimate) }}</td>
    <td class="number">{{ result.field === 'partial' ? NO_FIGURE : result.bids.length }}</td>
    <td>{{ lowest?.bidder ?? NO_FIGURE }}</td>
    <td class="number">{{ formatMoney(lowest?.amount) }}</td>
    <td class="number">
      <template v-if="!sample">
        <button
          class="button quiet icon small"
          :aria-label="`Correct ${result.id}`"
          title="Correct"
          @click="$emit('correct')"
        >
          <Pencil />
        </button>
        <button
          class="button quiet icon small"
          :aria-label="`Delete ${result.id}`"
          title="Delete"
          @click="remove"
        >
          <Trash2 />
        </button>
      </template>
    </td>
  </tr>
  <tr v-if="open">
    <td colspan="8"><ResultBids :result :sample /></td>
  </tr>
</template>

<style scoped>
tr > :is(th, td) {
  height: 29px;
  padding-block: 2px;
  overflow-wrap: anywhere;
}
.link svg,
.button {
  vertical-align: middle;
}
.link svg {
  display: inline;
}
.name {
  margin-inline: 6px;
}
.date {
  white-space: nowrap;
}
</style>
