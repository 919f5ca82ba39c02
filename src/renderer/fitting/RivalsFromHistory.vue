<script setup lang="ts">
import { ref } from 'vue'
import { requestFor } from '../../history/stale-curves'
import type { RivalCurve, Rivals } from '../../portfolio/schema'
import CurveDialog from './CurveDialog.vue'

/** Without an estimate, as for the defaults of new tenders, the curve is a typical tender's. */
defineProps<{ tender: { estimate?: number; rivals: Rivals } }>()
const emit = defineEmits<{ pick: [curve: RivalCurve] }>()
const choosing = ref(false)

function pick(curve: RivalCurve): void {
  choosing.value = false
  emit('pick', curve)
}
</script>

<template>
  <div>
    <button type="button" class="button small" @click="choosing = true">Take rivals from the history…</button>
    <CurveDialog v-if="choosing" :start="requestFor(tender)" @pick="pick" @close="choosing = false" />
  </div>
</template>
