<script setup lang="ts">
import { computed, type Component } from 'vue'
import ToastList from './components/ToastList.vue'
import { toast } from './components/toasts'
import AdviceChangesDialog from './fitting/AdviceChangesDialog.vue'
import { useRefitStore } from './fitting/refit-store'
import { region } from './format/locale'
import GlossaryDialog from './help/GlossaryDialog.vue'
import ImportHost from './importing/ImportHost.vue'
import ReportActions from './reports/ReportActions.vue'
import NewPortfolioDialog from './forms/NewPortfolioDialog.vue'
import { useClosing } from './shell/closing'
import { useFileDrop } from './shell/file-drop'
import FormatsDialog from './shell/FormatsDialog.vue'
import { useMenuActions } from './shell/menu-actions'
import SideBar from './shell/SideBar.vue'
import TopBar from './shell/TopBar.vue'
import { useUndo } from './shell/undo'
import { usePortfolioStore } from './stores/portfolio'
import { useShellStore } from './stores/shell'

const screens = import.meta.glob<Component>('./screens/*/*Screen.vue', { eager: true, import: 'default' })

const shell = useShellStore()
const store = usePortfolioStore()
const refit = useRefitStore()
const screen = computed(
  () => Object.entries(screens).find(([path]) => path.includes(`/${shell.screen}/`))?.[1],
)

useMenuActions()
useClosing()
useUndo()
useFileDrop()
window.bidpath.on('notice', (message) => toast(message, { tone: 'danger', topic: 'notice' }))
void shell.start()
</script>

<template>
  <div v-if="shell.ready" class="app">
    <SideBar />
    <TopBar @help="shell.dialog = 'glossary'" />
    <main :key="`${shell.screen} ${store.id} ${region.numbers} ${region.dates}`">
      <component :is="screen" />
    </main>
    <NewPortfolioDialog v-if="shell.dialog === 'new-portfolio'" @close="shell.dialog = undefined" />
    <GlossaryDialog v-if="shell.dialog === 'glossary'" @close="shell.dialog = undefined" />
    <FormatsDialog v-if="shell.dialog === 'formats'" @close="shell.dialog = undefined" />
    <AdviceChangesDialog v-if="refit.shown" :refit="refit.shown" @close="refit.shown = undefined" />
    <ImportHost />
    <ReportActions />
  </div>
  <ToastList />
</template>

<style scoped>
.app {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 132px minmax(0, 1fr);
  height: 100vh;
}
nav {
  grid-row: span 2;
}
main {
  position: relative;
  overflow: auto;
}
</style>
