<script lang="ts">
import { reactive } from 'vue'

/** The portfolios whose notice the user has put off, until the app is next opened. */
const putOff = reactive(new Set<number | null>())
</script>

<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { dropOvertakenArrivals, overtakenArrivals } from '../../../portfolio/edits/streams'
import { earlyListEnd } from '../../../portfolio/list-end'
import HelpTerm from '../../components/HelpTerm.vue'
import IconButton from '../../components/IconButton.vue'
import { periodLabel } from '../../format/dates'
import { formatNumber } from '../../format/numbers'
import { usePortfolioStore } from '../../stores/portfolio'
import { tooKeenInWords } from '../../advice/year-words'
import StreamButtons from './StreamButtons.vue'

/** Says when the plan expects too little work still to come, or counts some twice, and offers to mend it. */
const store = usePortfolioStore()
const listEnd = computed(() => earlyListEnd(store.portfolio))
const overtaken = computed(() => overtakenArrivals(store.portfolio))
</script>

<template>
  <div
    v-if="(listEnd || overtaken.arrivals >= 1) && !putOff.has(store.id)"
    class="notice"
    role="note"
    aria-label="Work not yet advertised"
  >
    <template v-if="listEnd">
      <p>{{ tooKeenInWords(listEnd, store.portfolio) }} <HelpTerm term="stream" /></p>
      <StreamButtons small />
    </template>
    <template v-else>
      <p>
        Your list now runs past {{ periodLabel(store.portfolio.calendar, overtaken.period) }}, yet the plan
        still expects {{ formatNumber(overtaken.arrivals, 0) }} more to be advertised by then.
      </p>
      <button class="button small" @click="store.edit('Stop expecting those tenders', dropOvertakenArrivals)">
        Stop expecting them
      </button>
    </template>
    <IconButton class="small" :icon="X" label="Not now" @click="putOff.add(store.id)" />
  </div>
</template>

<style scoped>
.notice {
  flex-wrap: nowrap;
  padding-block: 4px;
  white-space: normal;
}
p {
  flex: 1;
}
.actions {
  flex-wrap: nowrap;
}
</style>
