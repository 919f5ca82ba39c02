<script setup lang="ts">
import { computed } from 'vue'
import { curveUsers, requestFor, restsOnSample, sourceOf, staleReason } from '../../history/stale-curves'
import ProgressBar from '../components/ProgressBar.vue'
import { formatCount } from '../format/numbers'
import { useHistoryQuery, useHistoryStore } from '../stores/history'
import { usePortfolioStore } from '../stores/portfolio'
import { useRefitStore } from './refit-store'
import { REFRESH } from './stale-words'

const store = usePortfolioStore()
const refit = useRefitStore()
const { declinedOffers } = useHistoryStore()
const fitted = computed(() => [...curveUsers(store.portfolio)].filter(([, { rivals }]) => sourceOf(rivals)))
const madeUp = computed(() => fitted.value.filter(([, user]) => user.id && restsOnSample(user)).length)
const status = useHistoryQuery('history.status', () => (fitted.value.length ? {} : null))

const stale = computed(() =>
  fitted.value.flatMap(([key, user]) => {
    const reason = status.shown && staleReason(user, status.shown)
    return reason ? [{ key, user, reason }] : []
  }),
)
/** The defaults for new tenders are refreshed with the rest, but are no reason to ask. */
const counted = computed(() => stale.value.filter(({ user }) => user.id))
/** An offer that was put off comes back once the history or one of its tenders changes again. */
const offer = computed(() =>
  JSON.stringify([store.id, status.shown?.stamp, counted.value.map(({ user }) => requestFor(user))]),
)

const why = computed(() => {
  const count = counted.value.length
  const reasons = new Set(counted.value.map(({ reason }) => reason))
  if (reasons.has('history'))
    return `The bid history has changed since ${formatCount(count, 'tender')} took rivals from it.`
  if (reasons.has('details'))
    return `${formatCount(count, 'tender has', 'tenders have')} new details that the chance of winning does not allow for yet.`
  return `${formatCount(count, 'tender has', 'tenders have')} rivals that were learnt for a job of quite another size.`
})

async function refresh(): Promise<void> {
  const done = await refit.run(
    REFRESH,
    stale.value.map(({ key }) => key),
  )
  if (done?.updated) refit.shown = done
  else refit.announce(done)
}
</script>

<template>
  <div
    v-if="madeUp || (counted.length && !declinedOffers.has(offer))"
    class="notice"
    :class="{ warning: madeUp }"
  >
    <p v-if="madeUp">
      {{ formatCount(madeUp, 'tender takes its', 'tenders take their') }} rivals from the made-up sample. Do
      not bid on that advice.
    </p>
    <p v-else>{{ why }}</p>
    <div v-if="counted.length" class="actions">
      <ProgressBar v-if="refit.fitting" label="Fitting" :done="refit.progress" @cancel="refit.cancel()" />
      <template v-else>
        <button class="button small" @click="refresh">Refresh from the history</button>
        <button v-if="!madeUp" class="button quiet small" @click="declinedOffers.add(offer)">Not now</button>
      </template>
    </div>
  </div>
</template>
