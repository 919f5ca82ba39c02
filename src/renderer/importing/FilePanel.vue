<script setup lang="ts">
import { computed, ref } from 'vue'
import { formatCount, formatNumber } from '../format/numbers'
import ColumnMapping from './ColumnMapping.vue'
import FileQuestion from './FileQuestion.vue'
import FileReading from './FileReading.vue'
import { standingOf, type ImportFile } from './files'
import SourcePane from './SourcePane.vue'
import { useImportStore } from './store'

const { file } = defineProps<{ file: ImportFile }>()
const importing = useImportStore()
const tab = ref<string>()
const standing = computed(() => standingOf(file))
const alike = computed(() => importing.alike(file).length)
const hasAnswers = computed(() => Object.values(file.answers).some((answer) => answer !== undefined))
</script>

<template>
  <section class="stack file" :aria-label="file.name" :aria-busy="file.stale">
    <div class="row">
      <h3 class="truncate">{{ file.name }}</h3>
      <span v-if="file.preview && !file.preview.stop" class="muted">
        {{ formatCount(file.preview.counts.tenders, 'tender') }}
      </span>
      <button v-if="standing === 'reconciled'" class="link" @click="tab = 'checks'">
        <span class="badge success">Reconciled</span>
      </button>
      <span v-else-if="standing === 'needs-a-look'" class="badge warning">Needs a look</span>
      <div class="actions">
        <label v-if="alike > 1" class="check">
          <input v-model="importing.forAllAlike" type="checkbox" />
          My answers go for all {{ formatNumber(alike) }} files like this
        </label>
        <button v-if="hasAnswers" class="link" @click="importing.forgetAnswers(file)">
          Change my answers
        </button>
        <button v-if="importing.files.length > 1" class="link" @click="importing.leaveOut(file)">
          Leave this file out
        </button>
      </div>
    </div>
    <p v-if="file.error" class="notice danger" role="alert">{{ file.error }}</p>
    <template v-else-if="file.preview && file.id !== undefined">
      <FileQuestion v-if="file.preview.stop" :file :stop="file.preview.stop" />
      <p
        v-else-if="file.preview.notes.length"
        class="notice"
        :class="{ warning: file.preview.account.warnings.length }"
      >
        {{ file.preview.account.warnings[0] ?? file.preview.notes[0] }}
        <button v-if="file.preview.notes.length > 1" class="link" @click="tab = 'notes'">All notes</button>
      </p>
      <ColumnMapping v-if="file.preview.tables.length" :file :tables="file.preview.tables" />
      <div class="side-by-side">
        <SourcePane :file />
        <FileReading v-if="!file.stale" :id="file.id" v-model:tab="tab" :preview="file.preview" />
      </div>
    </template>
  </section>
</template>

<style scoped>
.file {
  flex: 1;
  gap: 8px;
  overflow-y: auto;
}
.actions {
  gap: 14px;
}
.side-by-side {
  display: grid;
  flex: 1 0 220px;
  grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr);
  gap: 16px;
  min-height: 0;
}
</style>
