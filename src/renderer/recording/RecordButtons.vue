<script setup lang="ts">
import { computed } from 'vue'
import { labelOf } from '../../portfolio/label'
import type { Tender } from '../../portfolio/schema'
import type { Recording } from './recording'

const { tender } = defineProps<{ tender: Tender }>()
const emit = defineEmits<{ record: [recording: Recording] }>()

const labels = computed(() => ({
  bid: tender.submitted ? 'Correct bid' : 'Record bid',
  result: tender.outcome ? 'Correct result' : 'Record result',
}))
</script>

<template>
  <button
    v-for="(label, step) in labels"
    :key="step"
    class="button small"
    :aria-label="`${label} for ${labelOf(tender)}`"
    @click="emit('record', { step, tender: tender.id })"
  >
    {{ label }}
  </button>
</template>

<style scoped>
.button + .button {
  margin-left: 6px;
}
</style>
