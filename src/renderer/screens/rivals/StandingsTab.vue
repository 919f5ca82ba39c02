<script setup lang="ts">
import { computed, ref } from 'vue'
import type { HistorySummary } from '../../../history/answers'
import type { RivalOrder } from '../../../history/history'
import { call } from '../../bridge'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatNumber, formatPercent, NO_FIGURE } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import { useListing } from './listing'
import WorkState from '../../components/WorkState.vue'
import HeadToHeadDialog from './HeadToHeadDialog.vue'
import MergeDialog from './MergeDialog.vue'
import OurRecord from './OurRecord.vue'
import PageTurner from '../../components/PageTurner.vue'
import SpellingSuggestions from './SpellingSuggestions.vue'

const { summary } = defineProps<{ summary: HistorySummary; sample: boolean }>()

const chosenOrder = ref<RivalOrder>()
/** Once we are known, those that we meet come first. */
const order = computed(() => chosenOrder.value ?? (summary.us.bids ? 'met' : 'bids'))
const { typed, page, asked } = useListing(() => order.value)
const rivals = useHistoryQuery('history.rivals', () => ({ ...asked(), order: order.value }))
const merging = ref<string>()
const opened = ref<string>()

const columns = computed((): { key: RivalOrder; title: string; help?: string; rising?: true }[] => [
  { key: 'name', title: 'Rival', rising: true },
  { key: 'bids', title: 'Bids' },
  { key: 'lowest', title: 'Lowest' },
  { key: 'met', title: 'Met' },
  { key: 'beaten', title: 'Beaten', help: 'met-and-beaten' },
  {
    key: 'usualRatio',
    title: `Usual price against ${summary.basis.ask ? 'the' : 'our'} estimate`,
    help: 'usual-price',
    rising: true,
  },
])

const ofWhole = (part: number, whole: number) =>
  whole ? `${formatNumber(part)} (${formatPercent(part / whole, 0)})` : NO_FIGURE
</script>

<template>
  <OurRecord :summary :sample />
  <SpellingSuggestions />
  <section class="panel" aria-label="Each rival">
    <div class="panel-header">
      <h2>Each rival</h2>
      <div class="actions">
        <input v-model="typed" type="search" aria-label="Find a rival" placeholder="Find a rival" />
        <PageTurner v-if="rivals.shown" :listed="rivals.shown" @turn="page = $event" />
      </div>
    </div>
    <WorkState v-if="!rivals.shown || rivals.query.error" :work="rivals.query" label="Counting bids" />
    <table v-if="rivals.shown?.total" class="table">
      <thead>
        <tr>
          <th
            v-for="{ key, title, help, rising } in columns"
            :key
            :class="{ number: key !== 'name' }"
            :aria-sort="order === key ? (rising ? 'ascending' : 'descending') : undefined"
          >
            <button class="link" @click="chosenOrder = key">{{ title }}</button>
            <span v-if="order === key" aria-hidden="true">{{ rising ? ' ↑' : ' ↓' }}</span>
            <HelpTerm v-if="help" :term="help" />
          </th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ name, spellings, bids, lowest, met, beaten, usualRatio } in rivals.shown.rows"
          :key="name"
        >
          <th scope="row">
            <button v-if="met" class="link" title="Our record against this rival" @click="opened = name">
              {{ name }}
            </button>
            <template v-else>{{ name }}</template>
            <div v-for="spelling in spellings" :key="spelling" class="muted small">
              also “{{ spelling }}”
              <button
                class="link"
                :aria-label="`Separate ${spelling}`"
                @click="call('history.unmerge', { name: spelling })"
              >
                Separate
              </button>
            </div>
          </th>
          <td class="number">{{ formatNumber(bids) }}</td>
          <td class="number">{{ ofWhole(lowest, bids) }}</td>
          <td class="number">{{ summary.us.bids ? formatNumber(met) : NO_FIGURE }}</td>
          <td class="number">{{ ofWhole(beaten, met) }}</td>
          <td class="number">{{ formatPercent(usualRatio) }}</td>
          <td class="number">
            <button class="button quiet small" @click="call('history.setUs', { name, us: true })">
              This is us
            </button>
            <button class="button quiet small" @click="merging = name">Merge…</button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-else-if="rivals.shown" class="muted">
      {{ typed ? 'No rival has that name.' : 'These results name no rival.' }}
    </p>
  </section>
  <HeadToHeadDialog v-if="opened !== undefined" :name="opened" @close="opened = undefined" />
  <MergeDialog v-if="merging !== undefined" :name="merging" @close="merging = undefined" />
</template>

<style scoped>
thead .link {
  color: inherit;
}
tbody th {
  overflow-wrap: anywhere;
}
tbody :is(th, td) {
  padding-block: 2px;
}
td .button {
  color: var(--accent);
}
</style>
