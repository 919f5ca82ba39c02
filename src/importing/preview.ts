import { textAt } from './files/sheet'
import type { AmountUnit, Mapping, Role } from './options'
import { signatureOf, type Table } from './tables/table'
import { plainLetters } from './tables/wording'

/** A table's first rows and the role of each column, for the user to check and correct. */
export interface TablePreview {
  signature: string
  sheet: string
  /** The number of its row of headings. */
  row: number
  /** What its rows are, in words. */
  layout: string
  /** `bidder` is whose prices a column holds, and `unit` what its amounts were read in. */
  columns: { letter: string; heading: string; role: Role; bidder?: string; unit?: AmountUnit }[]
  rows: string[][]
  /** The user's corrections that were applied to it, by column letter. */
  corrected: Mapping
}

const ROWS_SHOWN = 4
const COLUMNS_SHOWN = 80

export function previewOf(
  table: Table,
  layout: string,
  uses: Pick<TablePreview['columns'][number], 'role' | 'bidder' | 'unit'>[],
): TablePreview {
  const rows = table.rows.slice(0, ROWS_SHOWN)
  const columns = table.columns
    .filter(
      ({ heading, index }) =>
        heading || uses[index].role !== 'ignore' || rows.some((row) => textAt(row, index)),
    )
    .slice(0, COLUMNS_SHOWN)
  return {
    signature: signatureOf(table),
    sheet: table.sheet.name,
    row: table.top,
    layout,
    corrected: {},
    columns: columns.map(({ letter, heading, index }) => ({ letter, heading, ...uses[index] })),
    rows: rows.map((row) => columns.map(({ index }) => textAt(row, index).slice(0, 80))),
  }
}

/** Each table's headings in order, without what changes from file to file: the bidders' names and their number. */
export function layoutKeyOf(tables: TablePreview[]): string {
  const keys = tables.map(({ columns }) => {
    const headings = columns.map(({ heading, bidder = '' }) =>
      plainLetters(heading.replace(bidder, '')).replace(/\d+/g, '').trim(),
    )
    return headings.some(Boolean)
      ? [...new Set(headings)].filter(Boolean).join('|')
      : `${columns.length} columns`
  })
  return [...new Set(keys)].join('\n')
}
