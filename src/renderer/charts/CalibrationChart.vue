<script setup lang="ts">
import { computed } from 'vue'
import { chanceAxis } from './axes'
import ChartFigure from './ChartFigure.vue'
import { useColours } from './colours'
import type { ChartConfig } from './setup'

/** A reliability diagram: for each level of chance that was given, the share that really won. */
const { calibration, label } = defineProps<{
  calibration: { said: number; won: number }[]
  label: string
  summary: string
  height: number
}>()
const colours = useColours()

const config = computed((): ChartConfig => {
  const { accent, neutral } = colours.value
  const points = calibration.map(({ said, won }) => ({ x: said, y: won }))
  const perfect = [0, 1].map((chance) => ({ x: chance, y: chance }))
  return {
    type: 'line',
    data: {
      datasets: [
        { label, data: points, borderColor: accent, backgroundColor: accent, pointRadius: 3, clip: false },
        {
          label: 'Perfect',
          data: perfect,
          borderColor: neutral,
          backgroundColor: 'transparent',
          borderDash: [4, 3],
          borderWidth: 1,
        },
      ],
    },
    options: {
      scales: { x: chanceAxis('It said'), y: chanceAxis('Were won') },
      plugins: { legend: { position: 'right' } },
    },
  }
})
</script>

<template>
  <ChartFigure title="What it said, and what happened" :summary :config :height />
</template>
