<script setup lang="ts">
import type { Statistics } from '../../../solver/answers'
import { STATISTICS } from './statistics'

/** The cells of one table row: the figures of `year`, or without it their headings. */
const { fields = ['mean', 'median', 'q05', 'q95', 'sd', 'lossChance'] as const } = defineProps<{
  fields?: readonly (keyof typeof STATISTICS)[]
  year?: Statistics
}>()
</script>

<template>
  <template v-for="field in fields" :key="field">
    <td v-if="year" class="number">{{ STATISTICS[field].spell(year[field]) }}</td>
    <th v-else scope="col" class="number">{{ STATISTICS[field].label }}</th>
  </template>
</template>
