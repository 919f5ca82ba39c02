<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import type { SampleSummary } from '../../../ipc/commands/portfolios'
import { call } from '../../bridge'
import { useShellStore } from '../../stores/shell'

const shell = useShellStore()
const samples = shallowRef<SampleSummary[]>([])

onMounted(async () => (samples.value = await call('samples.list', undefined)))

const add = async (key: string) => shell.enter(await call('samples.add', { key }))
</script>

<template>
  <section class="panel" aria-label="Samples">
    <div class="panel-header">
      <h2>Samples</h2>
      <p>Each opens as a copy of your own, to change as you like.</p>
    </div>
    <div class="samples">
      <button v-for="{ key, name, shows } in samples" :key @click="add(key)">
        <strong>{{ name }}</strong>
        <span class="muted small">{{ shows }}</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.samples {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
  gap: 8px;
}
button {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 9px 12px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-muted);
  text-align: left;
  cursor: pointer;
}
button:hover {
  border-color: var(--accent);
}
</style>
