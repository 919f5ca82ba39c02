<script setup lang="ts" generic="Value extends string | number | null | undefined">
import { nextTick, ref } from 'vue'
import { causeOf, type FieldProps, type Save } from './field'
import FieldFrame from './FieldFrame.vue'

const props = defineProps<
  FieldProps & { modelValue: Value; options: readonly { value: Value; label: string }[]; save?: Save<Value> }
>()
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>()
const refusal = ref<string>()

async function choose(event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement
  const { value } = props.options[select.selectedIndex]
  emit('update:modelValue', value)
  refusal.value = causeOf(props.save?.(value) ?? [])
  await nextTick()
  select.selectedIndex = props.options.findIndex((option) => option.value === props.modelValue)
}
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :help :hint :error="refusal ?? error">
    <select v-bind="control" :disabled @change="choose">
      <option
        v-for="(option, index) in options"
        :key="index"
        :value="option.value ?? ''"
        :selected="option.value === modelValue"
      >
        {{ option.label }}
      </option>
    </select>
  </FieldFrame>
</template>
