<script setup lang="ts">
import { ArrowDown, ArrowDownToLine, ArrowUp, Copy, Maximize2, SquarePen, Trash2 } from '@lucide/vue'
import HelpTerm from '../components/HelpTerm.vue'
import IconButton from '../components/IconButton.vue'
import { withOwnKeys } from '../format/keys'
import type { GridCommands } from './commands'

defineProps<{ commands: GridCommands; hasTender: boolean }>()
defineEmits<{ open: []; used: [] }>()
const tall = defineModel<boolean>('tall')
</script>

<template>
  <div class="toolbar">
    <div role="group" aria-label="Selected tenders" class="toolbar" @click="$emit('used')">
      <button
        class="button quiet"
        :title="withOwnKeys('Ctrl+Enter')"
        :disabled="!hasTender"
        @click.stop="$emit('open')"
      >
        <SquarePen />Open tender
      </button>
      <IconButton
        :icon="ArrowDownToLine"
        label="Fill down"
        :tip="withOwnKeys('Fill down (Ctrl+D)')"
        :disabled="!commands.filledRows.value.length"
        @click="commands.fillDown"
      />
      <IconButton
        :icon="ArrowUp"
        label="Move up"
        :tip="withOwnKeys('Move up (Alt+↑)')"
        :disabled="!hasTender"
        @click="commands.move(-1)"
      />
      <IconButton
        :icon="ArrowDown"
        label="Move down"
        :tip="withOwnKeys('Move down (Alt+↓)')"
        :disabled="!hasTender"
        @click="commands.move(1)"
      />
      <IconButton :icon="Copy" label="Duplicate" :disabled="!hasTender" @click="commands.duplicate" />
      <IconButton
        :icon="Trash2"
        label="Delete rows"
        :disabled="!commands.filledRows.value.length"
        @click="commands.remove"
      />
    </div>
    <IconButton :icon="Maximize2" label="Tall grid" :aria-pressed="!!tall" @click="tall = !tall" />
    <HelpTerm term="grid-keys" />
  </div>
</template>

<style scoped>
.toolbar {
  display: flex;
  align-items: center;
  gap: 2px;
}
</style>
