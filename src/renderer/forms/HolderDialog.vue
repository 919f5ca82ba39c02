<script setup lang="ts">
import JobDialog from './JobDialog.vue'
import StreamDialog from './streams/StreamDialog.vue'
import TenderDialog from './TenderDialog.vue'
import type { Holder } from './work/work-edit'

const DIALOGS = { tenders: TenderDialog, committed: JobDialog, unadvertised: StreamDialog }

/** The form of a tender, a job in hand or a stream. */
defineProps<{ holder: Holder }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <component :is="DIALOGS[holder.list]" :id="holder.id" @close="$emit('close')" />
</template>
