<script setup lang="ts">
import { computed } from 'vue'
import { restsOnSample, sourceOf, staleReason } from '../../history/stale-curves'
import type { Tender } from '../../portfolio/schema'
import { formatCount } from '../format/numbers'
import { useHistoryQuery, useHistoryStore } from '../stores/history'
import { usePortfolioStore } from '../stores/portfolio'
import { useOpenTenders } from './open-tenders'

const store = usePortfolioStore()
const { declinedOffers } = useHistoryStore()
const open = useOpenTenders()
const fitted = computed(() => open.tenders.filter((tender) => sourceOf(tender.rivals)))
const madeUp = computed(() => fitted.value.filter(restsOnSample))
const status = useHistoryQuery('history.status', () => (fitted.value.length ? {} : null))

const reasonFor = (tender: Tender) => status.shown && staleReason(tender, status.shown)
const stale = computed(() => fitted.value.filter(reasonFor))
const resized = computed(() => stale.value.filter((tender) => reasonFor(tender) === 'size'))
const onlyResized = computed(() => resized.value.length === stale.value.length)
const offer = computed(() => [store.id, status.shown?.stamp, ...resized.value.map(({ id }) => id)].join(' '))
</script>

<template>
  <div
    v-if="madeUp.length || (stale.length && !declinedOffers.has(offer))"
    class="notice"
    :class="{ warning: madeUp.length }"
  >
    <p v-if="madeUp.length">
      {{ formatCount(madeUp.length, 'tender takes its', 'tenders take their') }} rivals from the made-up
      sample. Do not bid on that advice.
    </p>
    <p v-else-if="onlyResized">
      {{ formatCount(stale.length, 'tender has', 'tenders have') }} rivals that were learnt for a job of quite
      another size.
    </p>
    <p v-else>
      The bid history has changed since {{ formatCount(stale.length, 'tender') }} took rivals from it.
    </p>
    <div v-if="stale.length" class="actions">
      <button
        class="button small"
        :disabled="open.fitting"
        @click="open.takeCurves('Refresh the rivals', stale)"
      >
        Refresh from the history
      </button>
      <button v-if="!madeUp.length" class="button quiet small" @click="declinedOffers.add(offer)">
        Not now
      </button>
    </div>
  </div>
</template>
