import { checkCellCount, checkColumnCount, checkRowCount } from '../limits'

/** Empty is ''. A workbook's dates are ISO text, and a formula with no saved value is its text, with the '='. */
export type Cell = string | number

export interface Row {
  /** As a spreadsheet shows it, from 1. Empty rows are not kept, so a jump in the numbers is a gap. */
  number: number
  cells: Cell[]
  /** The page that a printed row stands on. */
  page?: number
  /** Hidden by hand. A row that a filter or a collapsed group hides is an ordinary row. */
  hidden?: boolean
  /** The indexes of the cells whose text is struck out. */
  struck?: number[]
}

export interface Sheet {
  /** Empty for a text file. */
  name: string
  rows: Row[]
  hidden?: boolean
  /** Its counts of days start in 1904, not 1900. */
  date1904?: boolean
  /** What a text file was split at. One separator too many shifts the rest of a row. */
  separator?: string
  /** What the document as a whole shows, for dates whose own column does not. */
  dateOrder?: 'dmy' | 'mdy'
  /** Only for printed pages that itemise bids which another sheet lists whole: the totals that they come to. */
  itemTotals?: number[]
  /** What the user should know before trusting the reading, such as pages that could not be read. */
  notes?: string[]
  /** Why its rows and columns may be wrong. The user is asked before it is read. */
  doubts?: string[]
}

export const columnLetter = (index: number): string =>
  (index >= 26 ? columnLetter(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))

export const cellAt = (row: Row, index: number | undefined): Cell =>
  index === undefined ? '' : (row.cells[index] ?? '')

export const textAt = (row: Row, index: number | undefined): string => String(cellAt(row, index))

export const filledCells = (row: Row): Cell[] => row.cells.filter((cell) => cell !== '')

/** Long enough for a cell that lists fifty bids. */
export const LONGEST_TEXT = 4000
const NEEDS_CLEANING = /[^ -~]|^[ =]| $| {2}/
// eslint-disable-next-line no-control-regex -- terminal colour codes start with the escape character
const INVISIBLE = /\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g

export const withoutInvisible = (text: string): string => text.replace(INVISIBLE, '')

/** One spelling for text that looks the same: composed accents, single plain spaces, nothing invisible. */
export function cleanText(raw: string): string {
  const text = raw.length > LONGEST_TEXT ? raw.trim().slice(0, LONGEST_TEXT) : raw
  if (!NEEDS_CLEANING.test(text)) return text
  const clean = withoutInvisible(text).replace(/\s+/g, ' ').trim().normalize('NFC')
  // Exports write ="007" to stop a spreadsheet from dropping the zeros.
  return /^="([^"]*)"$/.exec(clean)?.[1] ?? clean
}

/** Adds rows to the sheets of one file, and holds them all together to the limits. */
export class RowKeeper {
  private rows = 0
  private cells = 0

  add(sheet: Sheet, number: number, cells: Cell[], marks?: Omit<Row, 'number' | 'cells'>): void {
    if (!cells.some((cell) => cell !== '')) return
    checkColumnCount(cells.length)
    checkRowCount(++this.rows)
    checkCellCount((this.cells += cells.length))
    sheet.rows.push(marks ? { number, cells, ...marks } : { number, cells })
  }
}

/** A filter is a way to look at a sheet, so what it hides still counts. */
export function showFilteredRows(sheet: Sheet): void {
  const hidden = sheet.rows.filter((row) => row.hidden)
  for (const row of hidden) row.hidden = false
  if (hidden.length)
    (sheet.notes ??= []).push(`The rows that a filter hides in "${sheet.name}" are read too.`)
}

export function setCell(cells: Cell[], index: number, cell: Cell): void {
  if (cell === '') return
  checkColumnCount(index + 1)
  const filled = cells.length
  if (index > filled) {
    cells.length = index
    cells.fill('', filled)
  }
  cells[index] = cell
}
