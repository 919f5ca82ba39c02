<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { call } from '../bridge'
import { useColours } from './colours'
import { pictureOf } from './picture'

const { canvas, title } = defineProps<{ canvas: HTMLCanvasElement; title: string }>()
const colours = useColours()

async function save() {
  await call('reports.picture', { title, png: await pictureOf(canvas, title, colours.value) })
}
</script>

<template>
  <button type="button" class="save" title="Save as PNG" :aria-label="`Save as PNG: ${title}`" @click="save">
    <ImageDown :size="15" aria-hidden="true" />
  </button>
</template>

<style scoped>
.save {
  margin-left: auto;
}
</style>
