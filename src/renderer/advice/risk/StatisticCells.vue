<script setup lang="ts">
import { computed } from 'vue'
import type { Statistics } from '../../../solver/answers'
import { STATISTICS } from './statistics'

/** The cells of one table row: the figures of `year`, or without it their headings. */
const { fields = ['mean', 'median', 'q05', 'q95', 'sd', 'lossChance'] as const, overhead } = defineProps<{
  fields?: readonly (keyof typeof STATISTICS)[]
  year?: Statistics
  /** With one, the chance of covering it takes the place of the chance of a loss. */
  overhead?: number
}>()

const shown = computed(() =>
  fields.map((field) => (field === 'lossChance' && overhead !== undefined ? 'coverChance' : field)),
)
</script>

<template>
  <template v-for="field in shown" :key="field">
    <td v-if="year" class="number">{{ STATISTICS[field].spell(year[field] ?? 0) }}</td>
    <th v-else scope="col" class="number">{{ STATISTICS[field].label }}</th>
  </template>
</template>
