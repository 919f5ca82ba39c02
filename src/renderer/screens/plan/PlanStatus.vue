<script setup lang="ts">
import { usePlanStore } from '../../stores/plan'

const plan = usePlanStore()
</script>

<template>
  <div role="status" aria-label="Plan">
    <template v-if="plan.overview">
      Expected profit {{ plan.overview.expectedProfit.toLocaleString() }}
    </template>
    <template v-else-if="plan.status === 'working'">
      Planning… <button type="button" @click="plan.cancel">Cancel</button>
    </template>
    <template v-else-if="plan.status !== 'idle'">
      {{ plan.error ?? 'Planning was cancelled.' }}
      <button type="button" @click="plan.retry">Plan again</button>
    </template>
  </div>
</template>
