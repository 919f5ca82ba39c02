import { stringify } from 'csv-stringify/sync'
import type { ExportValue, ValueKind, ExportTable } from './table'

/** Spreadsheets run a cell that starts so as a formula, some of them even after white space. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

const plainNumber = new Intl.NumberFormat('en-US', { useGrouping: false, maximumFractionDigits: 6 })

function field(cell: ExportValue, kind: ValueKind): string {
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'number') return plainNumber.format(cell).replace(/^-0$/, '0')
  return kind === 'text' && FORMULA.test(cell) ? `'${cell}` : cell
}

/** UTF-8 with a byte-order mark, which is how Excel knows that it is UTF-8. */
export function writeCsv({ columns, rows }: ExportTable): Uint8Array {
  const records = rows.map((row) => row.map((cell, at) => field(cell, columns[at].kind)))
  const text = stringify([columns.map(({ heading }) => heading), ...records], {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  })
  return new TextEncoder().encode(text)
}
