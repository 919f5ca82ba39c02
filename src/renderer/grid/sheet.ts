import { groups } from 'd3-array'
import { computed } from 'vue'
import { describeProblem } from '../../feedback/problem'
import { toast } from '../components/toasts'
import { usePortfolioStore } from '../stores/portfolio'
import { useShellStore } from '../stores/shell'
import { PAST_THE_END, type Lengthening } from '../forms/work/work-edit'
import type { GridColumn } from './column'
import { columnsOf, readEstimate } from './columns'
import { countUnread } from './unread-cells'
import { checkRoom, enterCells, type RowEntry } from './enter-cells'

export interface GridCell {
  text: string
  error?: string
}

export const entriesOf = (cells: { row: number; column: GridColumn; text: string }[]): RowEntry[] =>
  groups(cells, ({ row }) => row).map(([row, own]) => ({
    row,
    texts: Object.fromEntries(own.map(({ column, text }) => [column.key, text])),
  }))

export type SheetState = ReturnType<typeof useSheet>

/** The open portfolio as rows and columns of text: its tenders, rows that lack an estimate, and one blank row. */
export function useSheet() {
  const store = usePortfolioStore()
  const shell = useShellStore()
  /** Hiding the advanced columns must not hide a red cell. */
  const hidesUnread = computed(() => {
    const basic = columnsOf(store.portfolio, false)
    return countUnread(store, basic) < countUnread(store)
  })
  const columns = computed(() => columnsOf(store.portfolio, shell.showAdvanced || hidesUnread.value))
  const tenders = computed(() => store.portfolio.tenders)
  const filledRows = computed(() => tenders.value.length + store.unread.rows.length)

  function cellAt(row: number, column: GridColumn): GridCell {
    const tender = tenders.value[row]
    if (tender) {
      const text = column.text(tender, store.portfolio)
      const unread = store.unread.cells.get(tender.id)?.[column.key]
      return unread?.over === text ? unread : { text }
    }
    const texts = store.unread.rows[row - tenders.value.length]
    const text = texts?.[column.key] ?? ''
    if (!texts || column.key !== 'estimate') return { text }
    return { text, error: readEstimate(text).error ?? `"${text}" could be read in two ways. Type it again.` }
  }

  const faults = computed(() => {
    const rows = tenders.value.flatMap(({ id }, row) => (store.unread.cells.has(id) ? row : []))
    return [...rows, ...store.unread.rows.map((_, index) => tenders.value.length + index)].flatMap((row) =>
      columns.value.flatMap((column, col) => {
        const { text, error } = cellAt(row, column)
        return error ? { row, col, column, text, error } : []
      }),
    )
  })

  /** Answers with the row in which the first entry now stands. */
  function enter(label: string, entries: RowEntry[], lengthen = false): number | undefined {
    if (!entries.length) return undefined
    const added = entries.filter(
      ({ row, texts }) => row >= filledRows.value && Object.values(texts).some(Boolean),
    )
    checkRoom(filledRows.value + added.length)
    const { portfolio, unread, ids } = enterCells(store, columnsOf(store.portfolio, true), entries, lengthen)
    const problems = store.edit(label, () => portfolio, { unread })
    if (problems.length) toast(describeProblem(problems[0]), { tone: 'danger' })
    const row = tenders.value.findIndex(({ id }) => id === ids.get(entries[0].row))
    return row < 0 ? undefined : row
  }

  const offer = computed((): Lengthening | undefined => {
    const entries = entriesOf(faults.value.filter(({ error }) => error === PAST_THE_END))
    if (!entries.length) return undefined
    const { periods } = enterCells(store, columns.value, entries, true).portfolio.calendar
    return { periods, accept: () => enter('Lengthen the calendar', entries, true) }
  })

  return { columns, tenders, filledRows, faults, offer, cellAt, enter }
}
