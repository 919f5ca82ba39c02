<script setup lang="ts">
import ProgressBar from '../../components/ProgressBar.vue'
import type { Query } from '../../stores/query'

/** A query's progress, or why it has no answer. While `quiet`, an earlier answer stands in for the progress. */
defineProps<{ query: Query<unknown>; label: string; quiet?: boolean }>()
</script>

<template>
  <div
    v-if="query.status === 'failed' || query.status === 'cancelled'"
    class="notice"
    :class="{ danger: query.error }"
  >
    <p role="alert">{{ query.error ?? 'Cancelled.' }}</p>
    <button class="button small" @click="query.retry()">Try again</button>
  </div>
  <ProgressBar
    v-else-if="query.status === 'working' && !quiet"
    :label
    :done="query.progress"
    @cancel="query.cancel()"
  />
</template>
