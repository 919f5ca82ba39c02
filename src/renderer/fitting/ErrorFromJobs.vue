<script setup lang="ts">
import { computed } from 'vue'
import { estimateErrorOf, LEAST_JOBS } from '../../history/finished-jobs'
import type { EstimateError } from '../../portfolio/schema'
import { formatCount, formatPercent } from '../format/numbers'
import { useHistoryQuery } from '../stores/history'

defineEmits<{ pick: [error: EstimateError] }>()

const jobs = useHistoryQuery('history.jobs', () => ({ real: true }))
const error = computed(() => estimateErrorOf(jobs.shown ?? []))
</script>

<template>
  <div v-if="jobs.shown" class="row">
    <template v-if="error">
      <button type="button" class="button small" @click="$emit('pick', error)">Use our finished jobs</button>
      <span class="muted small">
        On {{ formatCount(jobs.shown.length, 'job') }}, estimates averaged {{ formatPercent(error.mean) }} of
        the actual cost, ±{{ formatPercent(error.sd) }}.
      </span>
    </template>
    <span v-else class="muted small"
      >Enter {{ LEAST_JOBS }} or more finished jobs on the Rivals screen to learn this from them.</span
    >
  </div>
</template>
