<script setup lang="ts">
import { Check, BookOpen, Redo2, Undo2 } from '@lucide/vue'
import { useTitle } from '@vueuse/core'
import { computed } from 'vue'
import IconButton from '../components/IconButton.vue'
import { formatCount } from '../format/numbers'
import { countUnread } from '../grid/unread-cells'
import { usePortfolioStore } from '../stores/portfolio'
import { useSavingStore } from '../stores/saving'
import { useShellStore } from '../stores/shell'
import PlanStatus from './PlanStatus.vue'
import { exportPortfolio } from './portfolio-files'
import { travel } from './undo'

const STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' }

defineEmits<{ help: [] }>()
const store = usePortfolioStore()
const saving = useSavingStore()
const shell = useShellStore()
const unread = computed(() => countUnread(store))
useTitle(() => [store.portfolio.name, 'Bidpath'].filter(Boolean).join(' – '))
</script>

<template>
  <header>
    <div class="bar">
      <template v-if="store.id !== null">
        <strong class="truncate">{{ store.portfolio.name || 'Untitled' }}</strong>
        <span
          role="status"
          aria-label="Save state"
          class="state small"
          :class="saving.state === 'failed' ? 'bad' : 'muted'"
        >
          <Check v-if="saving.state === 'saved'" />{{ STATES[saving.state] }}
        </span>
        <button
          v-if="unread"
          class="badge danger"
          title="The pipeline's red cells are neither saved nor planned. Go to them."
          @click="shell.go('pipeline')"
        >
          {{ formatCount(unread, 'cell') }} left out
        </button>
      </template>
      <div class="actions">
        <PlanStatus v-if="store.id !== null" />
        <IconButton
          :icon="Undo2"
          label="Undo"
          :tip="`Undo: ${store.undoLabel ?? 'nothing'}`"
          :disabled="!store.undoLabel"
          @click="travel('undo')"
        />
        <IconButton
          :icon="Redo2"
          label="Redo"
          :tip="`Redo: ${store.redoLabel ?? 'nothing'}`"
          :disabled="!store.redoLabel"
          @click="travel('redo')"
        />
        <IconButton :icon="BookOpen" label="Glossary" @click="$emit('help')" />
      </div>
    </div>
    <div v-if="saving.failure" class="notice danger" role="alert">
      <span><strong>Your latest changes are not saved.</strong> {{ saving.failure }}</span>
      <div class="actions">
        <button class="button small" @click="saving.flush">Try again</button>
        <button class="button small" @click="exportPortfolio(saving.unsaved() ?? store.portfolio)">
          Save to a file…
        </button>
      </div>
    </div>
  </header>
</template>

<style scoped>
header {
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.bar {
  display: flex;
  align-items: center;
  gap: var(--gap);
  min-height: 44px;
  padding: 0 12px 0 16px;
}
.bar > .actions {
  flex-wrap: nowrap;
  flex: none;
  gap: 4px;
}
.state {
  display: flex;
  flex: none;
  align-items: center;
  gap: 3px;
}
button.badge {
  flex: none;
  border: 0;
  cursor: pointer;
}
.notice {
  border-radius: 0;
}
</style>
