<script setup lang="ts">
import { computed } from 'vue'
import { currencySign } from '../format/money'
import { readNumber, spellNumber, type NumberRule } from '../format/number-rule'
import { causeOf, type Save, type TypedFieldProps } from './field'
import TypedField from './TypedField.vue'

/** Left empty, it calls `clear`, or gives `undefined` if it is `optional`. */
const { modelValue, kind, min, max, above, below, optional, sign, save, clear, ...field } = defineProps<
  TypedFieldProps &
    NumberRule & {
      modelValue?: number | null
      optional?: boolean
      sign?: string
      save?: Save<number>
      clear?: Save<void>
    }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()

const shown = computed(() => (modelValue == null ? '' : spellNumber(modelValue, { kind })))

function accept(text: string): string | undefined {
  if (!text.trim() && (optional || clear)) {
    emit('update:modelValue', undefined)
    return causeOf(clear?.() ?? [])
  }
  const { value, error } = readNumber(text, { kind, min, max, above, below })
  if (error !== undefined) return error
  emit('update:modelValue', value)
  return causeOf(save?.(value) ?? [])
}
</script>

<template>
  <TypedField
    v-bind="field"
    numeric
    :shown
    :accept
    :unit="kind === 'money' ? (sign ?? currencySign()) : undefined"
  />
</template>
