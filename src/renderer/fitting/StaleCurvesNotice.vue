<script setup lang="ts">
import { computed } from 'vue'
import { SAMPLE_STAMP } from '../../history/answers'
import type { Tender } from '../../portfolio/schema'
import { formatCount } from '../format/numbers'
import { useHistoryQuery, useHistoryStore } from '../stores/history'
import { usePortfolioStore } from '../stores/portfolio'
import { sourceOf, useOpenTenders } from './open-tenders'
import { hasOutgrownCurve } from './outgrown'

const store = usePortfolioStore()
const { declinedOffers } = useHistoryStore()
const open = useOpenTenders()
const stampOf = ({ rivals }: Tender) => sourceOf(rivals)?.historyStamp
const fitted = computed(() => open.tenders.filter((tender) => sourceOf(tender.rivals)))
const madeUp = computed(() => fitted.value.filter((tender) => stampOf(tender) === SAMPLE_STAMP))
const status = useHistoryQuery('history.status', () => (fitted.value.length ? {} : null))

const resized = computed(() => fitted.value.filter(hasOutgrownCurve))

const stale = computed(() => {
  const [now, outgrown] = [status.shown, resized.value]
  // Neither the sample nor an empty history is a reason to give up a curve.
  if (!now?.tenders || now.sample) return []
  return fitted.value.filter((tender) => stampOf(tender) !== now.stamp || outgrown.includes(tender))
})
const onlyResized = computed(() => stale.value.every((tender) => stampOf(tender) === status.shown?.stamp))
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
