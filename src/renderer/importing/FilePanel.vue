<script setup lang="ts">
import { computed, ref } from 'vue'
import TabList from '../components/TabList.vue'
import { formatCount, formatNumber } from '../format/numbers'
import BidTable from './BidTable.vue'
import ColumnMapping from './ColumnMapping.vue'
import FileQuestion from './FileQuestion.vue'
import type { ImportFile } from './files'
import ListedTenders from './ListedTenders.vue'
import SkippedRows from './SkippedRows.vue'
import { useImportStore } from './store'

const { file } = defineProps<{ file: ImportFile }>()
const importing = useImportStore()

const tabs = computed(() => {
  const { counts, notes = [] } = file.preview ?? {}
  const all = [
    ['read', importing.kind === 'results' ? 'Bids' : 'Tenders', counts?.bids || counts?.tenders],
    ['flagged', 'Flagged bids', counts?.flagged],
    ['skipped', 'Skipped rows', counts?.skipped],
    ['notes', 'Notes', notes.length],
  ] as const
  return all
    .filter(([, , count]) => count)
    .map(([value, name, count]) => ({ value, label: `${name} (${formatNumber(count)})` }))
})
const picked = ref<string>()
const tab = computed(() => (tabs.value.find(({ value }) => value === picked.value) ?? tabs.value[0])?.value)
</script>

<template>
  <section class="stack" :aria-label="file.name" :aria-busy="file.stale">
    <div class="row">
      <h3 class="truncate">{{ file.name }}</h3>
      <span v-if="file.preview && !file.preview.stop" class="muted">{{
        formatCount(file.preview.counts.tenders, 'tender')
      }}</span>
      <button
        v-if="Object.keys(file.answers).length"
        class="link actions"
        @click="importing.forgetAnswers(file)"
      >
        Change my answers
      </button>
    </div>
    <p v-if="file.error" class="notice danger" role="alert">{{ file.error }}</p>
    <template v-else-if="file.preview">
      <FileQuestion v-if="file.preview.stop" :file :stop="file.preview.stop" />
      <p v-else-if="file.preview.notes.length" class="notice">
        {{ file.preview.notes[0] }}
        <button v-if="file.preview.notes.length > 1" class="link" @click="picked = 'notes'">All notes</button>
      </p>
      <ColumnMapping v-if="file.preview.tables.length" :tables="file.preview.tables" />
      <TabList
        v-if="tab && !file.stale"
        class="found"
        label="What was read"
        :tabs
        :model-value="tab"
        @update:model-value="picked = $event"
      >
        <SkippedRows v-if="tab === 'skipped'" :id="file.id" :total="file.preview.counts.skipped" />
        <ul v-else-if="tab === 'notes'" class="table-scroll" tabindex="0" aria-label="Notes">
          <li v-for="note in file.preview.notes" :key="note">{{ note }}</li>
        </ul>
        <ListedTenders v-else-if="importing.kind === 'tenders'" :listed="file.preview.listed" />
        <BidTable
          v-else
          :id="file.id"
          :flagged-only="tab === 'flagged'"
          :total="file.preview.counts[tab === 'flagged' ? 'flagged' : 'bids']"
        />
      </TabList>
    </template>
  </section>
</template>

<style scoped>
section {
  flex: 1;
  gap: 8px;
}
.found {
  flex: 1;
  gap: 4px;
  min-height: 170px;
}
.found :deep(.tab-panel) {
  gap: 4px;
}
ul {
  margin: 4px 0;
  padding-left: 20px;
}
</style>
