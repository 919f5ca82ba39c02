<script setup lang="ts">
import { ref, useId } from 'vue'
import type { FieldProps } from '../components/field'
import FieldFrame from '../components/FieldFrame.vue'
import { useHistoryQuery } from '../stores/history'

/** A bidder's name, with the history's own spellings offered as it is typed. */
defineProps<Omit<FieldProps, 'disabled'> & { placeholder?: string }>()
const name = defineModel<string>({ required: true })
defineEmits<{ entered: [] }>()

const EVERYTHING = {}
const list = useId()
const focused = ref(false)
const known = useHistoryQuery('history.rivals', () =>
  focused.value ? { filter: EVERYTHING, search: name.value, page: 0, order: 'bids' } : null,
)
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hide-label :help :hint :error>
    <input
      v-model="name"
      v-bind="control"
      type="text"
      maxlength="1000"
      :list
      :placeholder
      @focus="focused = true"
      @blur="focused = false"
      @change="$emit('entered')"
      @keydown.enter="$emit('entered')"
    />
    <datalist :id="list">
      <option v-for="rival in known.shown?.rows" :key="rival.name" :value="rival.name" />
    </datalist>
  </FieldFrame>
</template>
