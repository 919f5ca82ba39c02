<script setup lang="ts">
import { computed, ref } from 'vue'
import AppDialog from '../components/AppDialog.vue'
import { withOwnKeys } from '../format/keys'
import { glossary } from './glossary'

const search = ref('')
const terms = [...glossary.values()].sort((a, b) => a.title.localeCompare(b.title))

const found = computed(() => {
  const words = search.value.toLowerCase().split(/\s+/)
  const holds = (text: string) => words.every((word) => text.toLowerCase().includes(word))
  return terms
    .filter(({ title, text }) => holds(`${title} ${text}`))
    .sort((a, b) => Number(holds(b.title)) - Number(holds(a.title)))
})
</script>

<template>
  <AppDialog title="Glossary" :width="640">
    <input v-model="search" type="search" aria-label="Search the glossary" placeholder="Search" />
    <div class="terms" role="region" aria-label="Terms" tabindex="0">
      <dl v-if="found.length" class="stack">
        <div v-for="{ title, text } in found" :key="title + text">
          <dt>
            <strong>{{ title }}</strong>
          </dt>
          <dd class="muted">{{ withOwnKeys(text) }}</dd>
        </div>
      </dl>
      <p v-else class="muted">No term has those words.</p>
    </div>
  </AppDialog>
</template>

<style scoped>
input {
  flex: none;
}
.terms {
  height: 62vh;
  padding-right: 8px;
  overflow: auto;
}
</style>
