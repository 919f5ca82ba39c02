<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import RecordDialog from '../log/RecordDialog.vue'
import type { Recording } from '../log/recording'
import WithPlan from '../plan/WithPlan.vue'
import StaleCurvesNotice from '../rivals/StaleCurvesNotice.vue'
import NextBids from './NextBids.vue'

// Kept here, so that they outlast the plan that each edit replaces.
const chosen = ref<string>()
const recording = shallowRef<Recording>()
</script>

<template>
  <div class="screen">
    <div class="screen-header">
      <h1>Next bid</h1>
      <p>What to bid, and why.</p>
    </div>
    <StaleCurvesNotice />
    <WithPlan v-slot="{ overview }">
      <NextBids v-model:chosen="chosen" :overview @record="recording = $event" />
    </WithPlan>
    <RecordDialog v-if="recording" :recording @close="recording = undefined" />
  </div>
</template>
