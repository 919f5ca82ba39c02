<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { max, sum } from 'd3-array'
import { computed, ref, useId, useTemplateRef, watch } from 'vue'
import { standingsOf } from '../../reports/standing'
import { formatMoney } from '../format/money'
import { commitTyping } from '../shell/typing'
import { usePlanStore } from '../stores/plan'
import { usePortfolioStore } from '../stores/portfolio'
import { revealRow, useVisibleRows } from '../screens/pipeline/visible-rows'
import { widthFor } from './column'
import { columnWidths } from './column-widths'
import { useGridCommands } from './commands'
import { useCopyPaste } from './copy-paste'
import './grid.css'
import GridFaults from './GridFaults.vue'
import GridHeader from './GridHeader.vue'
import GridRow from './GridRow.vue'
import GridToolbar from './GridToolbar.vue'
import { useGridKeyboard } from './keyboard'
import { useSelection, type Place } from './selection'
import { useSheet } from './sheet'

const FONT_SIZE = '12.5px'
const ROW_HEIGHT = 25
const HEADER_HEIGHT = 36
const NUMBER_WIDTH = 48
/** The planned markup and the chance of winning. */
const PERCENT_WIDTHS = [68, 56]

const emit = defineEmits<{ open: [id: string] }>()
const store = usePortfolioStore()
const plan = usePlanStore()
const activeId = useId()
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

const outlookWidth = computed(() => {
  const largestProfit = (max(tenders.value, ({ estimate }) => estimate) ?? 0) / 4
  return sum(PERCENT_WIDTHS) + widthFor([formatMoney(largestProfit)], 72)
})
const { width: gridWidth } = useElementSize(grid)
const font = `${FONT_SIZE} ${getComputedStyle(document.body).fontFamily}`
const widths = computed(() =>
  columnWidths(columns.value, store.portfolio, gridWidth.value - NUMBER_WIDTH - outlookWidth.value, font),
)
const layout = computed(() => ({
  '--row-height': `${ROW_HEIGHT}px`,
  '--header-height': `${HEADER_HEIGHT}px`,
  '--number-width': `${NUMBER_WIDTH}px`,
  '--outlook-columns': `${PERCENT_WIDTHS.join('px ')}px 1fr`,
  '--grid-width': `${NUMBER_WIDTH + sum(widths.value) + outlookWidth.value}px`,
  '--grid-columns': `${NUMBER_WIDTH}px minmax(${widths.value[0]}px, 1fr) ${widths.value.slice(1).join('px ')}px ${outlookWidth.value}px`,
  fontSize: FONT_SIZE,
  maxHeight: tall.value ? 'calc(100vh - 165px)' : '40vh',
}))

const isActive = (row: number, col: number) => row === active.value.row && col === active.value.col
const focus = () => grid.value?.focus({ preventScroll: true })

function reveal({ row, col }: Place): void {
  const scroller = grid.value
  if (!scroller) return
  revealRow(scroller, row, ROW_HEIGHT, HEADER_HEIGHT)
  const left = sum(widths.value.slice(1, col))
  const room = scroller.clientWidth - NUMBER_WIDTH - widths.value[0] - outlookWidth.value
  if (!selection.wholeRows.value)
    scroller.scrollLeft = Math.min(left, Math.max(scroller.scrollLeft, left + widths.value[col] - room))
}

let dragging = false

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
    :aria-activedescendant="visible.length ? activeId : undefined"
    tabindex="0"
    :style="layout"
    @keydown="($event.target === grid || editing) && onKeydown($event)"
  >
    <GridHeader :columns />
    <div role="rowgroup" class="body" :style="{ height: `${(filledRows + 1) * ROW_HEIGHT}px` }">
      <GridRow
        v-for="row in visible"
        :key="row"
        :sheet
        :row
        :standing="standings[row]"
        :selected-cols="row >= rows[0] && row < rows[0] + rows.length ? cols : undefined"
        :active-col="row === active.row ? active.col : undefined"
        :active-id
        :editing="row === active.row ? editing?.start : undefined"
        @point="point"
        @open="open"
        @amend="amend"
        @finish="finish"
      />
    </div>
  </div>
  <GridFaults :sheet :active @go="(selection.select($event), focus())" />
</template>
