<script setup lang="ts">
import { computed } from 'vue'
import type { FilePreview } from '../../ipc/commands/imports'
import TabList from '../components/TabList.vue'
import { formatNumber } from '../format/numbers'
import BidTable from './BidTable.vue'
import FileChecks from './FileChecks.vue'
import ListedTenders from './ListedTenders.vue'
import SkippedRows from './SkippedRows.vue'
import { useImportStore } from './store'

const { preview } = defineProps<{ id: number; preview: FilePreview }>()
const picked = defineModel<string>('tab')
const importing = useImportStore()

const tabs = computed(() => {
  const { counts, notes, account } = preview
  const counted = (value: string, name: string, count: number) =>
    count ? [{ value, label: `${name} (${formatNumber(count)})` }] : []
  return [
    ...counted('read', importing.kind === 'results' ? 'Bids' : 'Tenders', counts.bids || counts.tenders),
    ...(account.checks.length || account.unused.length ? [{ value: 'checks', label: 'Checks' }] : []),
    ...counted('flagged', 'Flagged bids', counts.flagged),
    ...counted('skipped', 'Skipped rows', counts.skipped),
    ...counted('notes', 'Notes', notes.length),
  ]
})
const tab = computed(() => (tabs.value.find(({ value }) => value === picked.value) ?? tabs.value[0])?.value)
</script>

<template>
  <TabList
    v-if="tab"
    class="found"
    label="What was read"
    :tabs
    :model-value="tab"
    @update:model-value="picked = $event"
  >
    <SkippedRows v-if="tab === 'skipped'" :id :total="preview.counts.skipped" />
    <FileChecks v-else-if="tab === 'checks'" :account="preview.account" />
    <ul v-else-if="tab === 'notes'" class="table-scroll" tabindex="0" aria-label="Notes">
      <li v-for="note in preview.notes" :key="note">{{ note }}</li>
    </ul>
    <ListedTenders v-else-if="importing.kind === 'tenders'" :listed="preview.listed" />
    <BidTable
      v-else
      :id
      :flagged-only="tab === 'flagged'"
      :total="preview.counts[tab === 'flagged' ? 'flagged' : 'bids']"
    />
  </TabList>
</template>

<style scoped>
.found {
  gap: 4px;
  min-height: 0;
}
.found :deep(.tab-panel) {
  gap: 4px;
}
.found :deep(.tab) {
  padding-inline: 8px;
}
ul {
  margin: 4px 0;
  padding-left: 20px;
}
</style>
