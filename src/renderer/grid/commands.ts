import { computed } from 'vue'
import { duplicateTender, moveTenders } from '../../portfolio/edits/tenders'
import type { Problem } from '../../feedback/problem'
import { causeOf } from '../components/field'
import { toast } from '../components/toasts'
import { formatCount } from '../format/numbers'
import { usePortfolioStore } from '../stores/portfolio'
import { deleteTenders } from '../forms/tender-actions'
import type { RowEntry } from './enter-cells'
import type { GridSelection } from './selection'
import { entriesOf, type SheetState } from './sheet'

export type GridCommands = ReturnType<typeof useGridCommands>

/** What can be done to the selection, from the keyboard or the toolbar. Each is one step to undo. */
export function useGridCommands(sheet: SheetState, selection: GridSelection) {
  const store = usePortfolioStore()
  const { rows, cols, active } = selection
  const columns = computed(() => cols.value.map((col) => sheet.columns.value[col]))
  const tenderRows = computed(() => rows.value.filter((row) => row < sheet.tenders.value.length))
  const filledRows = computed(() => rows.value.filter((row) => row < sheet.filledRows.value))

  const textsFor = (textOf: (col: number) => string): RowEntry['texts'] =>
    Object.fromEntries(columns.value.map(({ key }, index) => [key, textOf(index)]))
  const textsIn = (row: number): string[] => columns.value.map((column) => sheet.cellAt(row, column).text)

  function refused(problems: Problem[]): boolean {
    const cause = causeOf(problems)
    if (cause) toast(cause)
    return !!cause
  }

  /** The selection follows the tender if its new date moves it. */
  function type(text: string): void {
    const { row, col } = active.value
    const column = sheet.columns.value[col]
    const now = sheet.enter(`Change ${column.title}`, [{ row, texts: { [column.key]: text.trim() } }])
    selection.select({ row: now ?? row, col })
  }

  function paste(block: string[][]): void {
    const [top, left] = [rows.value[0], cols.value[0]]
    if (block.length === 1 && block[0].length === 1) {
      const targets = filledRows.value.length ? filledRows.value : [top]
      return void sheet.enter(
        'Paste',
        targets.map((row) => ({ row, texts: textsFor(() => block[0][0]) })),
      )
    }
    const room = sheet.columns.value.slice(left)
    const entries = block.map((texts, index) => ({
      row: top + index,
      texts: Object.fromEntries(texts.slice(0, room.length).map((text, at) => [room[at].key, text])),
    }))
    sheet.enter('Paste', entries)
    const width = block.reduce((most, texts) => Math.max(most, texts.findLastIndex(Boolean) + 1), 1)
    selection.select({ row: top, col: left }, { row: top + block.length - 1, col: left + width - 1 })
    if (width > room.length)
      toast(`${formatCount(width - room.length, 'column')} fell past the grid's edge and stayed out.`)
  }

  /** From the range's first row, or for a single row from the one above it. */
  function fillDown(): void {
    const [from, ...targets] = rows.value.length > 1 ? filledRows.value : [rows.value[0] - 1, rows.value[0]]
    if (from < 0) return
    const texts = textsIn(from)
    const readable = columns.value.every((column) => !sheet.cellAt(from, column).error)
    const source = readable ? sheet.tenders.value[from] : undefined
    sheet.enter(
      'Fill down',
      targets.map((row) => ({ row, texts: textsFor((col) => texts[col]), source })),
    )
  }

  function remove(): void {
    const { length } = sheet.tenders.value
    const [top, gone] = [rows.value[0], new Set(filledRows.value)]
    if (!gone.size) return
    deleteTenders(
      tenderRows.value.map((row) => sheet.tenders.value[row].id),
      (index) => !gone.has(length + index),
    )
    selection.select({ row: top, col: active.value.col })
  }

  function clear(): void {
    if (selection.wholeRows.value) return remove()
    sheet.enter(
      'Clear cells',
      filledRows.value.map((row) => ({ row, texts: textsFor(() => '') })),
    )
  }

  /** Puts back what the selected cells held before their unreadable text. */
  function dropUnread(): void {
    const selected = sheet.faults.value.filter(
      ({ row, col }) => tenderRows.value.includes(row) && cols.value.includes(col),
    )
    const restored = selected.map(({ row, column }) => ({
      row,
      column,
      text: column.text(sheet.tenders.value[row], store.portfolio),
    }))
    sheet.enter('Drop unreadable text', entriesOf(restored))
  }

  function move(step: -1 | 1): void {
    const [first, last] = [tenderRows.value[0], tenderRows.value.at(-1)]
    if (last === undefined || !sheet.tenders.value[step < 0 ? first - 1 : last + 1]) return
    if (refused(store.edit('Reorder tenders', (draft) => moveTenders(draft, first, last, step)))) return
    selection.select(
      { row: first + step, col: active.value.col },
      { row: last + step, col: selection.corner.value.col },
    )
  }

  function duplicate(): void {
    const { row, col } = active.value
    if (!refused(store.edit('Duplicate the tender', (draft) => duplicateTender(draft, row))))
      selection.select({ row: row + 1, col })
  }

  return {
    tenderRows,
    filledRows,
    copy: () => filledRows.value.map(textsIn),
    type,
    paste,
    fillDown,
    remove,
    clear,
    dropUnread,
    move,
    duplicate,
  }
}
