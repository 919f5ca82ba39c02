<script setup lang="ts">
import { computed } from 'vue'
import { requestFor } from '../../history/stale-curves'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import { unusualEstimate } from '../../portfolio/unusual-estimate'
import { unusualEstimateInWords } from '../advice/estimate-words'
import { useHistoryQuery } from '../stores/history'

const { tender } = defineProps<{ tender: Tender; named?: boolean }>()

const stored = computed(() => (tender.rivals.kind === 'curve' ? tender.rivals.ownerGap : undefined))
// A missed item is worth a warning whether or not the tender takes its rivals from the history.
const learnt = useHistoryQuery('history.ownerGap', () =>
  tender.ownerEstimate && !stored.value ? requestFor(tender) : null,
)
const unusual = computed(() => unusualEstimate(tender, stored.value ?? learnt.shown))
</script>

<template>
  <p v-if="unusual" class="notice warning" role="note" aria-label="Unusual estimate">
    <strong v-if="named">{{ labelOf(tender) }}: </strong>{{ unusualEstimateInWords(unusual) }}
  </p>
</template>
