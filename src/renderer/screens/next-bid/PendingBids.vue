<script setup lang="ts">
import { FileText } from '@lucide/vue'
import { computed } from 'vue'
import { labelOf } from '../../../portfolio/label'
import type { Tender } from '../../../portfolio/schema'
import type { Advice } from '../../../solver/answers'
import IconButton from '../../components/IconButton.vue'
import HelpTerm from '../../components/HelpTerm.vue'
import { formatMoney } from '../../format/money'
import { chanceInWords } from '../../advice/advice-words'
import { useExportStore } from '../../reports/exports'
import type { Recording } from '../../recording/recording'

const { pending, tenders } = defineProps<{ pending: Advice[]; tenders: Tender[] }>()
const emit = defineEmits<{ record: [recording: Recording] }>()
const exports = useExportStore()
const rows = computed(() =>
  pending.map((bid) => ({ ...bid, name: labelOf(tenders.find(({ id }) => id === bid.tender)!) })),
)
</script>

<template>
  <section class="notice pending" aria-label="Awaiting results">
    <strong><HelpTerm term="submitted">Awaiting results</HelpTerm></strong>
    <ul>
      <li v-for="{ tender, name, price, winChance } in rows" :key="tender">
        <span class="truncate" :title="name">{{ name }}</span>
        <span class="figure">{{ formatMoney(price) }}, wins {{ chanceInWords(winChance) }}</span>
        <button
          class="button small"
          :aria-label="`Record result for ${name}`"
          @click="emit('record', { step: 'result', tender })"
        >
          Record result
        </button>
        <IconButton
          class="small"
          :icon="FileText"
          :label="`Review sheet for ${name}`"
          tip="Review sheet"
          @click="exports.bidPdf(tender)"
        />
      </li>
    </ul>
  </section>
</template>

<style scoped>
.pending {
  gap: 16px;
  padding-block: 4px;
}
ul {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 4px 24px;
  min-width: 0;
  max-height: 60px;
  margin: 0;
  padding: 0;
  overflow: auto;
}
li {
  display: flex;
  align-items: center;
  gap: 8px;
  max-width: 460px;
}
.figure {
  white-space: nowrap;
}
</style>
