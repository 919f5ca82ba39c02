import { utils, write, type CellObject, type WorkSheet } from '@e965/xlsx'
import { max } from 'd3-array'
import type { ExportValue, ValueKind, ExportTable } from './table'

const DAY = 86_400_000
const DAY_ZERO = Date.UTC(1899, 11, 30)
/** Excel counts a 29 February 1900 that never was, and has no dates before that year. */
const FIRST_DATE = '1900-03-01'

function numberFormat(value: number, kind: ValueKind): string {
  if (kind === 'share') return '0.0%'
  if (kind === 'money') return value !== 0 && Math.abs(value) < 10 ? '0.0000' : '#,##0.00'
  return Math.abs(value) < 100 && !Number.isInteger(value) ? '0.0' : '#,##0'
}

function cellOf(cell: ExportValue, kind: ValueKind): CellObject | null {
  if (cell === null || cell === undefined) return null
  if (typeof cell === 'number') return { t: 'n', v: cell, z: numberFormat(cell, kind) }
  if (kind === 'date' && cell >= FIRST_DATE) {
    return { t: 'n', v: (Date.parse(cell) - DAY_ZERO) / DAY, z: 'yyyy-mm-dd' }
  }
  // The text format keeps =1+2 as text even when the cell is edited; _x0041_ would be read as an escape.
  return { t: 's', v: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), z: cell.length < 256 ? '@' : 'General' }
}

function sheetOf({ columns, rows }: ExportTable): WorkSheet {
  const sheet = utils.aoa_to_sheet([
    columns.map(({ heading }) => heading),
    ...rows.map((row) => row.map((cell, at) => cellOf(cell, columns[at].kind))),
  ])
  const widthOf = (cell: ExportValue) =>
    typeof cell === 'number' ? cell.toFixed(2).length * 1.3 : cell?.length
  sheet['!cols'] = columns.map(({ heading }, at) => ({
    wch: Math.min(50, Math.max(heading.length + 2, max(rows, (row) => widthOf(row[at])) ?? 0) + 2),
  }))
  if (rows.length > 1) sheet['!autofilter'] = { ref: sheet['!ref']! }
  return sheet
}

export function writeXlsx(tables: ExportTable[]): Uint8Array {
  const book = utils.book_new()
  for (const table of tables) utils.book_append_sheet(book, sheetOf(table), table.name)
  return new Uint8Array(write(book, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }))
}
