<script setup lang="ts">
import { computed } from 'vue'
import type { FilePreview } from '../../ipc/commands/imports'
import type { ImportFile } from './files'
import { useImportStore } from './store'

const { file, stop } = defineProps<{ file: ImportFile; stop: NonNullable<FilePreview['stop']> }>()
const importing = useImportStore()
const place = computed(() => stop.place && `${stop.place[0].toUpperCase()}${stop.place.slice(1)}: `)
</script>

<template>
  <div class="notice" :class="stop.choices ? 'warning' : 'danger'">
    <p role="alert">
      <strong>{{ place }}</strong>{{ stop.cause }}
    </p>
    <div v-if="stop.choices?.length" class="row">
      <button
        v-for="{ label, answer } in stop.choices"
        :key="label"
        class="button"
        @click="importing.answer(file, answer)"
      >
        {{ label }}
      </button>
    </div>
  </div>
</template>

<style scoped>
p {
  width: 100%;
}
</style>
