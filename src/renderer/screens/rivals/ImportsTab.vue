<script setup lang="ts">
import { shallowRef } from 'vue'
import type { ImportSummary } from '../../../history/answers'
import { call } from '../../bridge'
import AppDialog from '../../components/AppDialog.vue'
import EmptyState from '../../components/EmptyState.vue'
import SelectField from '../../components/SelectField.vue'
import { formatDateTime } from '../../format/dates'
import { formatCount, formatNumber } from '../../format/numbers'
import { useHistoryQuery } from '../../stores/history'
import WorkState from '../../components/WorkState.vue'

const WHOSE = [
  { value: 'owner', label: 'The owner’s' },
  { value: 'ours', label: 'Our own' },
]

const imports = useHistoryQuery('history.imports', () => ({}))
const undoing = shallowRef<ImportSummary>()

async function undo(id: number): Promise<void> {
  await call('history.undoImport', { id })
  undoing.value = undefined
}
</script>

<template>
  <WorkState v-if="!imports.shown || imports.query.error" :work="imports.query" label="Listing imports" />
  <section v-if="imports.shown?.length" class="panel" aria-label="Imports">
    <table class="table">
      <thead>
        <tr>
          <th>Import</th>
          <th>When</th>
          <th class="number">Tenders</th>
          <th class="number">In no other source</th>
          <th>Its estimates are</th>
          <th><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="entry in imports.shown" :key="entry.id">
          <th scope="row">{{ entry.label }}</th>
          <td>{{ formatDateTime(entry.importedAt) }}</td>
          <td class="number">{{ formatNumber(entry.tenders) }}</td>
          <td class="number">{{ formatNumber(entry.onlyHere) }}</td>
          <td>
            <SelectField
              :label="`Whose estimates are in ${entry.label}`"
              hide-label
              :options="WHOSE"
              :model-value="entry.ownEstimates ? 'ours' : 'owner'"
              @update:model-value="call('history.setOwnEstimates', { id: entry.id, own: $event === 'ours' })"
            />
          </td>
          <td class="number"><button class="button small" @click="undoing = entry">Undo import…</button></td>
        </tr>
      </tbody>
    </table>
  </section>
  <EmptyState v-else-if="imports.shown" title="Nothing has been imported">
    <p>Press “Import results”. Each import is listed here, and can be undone at any time.</p>
  </EmptyState>
  <AppDialog v-if="undoing" :title="`Undo the import of ${undoing.label}?`" @close="undoing = undefined">
    <p>
      This removes {{ formatCount(undoing.onlyHere, 'tender') }} from the history, with any corrections that
      you made there. Tenders that also came from elsewhere stay.
    </p>
    <template #footer>
      <button class="button" @click="undoing = undefined">Keep it</button>
      <button class="button danger" @click="undo(undoing.id)">Undo the import</button>
    </template>
  </AppDialog>
</template>

<style scoped>
tbody th {
  overflow-wrap: anywhere;
}
</style>
