<script setup lang="ts">
import { computed, ref } from 'vue'
import { call } from '../../bridge'
import AppDialog from '../../components/AppDialog.vue'
import { useHistoryQuery } from '../../stores/history'

const { name } = defineProps<{ name: string }>()
const emit = defineEmits<{ close: [] }>()

const EVERYTHING = {}
const SHOWN = 8
const search = ref('')
const found = useHistoryQuery('history.rivals', () => ({
  filter: EVERYTHING,
  search: search.value,
  page: 0,
  order: 'bids',
}))
const others = computed(() => found.shown?.rows.filter((rival) => rival.name !== name).slice(0, SHOWN))

async function merge(into: string): Promise<void> {
  await call('history.merge', { name, into })
  emit('close')
}
</script>

<template>
  <AppDialog :title="`Merge “${name}” into…`" @close="emit('close')">
    <p class="muted">Its bids will count under the name that you pick. “Separate” undoes it.</p>
    <input
      v-model="search"
      type="search"
      aria-label="Find the other name"
      placeholder="Find the other name"
    />
    <button v-for="rival in others" :key="rival.name" class="link" @click="merge(rival.name)">
      {{ rival.name }}
    </button>
    <p v-if="others?.length === 0" class="muted">No other rival has that name.</p>
  </AppDialog>
</template>
