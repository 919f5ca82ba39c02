<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Tender } from '../../../portfolio/schema'
import type { Overview } from '../../../solver/answers'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatDate } from '../../format/dates'
import type { Recording } from '../../recording/recording'
import { dayInWords } from '../../advice/day-summary'
import DayTable from '../../advice/DayTable.vue'

const { overview, tenders } = defineProps<{ overview: Overview; tenders: Tender[]; selected: string }>()
const emit = defineEmits<{ select: [tender: string]; record: [recording: Recording] }>()
const date = computed(() => tenders.find(({ id }) => id === overview.next[0].tender)?.bidDate)
</script>

<template>
  <section class="panel" aria-label="Same-day bids">
    <div class="panel-header">
      <h2>{{ overview.next.length }} bids on {{ formatDate(date) }}</h2>
      <HelpTerm term="same-day" />
      <span>{{ dayInWords(overview) }}</span>
    </div>
    <DayTable :bids="overview.next" :tenders :selected>
      <template #name="{ tender }">
        <button
          class="link truncate"
          title="Explain this bid"
          :aria-current="tender.id === selected"
          @click="emit('select', tender.id)"
        >
          {{ labelOf(tender) }}
        </button>
      </template>
      <template #action="{ tender }">
        <button
          class="link"
          :aria-label="`Record bid for ${labelOf(tender)}`"
          @click="emit('record', { step: 'bid', tender: tender.id })"
        >
          Record bid
        </button>
      </template>
    </DayTable>
  </section>
</template>

<style scoped>
.panel {
  gap: 2px;
  padding-bottom: 8px;
}
.link.truncate {
  display: block;
  max-width: 100%;
  outline-offset: -2px;
}
</style>
