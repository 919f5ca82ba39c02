<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { call } from '../bridge'
import { toast } from '../components/toasts'
import { useColours } from './colours'
import { pictureOf } from './picture'

const { canvas, title } = defineProps<{ canvas: HTMLCanvasElement; title: string }>()
const colours = useColours()

async function save() {
  const saved = await call('reports.picture', { title, png: await pictureOf(canvas, title, colours.value) })
  if (saved) toast(`Saved ${saved}`)
}
</script>

<template>
  <button
    type="button"
    class="button quiet icon small muted"
    title="Save as PNG"
    :aria-label="`Save as PNG: ${title}`"
    @click="save"
  >
    <ImageDown />
  </button>
</template>

<style scoped>
button {
  margin-left: auto;
}
</style>
