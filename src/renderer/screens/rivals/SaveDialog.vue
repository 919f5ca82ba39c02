<script setup lang="ts">
import { nextTick, ref, useTemplateRef } from 'vue'
import AppDialog from '../../components/AppDialog.vue'
import { messageOf } from '../../components/toasts'
import { commitTyping } from '../../shell/typing'

/** Fields that are saved together. `checked` asks them to show what is missing; while any shows an error, nothing is saved. */
const { save } = defineProps<{ title: string; width?: number; save: () => Promise<unknown> }>()
const emit = defineEmits<{ close: [] }>()

const form = useTemplateRef('form')
const checked = ref(false)
const saving = ref(false)
const failure = ref('')

async function submit(): Promise<void> {
  if (saving.value) return
  commitTyping()
  checked.value = true
  failure.value = ''
  await nextTick()
  const faulty = form.value?.querySelector<HTMLElement>('[aria-invalid=true]')
  if (faulty) return faulty.focus()
  saving.value = true
  try {
    await save()
    emit('close')
  } catch (error) {
    failure.value = messageOf(error)
  } finally {
    saving.value = false
  }
}
</script>

<template>
  <AppDialog :title :width @close="emit('close')">
    <div ref="form" class="stack"><slot :checked /></div>
    <p v-if="failure" class="notice danger" role="alert">{{ failure }}</p>
    <template #footer>
      <button class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" @click="submit">Save</button>
    </template>
  </AppDialog>
</template>
