<script setup lang="ts">
import { computed, type Component } from 'vue'
import { call } from './bridge'
import ToastList from './components/ToastList.vue'
import { onMenu } from './shell/menu'
import { SCREENS } from './shell/screens'
import SideBar from './shell/SideBar.vue'
import { commitTyping } from './shell/typing'
import { usePortfolioStore } from './stores/portfolio'
import { useSavingStore } from './stores/saving'
import { useShellStore } from './stores/shell'

const screens = import.meta.glob<Component>('./screens/*/*Screen.vue', { eager: true, import: 'default' })
const hosts = import.meta.glob<Component>(['./importing/ImportHost.vue', './reports/ReportActions.vue'], {
  eager: true,
  import: 'default',
})
const status = import.meta.glob<Component>('./screens/plan/PlanStatus.vue', {
  eager: true,
  import: 'default',
})

const shell = useShellStore()
const store = usePortfolioStore()
const saving = useSavingStore()
const screen = computed(
  () => Object.entries(screens).find(([path]) => path.includes(`/${shell.screen}/`))?.[1],
)

for (const { name } of SCREENS) onMenu(`go:${name}`, () => shell.go(name))
for (const theme of ['system', 'light', 'dark'] as const)
  onMenu(`theme:${theme}`, () => shell.remember({ theme }))
onMenu('undo', store.undo)
onMenu('redo', store.redo)
window.bidpath.on('closing', async () => {
  commitTyping()
  await call('app.readyToClose', { unsaved: !(await saving.flush()) })
})
void shell.start()
</script>

<template>
  <div v-if="shell.ready" class="app">
    <SideBar />
    <header class="row">
      <strong>{{ store.portfolio.name }}</strong>
      <span role="status" class="muted">{{
        saving.state === 'saved' ? 'Saved' : saving.failure || 'Saving…'
      }}</span>
      <div v-if="store.id !== null" class="actions">
        <component :is="part" v-for="(part, path) in status" :key="path" />
      </div>
    </header>
    <main :key="`${shell.screen} ${store.id}`"><component :is="screen" /></main>
    <component :is="host" v-for="(host, path) in hosts" :key="path" />
  </div>
  <ToastList />
</template>

<style scoped>
.app {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 148px minmax(0, 1fr);
  height: 100vh;
}
nav {
  grid-row: span 2;
}
header {
  min-height: 44px;
  padding: 0 16px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
main {
  position: relative;
  overflow: auto;
}
</style>
