<script setup lang="ts">
import { computed, ref } from 'vue'
import { AMOUNT_UNITS, RESULT_ROLES, TENDER_ROLES, type AmountUnit, type Role } from '../../importing/options'
import type { TablePreview } from '../../importing/preview'
import HelpTerm from '../components/HelpTerm.vue'
import SelectField from '../components/SelectField.vue'
import { formatNumber } from '../format/numbers'
import type { ImportFile } from './files'
import { useImportStore } from './store'

const { file, tables } = defineProps<{ file: ImportFile; tables: TablePreview[] }>()
const importing = useImportStore()
const picked = ref<string>()
const table = computed(() => tables.find(({ signature }) => signature === picked.value) ?? tables[0])
const corrections = computed(() => importing.correctionsOf(table.value))
const roles = importing.kind === 'results' ? RESULT_ROLES : TENDER_ROLES

const nameOf = ({ sheet, row }: TablePreview): string => (sheet ? `${sheet}, row ${row}` : `Row ${row}`)

function correct(letter: string, event: Event): void {
  picked.value = table.value.signature
  const role = (event.target as HTMLSelectElement).value as Role
  void importing.correct(file, table.value, { [letter]: role })
}

function setUnit(letter: string, event: Event): void {
  picked.value = table.value.signature
  void importing.overrule(file, {
    unit: { [letter]: (event.target as HTMLSelectElement).value as AmountUnit },
  })
}
</script>

<template>
  <div class="mapping">
    <div class="row">
      <span class="check"><strong>Columns</strong><HelpTerm term="import-columns" /></span>
      <SelectField
        v-if="tables.length > 1"
        label="Table"
        hide-label
        :model-value="table.signature"
        :options="tables.map((one) => ({ value: one.signature, label: nameOf(one) }))"
        @update:model-value="picked = $event"
      />
      <span class="muted">{{ table.layout }}</span>
      <span v-if="Object.keys(corrections).length" class="actions muted">
        With your corrections
        <button class="link" @click="importing.correct(file, table)">Forget them</button>
      </span>
    </div>
    <div class="table-scroll">
      <table class="table" aria-label="Columns of the file">
        <thead>
          <tr>
            <th v-for="{ letter, heading, role, bidder, unit } in table.columns" :key="letter" scope="col">
              <div class="truncate" :title="bidder ?? heading">
                {{
                  bidder && !heading.includes(bidder)
                    ? `${heading}: ${bidder}`
                    : heading || `Column ${letter}`
                }}
              </div>
              <div class="choices">
                <select
                  :aria-label="`Column ${letter}${heading && ` (${heading})`} holds`"
                  :class="{ used: role !== 'ignore' }"
                  :value="corrections[letter] ?? role"
                  @change="correct(letter, $event)"
                >
                  <option v-for="(label, value) in roles" :key="value" :value>{{ label }}</option>
                </select>
                <select
                  v-if="unit"
                  class="unit"
                  :aria-label="`Column ${letter} is counted in`"
                  :value="file.answers.unit?.[letter] ?? unit"
                  @change="setUnit(letter, $event)"
                >
                  <option v-for="(factor, name) in AMOUNT_UNITS" :key="name" :value="name">
                    × {{ formatNumber(factor) }}
                  </option>
                </select>
              </div>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cells, row) in table.rows.slice(0, 2)" :key="row">
            <td
              v-for="(cell, at) in cells"
              :key="at"
              class="truncate"
              :class="{ muted: table.columns[at].role === 'ignore' }"
              :title="cell"
            >
              {{ cell }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>

<style scoped>
.mapping {
  display: grid;
  flex: none;
  gap: 4px;
  grid-template-columns: minmax(0, 1fr);
}
.table-scroll {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
.table {
  width: auto;
  font-size: 12px;
}
.table td,
th .truncate {
  max-width: 190px;
}
.table td {
  padding-block: 2px;
}
select {
  width: 100%;
  min-width: 124px;
  height: 24px;
  margin-top: 2px;
  padding: 0 2px;
  field-sizing: content;
  font-weight: 400;
}
.choices {
  display: flex;
  gap: 2px;
}
select.unit {
  flex: none;
  width: auto;
  min-width: 0;
}
select.used {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--text);
}
</style>
