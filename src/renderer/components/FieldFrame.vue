<script setup lang="ts">
import { useId } from 'vue'
import type { FieldProps } from './field'
import HelpTerm from './HelpTerm.vue'

/** A label, help and an error around any control. Bind the slot's `control` to it. */
defineProps<Omit<FieldProps, 'disabled'>>()
const id = useId()
</script>

<template>
  <div class="field">
    <div :class="hideLabel ? 'visually-hidden' : 'field-label'">
      <label :for="id">{{ label }}</label>
      <!-- Tab goes from field to field. From the keyboard, F1 has every term. -->
      <HelpTerm v-if="help" :term="help" tabindex="-1" />
    </div>
    <slot
      :control="{ id, 'aria-invalid': !!error, 'aria-describedby': error || hint ? `${id}-note` : undefined }"
    />
    <p v-if="error" :id="`${id}-note`" class="field-error" role="alert">{{ error }}</p>
    <p v-else-if="hint" :id="`${id}-note`" class="muted small">{{ hint }}</p>
  </div>
</template>
