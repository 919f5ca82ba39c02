<script setup lang="ts">
import { computed, watch } from 'vue'
import { usePortfolioStore } from '../stores/portfolio'
import BidDialog from './BidDialog.vue'
import type { Recording } from './recording'
import ResultDialog from './ResultDialog.vue'

const { recording } = defineProps<{ recording: Recording }>()
const emit = defineEmits<{ close: [] }>()
const store = usePortfolioStore()
const tender = computed(() => store.portfolio.tenders.find(({ id }) => id === recording.tender))

// Undo works from the menu while a dialog is open, and may take the tender away.
watch(tender, (found) => found || emit('close'))
</script>

<template>
  <template v-if="tender">
    <BidDialog v-if="recording.step === 'bid'" :tender :own-price="recording.price" @close="emit('close')" />
    <ResultDialog v-else :tender :suggested="recording.result" @close="emit('close')" />
  </template>
</template>
