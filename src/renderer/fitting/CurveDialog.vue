<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import type { CurveRequest } from '../../portfolio/rival-curve'
import type { RivalCurve } from '../../portfolio/schema'
import AppDialog from '../components/AppDialog.vue'
import EmptyState from '../components/EmptyState.vue'
import { formatCount } from '../format/numbers'
import { useHistoryQuery } from '../stores/history'
import { useShellStore } from '../stores/shell'
import WorkState from '../components/WorkState.vue'
import BasisFields from './BasisFields.vue'
import CurveChart from './CurveChart.vue'
import FieldOfRivals from './FieldOfRivals.vue'
import FilterFields from './FilterFields.vue'

const { start } = defineProps<{ start: CurveRequest }>()
defineEmits<{ pick: [curve: RivalCurve]; close: [] }>()

const shell = useShellStore()
const request = shallowRef(start)
const filter = shallowRef(start.filter ?? {})
const status = useHistoryQuery('history.status', () => ({}))
const summary = useHistoryQuery('history.summary', () => ({ filter: filter.value }))
const prediction = useHistoryQuery('history.predict', () => ({ ...request.value, filter: filter.value }))
const empty = computed(() => status.shown?.tenders === 0 && !status.shown.sample)
const usable = computed(() => (prediction.query.result?.basis.ask ? null : prediction.query.result))
</script>

<template>
  <AppDialog title="Take rivals from the history" :width="900" @close="$emit('close')">
    <EmptyState v-if="empty" title="No bid results yet">
      <p>Import or enter some on the Rivals screen, then come back.</p>
      <template #actions
        ><button class="button primary" @click="shell.go('rivals')">Go to Rivals</button></template
      >
    </EmptyState>
    <template v-else>
      <p v-if="status.shown?.sample" class="notice warning">
        This history is the made-up sample. Do not bid on it.
      </p>
      <FieldOfRivals v-model="request" />
      <fieldset>
        <legend>Learn only from results that match</legend>
        <FilterFields v-if="summary.shown" v-model="filter" :summary="summary.shown" />
      </fieldset>
      <template v-if="prediction.shown">
        <BasisFields :basis="prediction.shown.basis" :sample="!!status.shown?.sample" />
        <CurveChart :prediction="prediction.shown" :height="160" />
      </template>
    </template>
    <template v-if="!empty" #footer>
      <WorkState :work="prediction.query" label="Fitting" />
      <span v-if="usable" class="muted">From {{ formatCount(usable.tenders, 'tender') }}</span>
      <button class="button" @click="$emit('close')">Cancel</button>
      <button class="button primary" :disabled="!usable" @click="usable && $emit('pick', usable.curve)">
        Use this curve
      </button>
    </template>
  </AppDialog>
</template>
