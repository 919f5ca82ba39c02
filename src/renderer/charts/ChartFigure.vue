<script setup lang="ts">
import { computed, inject, useTemplateRef, watch } from 'vue'
import { ON_PAPER, useColours } from './colours'
import SavePicture from './SavePicture.vue'
import { drawChart, type ChartConfig } from './setup'

const {
  title,
  summary,
  config,
  height = 220,
} = defineProps<{
  title: string
  /** What the chart shows, for those who cannot see it. */
  summary: string
  config: ChartConfig
  height?: number
}>()

const onPaper = inject(ON_PAPER, false)
const colours = useColours()
const canvas = useTemplateRef('canvas')
const name = computed(() => `${title}. ${summary}`)

watch(
  [canvas, () => config, colours],
  ([target], _before, onCleanup) => {
    if (!target) return
    const chart = drawChart(target, config, colours.value, onPaper)
    onCleanup(() => chart.destroy())
  },
  { flush: 'post' },
)
</script>

<template>
  <figure class="chart">
    <figcaption>
      <span class="chart-title">{{ title }}</span>
      <slot name="beside-title" />
      <SavePicture v-if="!onPaper && canvas" :canvas :title />
    </figcaption>
    <div class="plot" :style="{ height: `${height}px` }">
      <canvas ref="canvas" role="img" :aria-label="name" />
    </div>
  </figure>
</template>

<style scoped>
.chart {
  min-width: 0;
  margin: 0;
  break-inside: avoid;
}
figcaption {
  display: flex;
  gap: 8px;
  align-items: center;
  min-height: 24px;
}
.chart-title {
  overflow: hidden;
  font-weight: 600;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.plot {
  position: relative;
}
</style>
