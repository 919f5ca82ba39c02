<script setup lang="ts">
import { SquarePen } from '@lucide/vue'
import { computed } from 'vue'
import type { Standing } from '../../reports/standing'
import IconButton from '../components/IconButton.vue'
import CellEditor from './CellEditor.vue'
import OutlookCells from './OutlookCells.vue'
import type { SheetState } from './sheet'

const { sheet, row } = defineProps<{
  sheet: SheetState
  row: number
  standing?: Standing
  selectedCols?: number[]
  activeCol?: number
  activeId: string
  /** The text with which the active cell's editor opens. */
  editing?: string
}>()
/** A `col` of -1 is the row's number. */
defineEmits<{
  point: [event: MouseEvent, row: number, col: number]
  open: [row: number]
  amend: []
  finish: [text: string]
}>()

const cells = computed(() => sheet.columns.value.map((column) => ({ column, ...sheet.cellAt(row, column) })))
</script>

<template>
  <div
    role="row"
    :aria-rowindex="row + 2"
    :class="{ current: activeCol !== undefined, settled: standing?.tender.outcome }"
    :style="{ '--row': row }"
  >
    <div
      role="rowheader"
      @mousedown="$emit('point', $event, row, -1)"
      @mouseenter="$emit('point', $event, row, -1)"
    >
      <IconButton
        v-if="standing"
        :icon="SquarePen"
        label="Open"
        tabindex="-1"
        @mousedown.prevent
        @click="$emit('open', row)"
      />
      <span class="actions">{{ row < sheet.filledRows.value ? row + 1 : 'New' }}</span>
    </div>
    <div
      v-for="({ column, text, error }, col) in cells"
      :id="col === activeCol ? activeId : undefined"
      :key="col"
      role="gridcell"
      :class="[column.holds, { active: col === activeCol }]"
      :aria-selected="!!selectedCols?.includes(col)"
      :aria-invalid="error ? true : undefined"
      :title="error ?? (text.length > 12 ? text : undefined)"
      :data-id="col ? undefined : standing?.tender.id"
      @mousedown="$emit('point', $event, row, col)"
      @mouseenter="$emit('point', $event, row, col)"
      @dblclick="editing === undefined && $emit('amend')"
    >
      <CellEditor
        v-if="editing !== undefined && col === activeCol"
        :start="editing"
        :label="column.title"
        @finish="$emit('finish', $event)"
      />
      <template v-else>{{ text }}</template>
    </div>
    <OutlookCells :standing />
  </div>
</template>
