<script setup lang="ts" generic="Value extends string">
import { TabsContent, TabsList, TabsRoot, TabsTrigger } from 'reka-ui'
import { commitTyping } from '../shell/typing'

/** The default slot is the chosen tab's panel. */
defineProps<{ label: string; tabs: readonly { value: Value; label: string }[] }>()
const chosen = defineModel<Value>({ required: true })

function choose(value: Value): void {
  commitTyping()
  chosen.value = value
}
</script>

<template>
  <TabsRoot :model-value="chosen" class="stack" @update:model-value="choose">
    <div class="tab-bar">
      <TabsList :aria-label="label">
        <TabsTrigger v-for="tab in tabs" :key="tab.value" :value="tab.value" class="tab">
          {{ tab.label }}
        </TabsTrigger>
      </TabsList>
      <div v-if="$slots.actions" class="actions"><slot name="actions" /></div>
    </div>
    <TabsContent :key="chosen" :value="chosen" class="stack tab-panel"><slot /></TabsContent>
  </TabsRoot>
</template>

<style>
.tab-bar {
  display: flex;
  align-items: center;
  box-shadow: inset 0 -1px var(--border);
}
.tab {
  padding: 6px 12px;
  border: 0;
  border-bottom: 2px solid transparent;
  background: none;
  color: var(--text-muted);
  font-weight: 600;
  cursor: pointer;
}
.tab:hover {
  color: var(--text);
}
.tab[aria-selected='true'] {
  border-color: var(--accent);
  color: var(--accent);
}
.tab-panel {
  flex: 1;
  min-height: 0;
}
</style>
