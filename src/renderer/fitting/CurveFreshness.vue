<script setup lang="ts">
import { computed } from 'vue'
import { isStillToBid } from '../../portfolio/list-end'
import { sourceOf, staleReason, tenderKey } from '../../history/stale-curves'
import type { Tender } from '../../portfolio/schema'
import { useHistoryQuery } from '../stores/history'
import { useRefitStore } from './refit-store'
import { REFRESH, STALE_WORDS } from './stale-words'

/** Says when one tender's chance of winning leaves out something that is known, and offers to put that right. */
const { tender } = defineProps<{ tender: Tender }>()

const refit = useRefitStore()
const learnt = computed(() => !!sourceOf(tender.rivals))
const unused = computed(() =>
  learnt.value
    ? []
    : [
        tender.ownerEstimate && 'the owner’s estimate',
        tender.planHolders?.length && 'the plan holders',
      ].filter(Boolean),
)
const status = useHistoryQuery('history.status', () => (learnt.value ? {} : null))
const reason = computed(() => status.shown && staleReason(tender, status.shown))

async function refresh(): Promise<void> {
  const done = await refit.run(REFRESH, [tenderKey(tender)])
  if (done?.kept) refit.announce(done)
}
</script>

<template>
  <template v-if="isStillToBid(tender)">
    <div v-if="reason" class="notice warning">
      {{ STALE_WORDS[reason] }}
      <button type="button" class="button small actions" :disabled="refit.fitting" @click="refresh">
        Refresh this tender
      </button>
    </div>
    <p v-else-if="unused.length" class="muted small">
      The chance of winning allows for {{ unused.join(' and ') }} only once you take the rivals from the
      history.
    </p>
  </template>
</template>
