<script setup lang="ts">
import { ref } from 'vue'
import { requestFor, type CurveUser } from '../../history/stale-curves'
import type { RivalCurve } from '../../portfolio/schema'
import CurveDialog from './CurveDialog.vue'

/** Without an estimate, as for the defaults of new tenders, the curve is a typical tender's. */
defineProps<{ tender: CurveUser }>()
const emit = defineEmits<{ pick: [curve: RivalCurve] }>()
const choosing = ref(false)

function pick(curve: RivalCurve): void {
  choosing.value = false
  emit('pick', curve)
}
</script>

<template>
  <button type="button" class="button small" @click="choosing = true">Take rivals from the history…</button>
  <CurveDialog v-if="choosing" :start="requestFor(tender)" @pick="pick" @close="choosing = false" />
</template>
