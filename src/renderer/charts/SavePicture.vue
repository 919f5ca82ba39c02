<script setup lang="ts">
import { ImageDown } from '@lucide/vue'
import { call } from '../bridge'
import IconButton from '../components/IconButton.vue'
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
  <IconButton
    class="small muted"
    :icon="ImageDown"
    :label="`Save as PNG: ${title}`"
    tip="Save as PNG"
    @click="save"
  />
</template>

<style scoped>
button {
  margin-left: auto;
}
</style>
