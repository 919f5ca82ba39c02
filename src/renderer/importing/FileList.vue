<script setup lang="ts">
import { formatCount } from '../format/numbers'
import type { ImportFile } from './files'

defineProps<{ files: ImportFile[]; chosen: number }>()
defineEmits<{ choose: [id: number] }>()

function stateOf({ stale, preview }: ImportFile): [words: string, tone?: string] {
  if (stale) return ['Waiting']
  if (preview?.stop?.choices) return ['Needs an answer', 'warning']
  if (!preview || preview.stop) return ['Cannot be read', 'danger']
  return [formatCount(preview.counts.tenders, 'tender'), 'success']
}
</script>

<template>
  <ul aria-label="Files">
    <li v-for="file in files" :key="file.id">
      <button :aria-current="file.id === chosen" :title="file.name" @click="$emit('choose', file.id)">
        <span class="truncate">{{ file.name }}</span>
        <span class="badge" :class="stateOf(file)[1]">{{ stateOf(file)[0] }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  flex: none;
  width: 210px;
  margin: 0;
  padding: 2px 10px 2px 2px;
  overflow: auto;
  border-right: 1px solid var(--border);
  list-style: none;
}
button {
  display: grid;
  justify-items: start;
  gap: 2px;
  width: 100%;
  padding: 6px 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}
.truncate {
  max-width: 100%;
}
button:hover {
  background: var(--hover);
}
button[aria-current='true'] {
  background: var(--accent-soft);
}
</style>
