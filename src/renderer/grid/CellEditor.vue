<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue'

const { start } = defineProps<{ start: string; label: string }>()
const emit = defineEmits<{ finish: [text: string] }>()
const input = useTemplateRef('input')
const text = ref(start)

onMounted(() => input.value?.focus())

/** Switching to another window, to look a figure up, leaves the cell open. */
const leave = () => document.activeElement !== input.value && emit('finish', text.value)
</script>

<template>
  <input
    ref="input"
    v-model="text"
    type="text"
    :aria-label="label"
    @change="$event.isTrusted || emit('finish', text)"
    @blur="leave"
  />
</template>

<style scoped>
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  padding: 0 5px;
  border-radius: 0;
  color: var(--text);
  text-align: inherit;
}
</style>
