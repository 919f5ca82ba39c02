<script setup lang="ts">
import { computed, onBeforeUnmount, ref, useId, useTemplateRef, watch } from 'vue'
import type { TypedFieldProps } from './field'
import FieldFrame from './FieldFrame.vue'
import { toast } from './toasts'

/** Text that stands for a value. What `accept` refuses stays in the field, with the reason. */
const props = defineProps<
  TypedFieldProps & {
    shown: string
    unit?: string
    numeric?: boolean
    accept: (text: string) => string | undefined
  }
>()
const typed = ref<string>()
const refusal = ref<string>()
const input = useTemplateRef('input')
const unsaved = computed(() => !props.live && !!typed.value && !!refusal.value)
const listId = useId()
let handedIn = true

function revert(): void {
  typed.value = refusal.value = undefined
  handedIn = true
}

function commit(): void {
  if (typed.value === undefined || handedIn) return
  handedIn = true
  refusal.value = props.accept(typed.value)
  if (!refusal.value) revert()
}

/** Refused text is worth another try, since the field that it clashed with may have changed. */
function retry(): void {
  handedIn = false
  commit()
}

function type(event: Event): void {
  typed.value = (event.target as HTMLInputElement).value
  handedIn = false
  // Text put back as it was is not an edit, so the next undo is the portfolio's.
  if (!props.live && typed.value === props.shown) revert()
  else if (props.live && !props.accept(typed.value)) refusal.value = undefined
}

function escape(event: KeyboardEvent): void {
  if (typed.value === undefined) return
  event.stopPropagation()
  revert()
}

onBeforeUnmount(() => {
  // Leaving the screen may be what handed the text in, so its error was never seen. Cancel means to drop it.
  if (unsaved.value && !input.value?.closest('form:not([data-live])'))
    toast(`${props.label} was not changed. ${refusal.value}`, { tone: 'danger' })
  // Removal blurs the field, and by then its text may belong to a portfolio that is no longer open.
  revert()
})
watch(
  () => props.shown,
  () => handedIn && revert(),
)
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :help :hint :error="refusal ?? error">
    <div class="typed">
      <input
        ref="input"
        v-bind="control"
        type="text"
        :class="{ number: numeric }"
        :style="unit && { paddingLeft: `calc(${unit.length}ch + 16px)` }"
        :value="typed ?? shown"
        :data-settled="typed === undefined || undefined"
        :data-unsaved="unsaved || undefined"
        :aria-required="required || undefined"
        :list="suggestions?.length ? listId : undefined"
        :placeholder
        :disabled
        @input="type"
        @demand="refusal ??= shown || typed ? undefined : 'This is needed.'"
        @change="commit"
        @blur="retry"
        @keydown.enter="retry"
        @keydown.esc="escape"
      />
      <datalist v-if="suggestions?.length" :id="listId">
        <option v-for="text in suggestions" :key="text" :value="text" />
      </datalist>
      <span v-if="unit" class="muted" aria-hidden="true">{{ unit }}</span>
    </div>
  </FieldFrame>
</template>

<style scoped>
.typed {
  position: relative;
}
input {
  width: 100%;
}
span {
  position: absolute;
  left: 8px;
  line-height: var(--control-height);
  pointer-events: none;
}
</style>
