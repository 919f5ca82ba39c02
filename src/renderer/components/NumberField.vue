<script setup lang="ts">
import { computed } from 'vue'
import { currencySign } from '../format/money'
import { formatTyped } from '../format/numbers'
import { parseNumber, type NumberKind } from '../format/parse-number'
import { causeOf, type Save, type TypedFieldProps } from './field'
import TypedField from './TypedField.vue'

/** A percentage's value is a share: 12% is 0.12. An `optional` field left empty gives `undefined`. */
const {
  modelValue,
  kind = 'number',
  optional,
  min = -Infinity,
  max = Infinity,
  above = -Infinity,
  below = Infinity,
  save,
  ...field
} = defineProps<
  TypedFieldProps & {
    modelValue?: number | null
    kind?: NumberKind
    optional?: boolean
    min?: number
    max?: number
    above?: number
    below?: number
    save?: Save<number>
    clear?: Save<void>
  }
>()
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>()

const spell = (value: number): string =>
  formatTyped(
    Number(value.toPrecision(kind === 'percent' ? 10 : 15)),
    kind === 'percent' ? 'percent' : 'decimal',
  )
const shown = computed(() => (modelValue == null ? '' : spell(modelValue)))
const passed = computed(() => ({ ...field, clear: undefined }))

function accept(text: string): string | undefined {
  if (!text.trim() && (optional || field.clear)) {
    emit('update:modelValue', undefined)
    return causeOf(field.clear?.() ?? [])
  }
  const { value, error } = parseNumber(text, kind)
  if (error !== undefined) return error
  if (value < min) return `Must be at least ${spell(min)}.`
  if (value > max) return `Must be at most ${spell(max)}.`
  if (value <= above) return `Must be more than ${spell(above)}.`
  if (value >= below) return `Must be less than ${spell(below)}.`
  emit('update:modelValue', value)
  return causeOf(save?.(value) ?? [])
}
</script>

<template>
  <TypedField v-bind="passed" numeric :shown :accept :unit="kind === 'money' ? currencySign() : undefined" />
</template>
