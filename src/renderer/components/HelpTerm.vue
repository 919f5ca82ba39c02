<script setup lang="ts">
import { CircleQuestionMark } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { computed } from 'vue'
import { withOwnKeys } from '../format/keys'
import { glossary } from '../help/glossary'

/** Explains a term from `help/terms/`: as a question mark, or as the slot's words, underlined. */
const { term } = defineProps<{ term: string }>()
defineOptions({ inheritAttrs: false })
const entry = computed(() => glossary.get(term))
</script>

<template>
  <PopoverRoot v-if="entry">
    <PopoverTrigger v-if="$slots.default" v-bind="$attrs" type="button" class="help-words"
      ><slot
    /></PopoverTrigger>
    <PopoverTrigger v-else v-bind="$attrs" type="button" class="help-mark" :title="`Help: ${entry.title}`">
      <CircleQuestionMark />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="help-popover" :side-offset="4" :collision-padding="8">
        <strong>{{ entry.title }}</strong>
        <p>{{ withOwnKeys(entry.text) }}</p>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
  <slot v-else />
</template>

<style>
.help-words,
.help-mark {
  padding: 0;
  border: 0;
  background: none;
  text-align: inherit;
  cursor: help;
}
.help-words {
  text-decoration: underline dotted var(--border-strong);
  text-underline-offset: 3px;
}
.help-mark {
  display: inline-flex;
  padding: 2px;
  color: var(--text-muted);
  vertical-align: -2px;
}
.help-mark svg.lucide {
  width: 13px;
  height: 13px;
}
.help-popover {
  z-index: 30;
  width: 320px;
  padding: 10px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  outline: 0;
  background: var(--surface);
  box-shadow: var(--shadow);
}
</style>
