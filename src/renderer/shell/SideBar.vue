<script setup lang="ts">
import { group } from 'd3-array'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import { SCREENS } from './screens'

const shell = useShellStore()
const store = usePortfolioStore()
const groups = group(SCREENS, (screen) => screen.group)
</script>

<template>
  <nav aria-label="Screens">
    <p class="brand">Bidpath</p>
    <template v-for="[heading, screens] in groups" :key="heading">
      <p v-if="heading" class="heading">{{ heading }}</p>
      <button
        v-for="{ name, title, icon, shared } in screens"
        :key="name"
        :aria-current="shell.screen === name ? 'page' : undefined"
        :disabled="!shared && store.id === null"
        @click="shell.go(name)"
      >
        <component :is="icon" />{{ title }}
      </button>
    </template>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 1px;
  padding: 0 8px 8px;
  overflow-y: auto;
  border-right: 1px solid var(--border);
  background: var(--surface);
}
.brand {
  padding: 0 8px;
  color: var(--accent);
  font-size: 16px;
  font-weight: 700;
  line-height: 44px;
}
.heading {
  padding: 12px 8px 3px;
  color: var(--text-muted);
  font-size: 11px;
}
button {
  display: flex;
  flex: none;
  align-items: center;
  gap: 7px;
  height: 30px;
  padding: 0 0 0 8px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  cursor: pointer;
}
button:hover:enabled {
  background: var(--hover);
}
button[aria-current]:enabled {
  background: var(--accent-soft);
  color: var(--accent);
  font-weight: 600;
}
</style>
