<script setup lang="ts">
import { nextTick, ref } from 'vue'
import { causeOf, type Save } from './field'
import HelpTerm from './HelpTerm.vue'

const props = defineProps<{
  label: string
  modelValue?: boolean
  help?: string
  disabled?: boolean
  save?: Save<boolean>
}>()
const emit = defineEmits<{ 'update:modelValue': [value: boolean] }>()
const refusal = ref<string>()

async function toggle(event: Event): Promise<void> {
  const box = event.target as HTMLInputElement
  emit('update:modelValue', box.checked)
  refusal.value = causeOf(props.save?.(box.checked) ?? [])
  await nextTick()
  box.checked = props.modelValue
}
</script>

<template>
  <div>
    <span class="check">
      <label class="check"
        ><input type="checkbox" :checked="modelValue" :disabled @change="toggle" />{{ label }}</label
      >
      <HelpTerm v-if="help" :term="help" />
    </span>
    <p v-if="refusal" class="field-error" role="alert">{{ refusal }}</p>
  </div>
</template>
