import type { PrintedLine } from './page'

export interface PrintedRow {
  page: number
  cells: string[]
  /** It runs across the columns, as a note or the title of a section does. */
  across?: boolean
}

/** A table as it was made out from the positions of its words. */
export interface PrintedTable {
  title: PrintedLine[]
  /** Empty for a table without headings. */
  headings: string[]
  /** The names that stand over groups of columns, each at its group's first column. */
  groups?: string[]
  rows: PrintedRow[]
  /** Why its cells may be wrong. */
  doubts: string[]
}
