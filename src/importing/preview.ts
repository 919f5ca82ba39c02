import { textAt } from './files/sheet'
import type { Mapping, Role } from './options'
import { signatureOf, type Table } from './tables/table'

/** A table's first rows and the role of each column, for the user to check and correct. */
export interface TablePreview {
  signature: string
  sheet: string
  /** The number of its row of headings. */
  row: number
  /** What its rows are, in words. */
  layout: string
  columns: { letter: string; heading: string; role: Role; bidder?: string }[]
  rows: string[][]
  /** The user's corrections that were applied to it, by column letter. */
  corrected: Mapping
}

const ROWS_SHOWN = 4
const COLUMNS_SHOWN = 80

export function previewOf(
  table: Table,
  layout: string,
  uses: Pick<TablePreview['columns'][number], 'role' | 'bidder'>[],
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
