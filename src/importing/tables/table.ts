import { max } from 'd3-array'
import { checkHeadingCount } from '../limits'
import { cellAt, type Cell, type Row, type Sheet } from '../files/sheet'
import { placeOf } from '../report'
import { parseAmount } from '../../notation/amounts'
import { isDate } from '../../notation/dates'
import { plainLetters, wordingOf } from './wording'

export interface Column {
  index: number
  /** Its letter in the sheet or, in a turned table, its row's number. */
  letter: string
  heading: string
  /** Its heading is struck out, which withdraws the firm that it names. */
  struck?: boolean
  /** It held a part of a date, which now stands whole in the column with this letter. */
  joinedTo?: string
}

export interface Table {
  sheet: Sheet
  /** The number of the row of headings. */
  top: number
  columns: Column[]
  /** How many cells the row of headings has, empty ones included. */
  width: number
  /** The rows above the headings. */
  title: Row[]
  rows: Row[]
  /** The sheet's columns are this table's rows, and `Row.number` counts them. */
  turned?: boolean
  /** A pivot table, with a column made for each of its levels or, if `flat`, with no levels found. */
  pivot?: 'unfolded' | 'flat'
  /** How many of a pivot table's subtotals agree with the rows under them. */
  provenGroups?: number
}

const UNHEADED_COLUMNS = 50

/** As wide as its headings and its first rows, but a stray cell far to the right makes no columns. */
export function widthOf(headings: Row[], rows: Row[]): number {
  const widest = (some: Row[]) =>
    max(some, ({ cells }) => cells.findLastIndex((cell) => cell !== '') + 1) ?? 0
  const headed = widest(headings.slice(-1))
  checkHeadingCount(headed)
  return Math.min(headed + UNHEADED_COLUMNS, widest([...headings, ...rows.slice(0, 200)]))
}

/** Tables with the same headings are taken to be of one kind, and share the user's corrections. */
export const signatureOf = ({ columns }: Table): string =>
  columns
    .map(({ heading, letter }) => plainLetters(heading).slice(0, 40) || letter)
    .join('|')
    .slice(0, 4000)

export function placeIn(table: Table, row: Row, column?: Column): string {
  if (table.turned) return `${placeOf(table.sheet.name, sheetRow(table, row, column))}, cell ${row.number}`
  const called = column && (column.heading ? `${column.letter} (${column.heading})` : column.letter)
  return placeOf(table.sheet.name, row.number, called)
}

export const sheetRow = (table: Table, row: Row, column?: Column): number =>
  table.turned ? Number(column?.letter ?? table.top) : row.number

export function* cellsOf(rows: Row[], columns: Column[]): Generator<Cell> {
  for (const row of rows) for (const { index } of columns) yield cellAt(row, index)
}

/** "20789 (Unit price)" is a heading, not an amount with a remark, and "3M" is a firm. */
function isAmount(text: string): boolean {
  const amount = /^\d[A-Z]$/.test(text) ? undefined : parseAmount(text)
  return amount !== undefined && !wordingOf(amount.mark).has('price', 'extension', 'amount', 'total')
}

/** A number or a date, as opposed to words. */
export const isValue = (cell: Cell): boolean =>
  typeof cell === 'number' || (/\d/.test(cell) && (!/\p{L}/u.test(cell) || isAmount(cell) || isDate(cell)))
