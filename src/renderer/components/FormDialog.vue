<script setup lang="ts">
import { nextTick, ref, useId, useTemplateRef } from 'vue'
import type { Problem } from '../../feedback/problem'
import { commitTyping } from '../shell/typing'
import AppDialog from './AppDialog.vue'
import { causeOf } from './field'
import { messageOf } from './toasts'

/**
 * A dialog whose `action` runs once no field shows an error. It closes unless that answers with problems.
 * Without an action it is live: its fields save as they are left.
 */
const props = defineProps<{
  title: string
  width?: number
  actionLabel: string
  action?: () => Problem[] | void | Promise<Problem[] | void>
  danger?: boolean
}>()
const emit = defineEmits<{ close: [] }>()
const id = useId()
const form = useTemplateRef('form')
const failure = ref<string>()
const busy = ref(false)
const touched = ref(false)

async function submit(): Promise<void> {
  commitTyping()
  for (const field of form.value?.querySelectorAll('input[aria-required]') ?? []) {
    field.dispatchEvent(new Event('demand'))
  }
  await nextTick()
  const refused = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]')
  if (refused || busy.value) return refused?.focus()
  busy.value = true
  try {
    failure.value = causeOf((await props.action?.()) ?? [])
  } catch (error) {
    failure.value = messageOf(error)
  }
  busy.value = false
  if (!failure.value) emit('close')
}
</script>

<template>
  <AppDialog :title :width @close="emit('close')">
    <form
      :id
      ref="form"
      class="stack"
      :data-live="!action || undefined"
      :data-unsaved="(action && touched) || undefined"
      @input="touched = true"
      @paste.capture="touched = true"
      @change="failure = undefined"
      @submit.prevent="action && submit()"
    >
      <slot />
    </form>
    <p v-if="failure" class="notice danger" role="alert">{{ failure }}</p>
    <template #footer>
      <slot name="footer" />
      <!-- Leaving a field can reshape the form, which would move a button from under the pointer. -->
      <div class="actions" @mousedown.prevent>
        <button v-if="action" class="button" @click="emit('close')">Cancel</button>
        <button v-if="action" class="button" :class="danger ? 'danger' : 'primary'" :form="id">
          {{ actionLabel }}
        </button>
        <button v-else class="button primary" @click="submit">{{ actionLabel }}</button>
      </div>
    </template>
  </AppDialog>
</template>
