import type { Sheet } from './files/sheet'
import type { SkippedRow, UnusedPart } from './report'

/** The start of a sheet as it stands in the file, to show beside the reading. */
export interface SourceSheet {
  /** Empty for a text file. */
  name: string
  /** Why the whole sheet gave nothing. */
  unused?: string
  /** Why a column gave nothing, by its letter. */
  unusedColumns: Record<string, string>
  /** All the filled rows that it has, of which `rows` holds the first. */
  rowCount: number
  rows: { number: number; cells: string[]; unused?: string }[]
}

const SHEETS_SHOWN = 100
const ROWS_SHOWN = 200
/** The sheets of a file share this many rows, so that a long workbook stays cheap to send. */
const ROWS_SHOWN_IN_ALL = 2000
const COLUMNS_SHOWN = 80
const LETTERS_SHOWN = 120

export function sourceView(sheets: Sheet[], skipped: SkippedRow[], unused: UnusedPart[]): SourceSheet[] {
  const shown = sheets.slice(0, SHEETS_SHOWN)
  const rowsEach = Math.min(ROWS_SHOWN, Math.ceil(ROWS_SHOWN_IN_ALL / shown.length))
  return shown.map(({ name, rows }) => {
    const first = rows.slice(0, rowsEach)
    const last = first.at(-1)?.number ?? 0
    const reasons = new Map(
      skipped
        .filter(({ sheet, row }) => sheet === name && row <= last)
        .map(({ row, reason }) => [row, reason]),
    )
    const parts = unused.filter(({ sheet }) => sheet === name)
    return {
      name,
      unused: parts.find(({ column }) => !column)?.reason,
      unusedColumns: Object.fromEntries(
        parts.flatMap(({ column, reason }) => (column ? [[column.letter, reason]] : [])),
      ),
      rowCount: rows.length,
      rows: first.map(({ number, cells }) => ({
        number,
        cells: cells.slice(0, COLUMNS_SHOWN).map((cell) => String(cell).slice(0, LETTERS_SHOWN)),
        unused: reasons.get(number),
      })),
    }
  })
}
