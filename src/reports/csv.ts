import { stringify } from 'csv-stringify/sync'
import type { ExportValue, ValueKind, ExportTable } from './table'

/** Spreadsheets run a cell that starts so as a formula, some of them even after white space. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

const plainNumber = new Intl.NumberFormat('en-US', { useGrouping: false, maximumFractionDigits: 6 })

/** Where a comma marks the decimals, Excel splits at semicolons, and would take 1.208 for a whole number. */
const DIALECTS = {
  csv: { decimalMark: '.', separator: ',' },
  'decimal-comma-csv': { decimalMark: ',', separator: ';' },
}

export type CsvDialect = keyof typeof DIALECTS

function field(cell: ExportValue, kind: ValueKind, decimalMark: string): string {
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'number') return plainNumber.format(cell).replace(/^-0$/, '0').replace('.', decimalMark)
  return kind === 'text' && FORMULA.test(cell) ? `'${cell}` : cell
}

/** UTF-8 with a byte-order mark, which is how Excel knows that it is UTF-8. */
export function writeCsv({ columns, rows }: ExportTable, dialect: CsvDialect = 'csv'): Uint8Array {
  const { decimalMark, separator } = DIALECTS[dialect]
  const records = rows.map((row) => row.map((cell, at) => field(cell, columns[at].kind, decimalMark)))
  const text = stringify([columns.map(({ heading }) => heading), ...records], {
    bom: true,
    delimiter: separator,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  })
  return new TextEncoder().encode(text)
}
