<script setup lang="ts">
import ProgressBar from './ProgressBar.vue'
import type { QueryState } from '../stores/query'

/** Stands where an answer is missing: its progress, or why it stopped and a way to try again. */
defineProps<{ work: QueryState; label: string }>()
</script>

<template>
  <ProgressBar
    v-if="work.status === 'working'"
    class="after-a-moment"
    :label
    :done="work.progress"
    @cancel="work.cancel()"
  />
  <div v-else-if="work.status === 'failed'" class="notice danger" role="alert">
    <p>{{ work.error }}</p>
    <button type="button" class="button small" @click="work.retry()">Try again</button>
  </div>
  <div v-else-if="work.status === 'cancelled'" class="notice">
    <p>Cancelled before it was worked out.</p>
    <button type="button" class="button small" @click="work.retry()">Work it out</button>
  </div>
</template>

<style>
/* Most answers come at once, and a bar that flashes up for them only distracts. */
.after-a-moment {
  animation: after-a-moment 0.25s step-end;
}
@keyframes after-a-moment {
  from {
    visibility: hidden;
  }
}
</style>
