<script setup lang="ts">
import { ref, shallowRef } from 'vue'
import RecordDialog from '../../recording/RecordDialog.vue'
import type { Recording } from '../../recording/recording'
import WithPlan from '../../advice/WithPlan.vue'
import StaleCurvesNotice from '../../fitting/StaleCurvesNotice.vue'
import StreamNotice from '../../forms/streams/StreamNotice.vue'
import NextBids from './NextBids.vue'

// Kept here, because each edit plans again and so remounts the components below.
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
    <StreamNotice />
    <WithPlan v-slot="{ overview }" needs-tender>
      <NextBids v-model:chosen="chosen" :overview @record="recording = $event" />
    </WithPlan>
    <RecordDialog v-if="recording" :recording @close="recording = undefined" />
  </div>
</template>
