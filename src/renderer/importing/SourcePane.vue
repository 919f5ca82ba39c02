<script setup lang="ts">
import { max } from 'd3-array'
import { computed, ref } from 'vue'
import { columnLetter } from '../../importing/files/sheet'
import NumberField from '../components/NumberField.vue'
import SelectField from '../components/SelectField.vue'
import { formatNumber } from '../format/numbers'
import { useQuery } from '../stores/query'
import type { ImportFile } from './files'
import { useImportStore } from './store'

/** The file's own cells, with what was not used shaded, and the means to overrule how they were found. */
const { file } = defineProps<{ file: ImportFile }>()
const importing = useImportStore()

const SEPARATORS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar (|)', fixed: 'Lined-up columns' }
const separators = computed(() => {
  const found = file.preview?.separator ?? ''
  const all = { [found]: found, ...SEPARATORS }
  return Object.entries(all).map(([value, label]) => ({ value, label }))
})

const source = useQuery('imports.source', () =>
  file.stale || file.id === undefined ? null : { id: file.id },
)
const sheets = computed<NonNullable<typeof source.result>>((before) => source.result ?? before ?? [])
const picked = ref<string>()
const sheet = computed(
  () =>
    sheets.value.find(({ name }) => name === picked.value) ??
    sheets.value.find(({ unused }) => !unused) ??
    sheets.value.at(0),
)
const letters = computed(() =>
  Array.from({ length: max(sheet.value?.rows ?? [], ({ cells }) => cells.length) ?? 0 }, (_, at) =>
    columnLetter(at),
  ),
)
const headingRows = computed(
  () =>
    new Set(file.preview?.tables.filter((table) => table.sheet === sheet.value?.name).map(({ row }) => row)),
)

const hasUnused = computed(
  () =>
    !!sheet.value &&
    (Object.keys(sheet.value.unusedColumns).length > 0 || sheet.value.rows.some(({ unused }) => unused)),
)

const isRead = computed(
  () => !!sheet.value && (file.answers.sheet?.includes(sheet.value.name) ?? !sheet.value.unused),
)

function readThisSheet(read: boolean): void {
  const shown = (picked.value = sheet.value?.name ?? '')
  const before = file.answers.sheet ?? sheets.value.filter(({ unused }) => !unused).map(({ name }) => name)
  const others = before.filter((name) => name !== shown)
  void importing.overrule(file, { sheet: read ? [...others, shown] : others })
}
</script>

<template>
  <section class="source" aria-label="In the file">
    <div class="controls">
      <strong>In the file</strong>
      <template v-if="sheets.length > 1 && sheet">
        <SelectField
          label="Sheet"
          hide-label
          :model-value="sheet.name"
          :options="
            sheets.map(({ name, unused }) => ({ value: name, label: unused ? `${name} (not used)` : name }))
          "
          @update:model-value="picked = $event"
        />
        <label class="check">
          <input type="checkbox" :checked="isRead" @change="readThisSheet(!isRead)" />Read this sheet
        </label>
      </template>
      <SelectField
        v-if="file.preview?.separator"
        label="Separator"
        :model-value="file.answers.separator ?? file.preview.separator"
        :options="separators"
        @update:model-value="importing.overrule(file, { separator: $event })"
      />
      <NumberField
        class="heading-row"
        label="Heading row"
        kind="integer"
        optional
        :min="0"
        :placeholder="String([...headingRows][0] ?? '')"
        title="0 if there are no headings"
        :model-value="file.answers.headingRow"
        @update:model-value="importing.overrule(file, { headingRow: $event })"
      />
    </div>
    <p v-if="sheet?.unused" class="muted small">Not used: {{ sheet.unused }}</p>
    <div
      v-if="sheet"
      :key="sheet.name"
      class="table-scroll"
      tabindex="0"
      role="group"
      aria-label="The file’s cells"
    >
      <table class="table" aria-label="The file’s cells">
        <thead>
          <tr>
            <th scope="col">Row</th>
            <th v-for="letter in letters" :key="letter" scope="col" :title="sheet.unusedColumns[letter]">
              {{ letter }}{{ sheet.unusedColumns[letter] ? ' (not used)' : '' }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ number, cells, unused } in sheet.rows"
            :key="number"
            :class="{ heading: headingRows.has(number) }"
          >
            <th scope="row" class="muted number" :title="unused">{{ number }}</th>
            <td
              v-for="(letter, at) in letters"
              :key="letter"
              class="truncate"
              :class="{ unused: unused || sheet.unused || sheet.unusedColumns[letter] }"
              :title="unused ?? sheet.unusedColumns[letter] ?? cells[at]"
            >
              {{ cells[at] }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="sheet" class="muted small">
      <template v-if="hasUnused">Shaded cells were not used.</template>
      <template v-if="sheet.rowCount > sheet.rows.length">
        These are the first {{ formatNumber(sheet.rows.length) }} of {{ formatNumber(sheet.rowCount) }} rows.
      </template>
    </p>
  </section>
</template>

<style scoped>
.source {
  display: flex;
  flex-direction: column;
  gap: 4px;
  min-width: 0;
  min-height: 0;
}
.controls {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 12px;
}
.controls :deep(.field) {
  display: flex;
  flex-direction: row;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
.controls :deep(select) {
  max-width: 150px;
  field-sizing: content;
}
.controls :deep(input:not([type='checkbox'])) {
  width: 48px;
}
.table-scroll {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.table {
  font-size: 12px;
}
.table :is(td, th) {
  max-width: 170px;
  padding: 2px 6px;
  white-space: nowrap;
}
.heading td {
  font-weight: 600;
}
.unused {
  background: var(--hover);
  color: var(--text-muted);
}
</style>
