<script setup lang="ts">
import { X } from '@lucide/vue'
import { DialogContent, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui'
import { onUnmounted } from 'vue'
import { commitTyping } from '../shell/typing'

/** Open while it is mounted: show it with `v-if`, and put its buttons in the `footer` slot. */
const { width = 480 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()

function close(): void {
  commitTyping()
  emit('close')
}

function focusFirstField(event: Event): void {
  const field = (event.target as HTMLElement).querySelector<HTMLElement>(
    'input:enabled, select:enabled, textarea, [data-first-focus]',
  )
  if (!field) return
  event.preventDefault()
  field.focus()
}

/** Saving often removes the button that opened the dialog, and the focus would have nowhere to go back to. */
onUnmounted(() =>
  requestAnimationFrame(() => {
    const heading = document.querySelector<HTMLElement>('main h1')
    if (!heading || document.activeElement !== document.body) return
    heading.tabIndex = -1
    heading.focus({ preventScroll: true })
  }),
)
</script>

<template>
  <DialogRoot open @update:open="close">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent
        class="dialog"
        :style="{ width: `${width}px` }"
        :aria-describedby="undefined"
        @interact-outside.prevent
        @open-auto-focus="focusFirstField"
      >
        <DialogTitle class="dialog-title truncate">{{ title }}</DialogTitle>
        <div class="dialog-body stack"><slot /></div>
        <div v-if="$slots.footer" class="dialog-footer row"><slot name="footer" /></div>
        <button class="dialog-close button quiet icon" aria-label="Close dialog" @click="close"><X /></button>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: rgb(10 14 20 / 45%);
}
.dialog {
  position: fixed;
  top: 50%;
  left: 50%;
  z-index: 20;
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 32px);
  max-height: calc(100vh - 32px);
  border: 1px solid var(--border);
  border-radius: 8px;
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow);
  translate: -50% -50%;
}
.dialog-title {
  flex: none;
  padding: 12px 48px 4px 16px;
  font-size: 15px;
}
.dialog-body {
  position: relative;
  padding: 8px 16px 16px;
  overflow: auto;
}
.dialog-footer {
  justify-content: flex-end;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
}
.dialog-close {
  position: absolute;
  top: 9px;
  right: 9px;
}
</style>
