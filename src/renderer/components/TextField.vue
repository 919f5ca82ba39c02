<script setup lang="ts">
import { causeOf, type Save, type TypedFieldProps } from './field'
import TypedField from './TypedField.vue'

const { modelValue, save, ...field } = defineProps<
  TypedFieldProps & { modelValue?: string | null; save?: Save<string> }
>()
const emit = defineEmits<{ 'update:modelValue': [value: string] }>()

function accept(text: string): string | undefined {
  emit('update:modelValue', text.trim())
  return causeOf(save?.(text.trim()) ?? [])
}
</script>

<template>
  <TypedField v-bind="field" :shown="modelValue ?? ''" :accept />
</template>
