<script setup lang="ts">
import { formatDate } from '../format/dates'
import { parseDate } from '../format/parse-date'
import { causeOf, type Save, type TypedFieldProps } from './field'
import TypedField from './TypedField.vue'

/** The value is an ISO date. An `optional` field left empty gives `undefined`. */
const { modelValue, optional, save, ...field } = defineProps<
  TypedFieldProps & { modelValue?: string | null; optional?: boolean; save?: Save<string | undefined> }
>()
const emit = defineEmits<{ 'update:modelValue': [value: string | undefined] }>()

function accept(text: string): string | undefined {
  const { value, error } = parseDate(text)
  if (error && (text.trim() || !optional)) return error
  emit('update:modelValue', value)
  return causeOf(save?.(value) ?? [])
}
</script>

<template>
  <TypedField v-bind="field" :shown="modelValue ? formatDate(modelValue) : ''" :accept />
</template>
