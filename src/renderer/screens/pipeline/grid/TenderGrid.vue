<script setup lang="ts">
import { SquarePen } from '@lucide/vue'
import { sum } from 'd3-array'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { standingsOf } from '../../../../reports/standing'
import HelpTerm from '../../../components/HelpTerm.vue'
import IconButton from '../../../components/IconButton.vue'
import { commitTyping } from '../../../shell/typing'
import { usePlanStore } from '../../../stores/plan'
import { usePortfolioStore } from '../../../stores/portfolio'
import { revealRow, useVisibleRows } from '../visible-rows'
import CellEditor from './CellEditor.vue'
import { useGridCommands } from './commands'
import { useCopyPaste } from './copy-paste'
import './grid.css'
import GridFaults from './GridFaults.vue'
import GridToolbar from './GridToolbar.vue'
import { useGridKeyboard } from './keyboard'
import OutlookCells from './OutlookCells.vue'
import { useSelection, type Place } from './selection'
import { useSheet } from './sheet'

const ROW_HEIGHT = 25
const HEADER_HEIGHT = 36
const NUMBER_WIDTH = 48
const OUTLOOK_WIDTH = 190

const emit = defineEmits<{ open: [id: string] }>()
const store = usePortfolioStore()
const plan = usePlanStore()
const id = useId()
const grid = useTemplateRef('grid')
const tall = ref(false)

const sheet = useSheet()
const { columns, tenders, filledRows } = sheet
const selection = useSelection(() => ({ row: filledRows.value, col: columns.value.length - 1 }))
const { active, corner, rows, cols } = selection
const commands = useGridCommands(sheet, selection)
const open = (row = active.value.row) => tenders.value[row] && emit('open', tenders.value[row].id)
const { editing, amend, finish, onKeydown, forgetTabs } = useGridKeyboard(sheet, selection, commands, open)
useCopyPaste(() => grid.value, selection, commands)

const standings = computed(() => standingsOf(store.portfolio, plan.overview))
const visible = useVisibleRows(grid, {
  count: () => filledRows.value + 1,
  rowHeight: ROW_HEIGHT,
  keep: () => active.value.row,
})
const drawn = computed(() =>
  visible.value.map((row) => ({ row, cells: columns.value.map((column) => sheet.cellAt(row, column)) })),
)

const widths = computed(() => columns.value.map(({ width }) => width))
const layout = computed(() => ({
  '--row-height': `${ROW_HEIGHT}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
  '--number-width': `${NUMBER_WIDTH}px`,
  '--grid-width': `${NUMBER_WIDTH + sum(widths.value) + OUTLOOK_WIDTH}px`,
  '--grid-columns': `${NUMBER_WIDTH}px minmax(${widths.value[0]}px, 1fr) ${widths.value.slice(1).join('px ')}px ${OUTLOOK_WIDTH}px`,
  maxHeight: tall.value ? 'calc(100vh - 120px)' : '40vh',
}))

const within = (span: number[], at: number) => at >= span[0] && at <= span[span.length - 1]
const isActive = (row: number, col: number) => row === active.value.row && col === active.value.col
const focus = () => grid.value?.focus({ preventScroll: true })

function reveal({ row, col }: Place): void {
  const scroller = grid.value
  if (!scroller) return
  revealRow(scroller, row, ROW_HEIGHT, HEADER_HEIGHT)
  const left = sum(widths.value.slice(1, col))
  const room = scroller.clientWidth - NUMBER_WIDTH - widths.value[0] - OUTLOOK_WIDTH
  if (!selection.wholeRows.value)
    scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, left + widths.value[col] - room))
}

let dragging = false

/** A `col` of -1 is the row's number. */
function point(event: MouseEvent, row: number, col: number): void {
  const extend = event.type === 'mouseenter' || event.shiftKey
  if (event.type === 'mouseenter') dragging &&= event.buttons === 1
  else dragging = event.button === 0 && !(editing.value && isActive(row, col))
  if (!dragging) return
  if (editing.value) commitTyping()
  forgetTabs()
  if (col < 0) selection.selectRows(extend ? active.value.row : row, row)
  else selection.goTo({ row, col }, extend)
}

watch(selection.ends, () => reveal(corner.value), { flush: 'post' })
// Before the editor leaves the page, or the focus would leave with it.
watch(editing, (now) => now || !grid.value?.contains(document.activeElement) || focus(), { flush: 'sync' })
</script>

<template>
  <div class="screen-header">
    <slot name="title" />
    <GridToolbar
      v-model:tall="tall"
      :commands
      :has-tender="!!tenders[active.row]"
      @open="open()"
      @used="focus"
    />
    <slot name="actions" />
  </div>
  <slot name="notices" />
  <div
    ref="grid"
    class="grid"
    role="grid"
    aria-label="Tenders"
    aria-multiselectable="true"
    :aria-rowcount="filledRows + 2"
    :aria-activedescendant="visible.length ? `${id}-active` : undefined"
    tabindex="0"
    :style="layout"
    @keydown="($event.target === grid || editing) && onKeydown($event)"
  >
    <div role="rowgroup" class="head">
      <div role="row" aria-rowindex="1">
        <div role="columnheader"><span class="visually-hidden">Row</span></div>
        <div v-for="{ key, title, holds, help } in columns" :key role="columnheader" :class="holds">
          <HelpTerm v-if="help" :term="help" tabindex="-1">{{ title }}</HelpTerm>
          <span v-else>{{ title }}</span>
        </div>
        <div class="outlook">
          <div
            v-for="title in ['Planned markup', 'Win chance', 'Expected profit']"
            :key="title"
            role="columnheader"
          >
            <HelpTerm term="outlook" tabindex="-1">{{ title }}</HelpTerm>
          </div>
        </div>
      </div>
    </div>
    <div role="rowgroup" class="body" :style="{ height: `${(filledRows + 1) * ROW_HEIGHT}px` }">
      <div
        v-for="{ row, cells } in drawn"
        :key="row"
        role="row"
        :aria-rowindex="row + 2"
        :class="{ current: row === active.row, settled: tenders[row]?.outcome }"
        :style="{ top: `${row * ROW_HEIGHT}px` }"
      >
        <div role="rowheader" @mousedown="point($event, row, -1)" @mouseenter="point($event, row, -1)">
          <IconButton
            v-if="tenders[row]"
            :icon="SquarePen"
            label="Open"
            tabindex="-1"
            @mousedown.prevent
            @click="open(row)"
          />
          <span class="actions">{{ row < filledRows ? row + 1 : 'New' }}</span>
        </div>
        <div
          v-for="({ text, error }, col) in cells"
          :id="isActive(row, col) ? `${id}-active` : undefined"
          :key="col"
          role="gridcell"
          :class="[columns[col].holds, { active: isActive(row, col) }]"
          :aria-selected="within(rows, row) && within(cols, col)"
          :aria-invalid="error ? true : undefined"
          :title="error ?? (text.length > 10 ? text : undefined)"
          :data-id="col ? undefined : tenders[row]?.id"
          @mousedown="point($event, row, col)"
          @mouseenter="point($event, row, col)"
          @dblclick="editing || amend()"
        >
          <CellEditor
            v-if="editing && isActive(row, col)"
            :start="editing.start"
            :label="columns[col].title"
            @finish="finish"
          />
          <template v-else>{{ text }}</template>
        </div>
        <OutlookCells :standing="standings[row]" />
      </div>
    </div>
  </div>
  <GridFaults :sheet :active @go="(selection.select($event), focus())" />
</template>
