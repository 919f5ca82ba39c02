<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { ref, shallowRef } from 'vue'
import type { VersionSummary } from '../../../ipc/commands/portfolios'
import { InputError } from '../../../feedback/problem'
import { call } from '../../bridge'
import IconButton from '../../components/IconButton.vue'
import FormDialog from '../../components/FormDialog.vue'
import FieldFrame from '../../components/FieldFrame.vue'
import { toast } from '../../components/toasts'
import { formatDateTime } from '../../format/dates'
import { usePortfolioStore } from '../../stores/portfolio'

defineProps<{ versions: VersionSummary[] }>()
const emit = defineEmits<{ changed: []; compare: [id: number] }>()

const store = usePortfolioStore()
const name = ref('')
const nameError = ref<string>()
const toDelete = shallowRef<VersionSummary>()

async function save(): Promise<void> {
  nameError.value = name.value.trim() ? undefined : 'Give the version a name.'
  if (nameError.value) return
  await call('versions.create', {
    portfolioId: store.id!,
    name: name.value.trim(),
    portfolio: store.portfolio,
  })
  name.value = ''
  emit('changed')
}

async function restore(version: VersionSummary): Promise<void> {
  const restored = { ...(await call('versions.open', { id: version.id })), name: store.portfolio.name }
  const keepAs = `Before restoring ${version.name}`.slice(0, 200)
  const problems = store.edit('Restore version', () => restored, { keepAs })
  if (problems.length) throw new InputError(problems)
  toast(
    'Version restored, with its bids and results. What you had is kept as a version, and Undo brings it back.',
  )
  emit('changed')
}

async function remove(): Promise<void> {
  await call('versions.delete', { id: toDelete.value!.id })
  emit('changed')
}
</script>

<template>
  <section class="panel" aria-labelledby="versions-heading">
    <h2 id="versions-heading">Saved versions</h2>
    <form @submit.prevent="save">
      <FieldFrame v-slot="{ control }" label="Name of a new version" :error="nameError">
        <div class="row">
          <input v-bind="control" v-model="name" type="text" maxlength="200" />
          <button class="button primary">Save version</button>
        </div>
      </FieldFrame>
    </form>
    <ul v-if="versions.length" aria-labelledby="versions-heading">
      <li v-for="version in versions" :key="version.id">
        <p class="truncate" :title="version.name">
          <strong>{{ version.name }}</strong>
        </p>
        <div class="row">
          <span class="muted small">{{ formatDateTime(version.createdAt) }}</span>
          <div class="actions">
            <button
              class="button small"
              :aria-label="`Compare ${version.name}`"
              @click="emit('compare', version.id)"
            >
              Compare
            </button>
            <button class="button small" :aria-label="`Restore ${version.name}`" @click="restore(version)">
              Restore
            </button>
            <IconButton
              class="small"
              :icon="Trash2"
              :label="`Delete ${version.name}`"
              @click="toDelete = version"
            />
          </div>
        </div>
      </li>
    </ul>
    <p v-else class="muted">
      None yet. Save one before a big change, and you can come back to it or set it beside the new plan.
    </p>
    <FormDialog
      danger
      action-label="Delete version"
      :action="remove"
      v-if="toDelete"
      :title="`Delete “${toDelete.name}”?`"
      @close="toDelete = undefined"
    >
      <p>The version is removed for good. The portfolio itself does not change.</p>
    </FormDialog>
  </section>
</template>

<style scoped>
input {
  flex: 1;
}
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
li {
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
.actions {
  gap: 4px;
}
</style>
