import { cellAt, type Cell, type Row, type Sheet } from '../files/sheet'
import { AMOUNT_UNITS, mappingFor, type AmountUnit, type ReadOptions, type Role } from '../options'
import { Question } from '../question'
import { capitalised, quoted, type ImportReport } from '../report'
import { parseAmount, saysNothing } from '../../notation/amounts'
import { dateOfSerial } from '../../notation/dates'
import { amountForm, dateForm, decimalShown, orderNamedIn } from '../values/forms'
import { cellsOf, placeIn, sheetRow, signatureOf, type Column, type Table } from './table'
import { unitOfTable } from './units'
import { plainLetters, wordingOf } from './wording'

/** What all the tables of one file share. */
export interface FileContext {
  fileName: string
  sheets: Sheet[]
  options: ReadOptions
  report: ImportReport
}

/** `undefined` for a cell that says nothing. */
export type ReadAmount = { value: number; mark: string } | { unreadable: string } | undefined

/** An amount such as 1.2m or 12 lakh names its own unit, whatever its column's is. */
const OWN_UNIT = /\d ?(?:[km]|bn?\b|bill|la[ck]|cr|thous|tsd|[千万億])/i

const CRORES = /^\d{1,3}(?:\.\d+)? ?cr\.?$/i

/** Cells that show a file's number form even outside a column of amounts. Item numbers such as 1.2 do not. */
function* moneyIn(sheets: Sheet[]): Generator<Cell> {
  for (const { rows } of sheets) {
    for (const { cells } of rows)
      for (const cell of cells) if (/\p{Sc}|\d[.,]\d{3}[.,]\d/u.test(String(cell))) yield cell
  }
}

function* datesIn(sheets: Sheet[]): Generator<Cell> {
  for (const { rows } of sheets) {
    for (const { cells } of rows)
      for (const cell of cells)
        if (/(?:^|\s)\d\d?([/.-])\d\d?\1(?:19|20)\d\d\b/.test(String(cell))) yield cell
  }
}

/** What the user has said of each column, by its letter or its heading. */
function byColumn<Value>(table: Table, given: Record<string, Value>): (Value | undefined)[] {
  const byKey = new Map(Object.entries(given).map(([key, value]) => [plainLetters(key.trim()), value]))
  const headings = new Set(table.columns.map(({ heading }) => plainLetters(heading)))
  const byLetter = (letter: string) =>
    headings.has(letter) && letter.length > 1 ? undefined : byKey.get(letter)
  return table.columns.map(
    ({ heading, letter }) =>
      byLetter(letter.toLowerCase()) ?? (heading.length > 1 ? byKey.get(plainLetters(heading)) : undefined),
  )
}

export const givenRoles = (table: Table, options: ReadOptions): (Role | undefined)[] =>
  byColumn(table, { ...mappingFor(signatureOf(table), options), ...options.column })

/** What each column's amounts are counted in: as the user says, or its heading, or else the table's title. */
export function unitsOf(table: Table, options: ReadOptions): AmountUnit[] {
  const inTitle = unitOfTable(table)
  return byColumn(table, options.unit ?? {}).map((given, index) => {
    const words = wordingOf(table.columns[index].heading)
    const titled = words.has('quantity', 'unit', 'unitPrice') ? undefined : inTitle
    return given ?? words.unit ?? titled ?? 'ones'
  })
}

/** Reads the amounts and dates of one table, each in the form of its column. */
export class TableReader {
  private readonly amountForms = new Map<Column | undefined, ReturnType<typeof amountForm>>()
  private readonly dateForms = new Map<Column | undefined, ReturnType<typeof dateForm>>()
  private readonly units: AmountUnit[]

  constructor(
    readonly table: Table,
    readonly file: FileContext,
    private readonly amountColumns: Column[],
    private readonly dateColumns: Column[],
  ) {
    this.units = unitsOf(table, file.options)
  }

  private evidence(column: Column | undefined, kin: Column[], inFile: (sheets: Sheet[]) => Iterable<Cell>) {
    const { rows } = this.table
    return [
      () => cellsOf(rows, column ? [column] : []),
      () => cellsOf(rows, kin),
      () => inFile(this.file.sheets),
    ]
  }

  skip(row: Row, reason: string, column?: Column): void {
    this.file.report.skip(this.table.sheet.name, sheetRow(this.table, row, column), reason)
  }

  note(row: Row, text: string, column?: Column): void {
    this.file.report.note(`${capitalised(placeIn(this.table, row, column))}: ${text}`)
  }

  warn(row: Row, text: string, column?: Column): void {
    this.file.report.warn(`${capitalised(placeIn(this.table, row, column))}: ${text}`)
  }

  /** An amount was left out. In print that may mean that a cell ran over several lines, so the user is asked. */
  reportLoss(row: Row, text: string): void {
    if (row.page !== undefined) this.file.report.doubt(placeIn(this.table, row), text)
    else this.warn(row, text)
  }

  /** Whether a row is hidden or a cell struck out, and the user has not asked to read such things. */
  withdrawn(row: Row, ...columns: (Column | undefined)[]): 'hidden' | 'struck out' | undefined {
    if (this.file.options.hidden === 'include') return undefined
    if (row.hidden) return 'hidden'
    return columns.some((column) => column && (column.struck || row.struck?.includes(column.index)))
      ? 'struck out'
      : undefined
  }

  /** Give `cell`, and any `unit`, for a value from a title, which has no column. */
  amount(
    row: Row,
    column: Column | undefined,
    cell = cellAt(row, column?.index),
    unit = column ? this.units[column.index] : 'ones',
  ): ReadAmount {
    // In accounts "Cr" marks a credit, but among bids it is India's crore.
    const amount = parseAmount(cell) ?? (CRORES.test(String(cell)) ? parseAmount(`Rs ${cell}`) : undefined)
    const place = () => placeIn(this.table, row, column)
    if (!amount) return saysNothing(cell) ? undefined : { unreadable: this.whyUnreadable(cell, place) }
    let form = this.amountForms.get(column)
    if (!form)
      this.amountForms.set(
        column,
        (form = amountForm(this.evidence(column, this.amountColumns, moneyIn), this.file.options)),
      )
    const scale = unit === 'ones' || OWN_UNIT.test(String(cell)) ? 1 : AMOUNT_UNITS[unit]
    return { value: form(amount, cell, place) * scale, mark: amount.mark }
  }

  private whyUnreadable(cell: Cell, place: () => string): string {
    if (!String(cell).startsWith('=')) return `${quoted(cell)} is not an amount`
    const cause = `the formula ${quoted(cell)} has no saved value`
    if (this.file.options.formulas === 'skip') return cause
    throw new Question(
      place(),
      `T${cause.slice(1)}. Open the file in a spreadsheet program and save it again, so that it is calculated. Or go on without it?`,
      [{ label: 'Leave out what has no saved value', answer: { formulas: 'skip' } }],
    )
  }

  /** `undefined` for a cell that says nothing or is no date. */
  date(row: Row, column: Column | undefined, cell = cellAt(row, column?.index)): string | undefined {
    if (cell === '') return undefined
    let form = this.dateForms.get(column)
    if (!form) {
      const usesComma = () => decimalShown(this.evidence(undefined, this.amountColumns, moneyIn)) === 'comma'
      form = dateForm(
        this.evidence(column, this.dateColumns, datesIn),
        {
          dateOrder:
            this.file.options.dateOrder ?? orderNamedIn(column?.heading ?? '') ?? this.table.sheet.dateOrder,
        },
        this.file.fileName,
        usesComma,
      )
      this.dateForms.set(column, form)
    }
    const place = () => placeIn(this.table, row, column)
    if (typeof cell === 'string' && cell.startsWith('=')) this.whyUnreadable(cell, place)
    return (typeof cell === 'number' && dateOfSerial(cell, this.table.sheet.date1904)) || form(cell, place)
  }

  /** Whether a separator too many, as in an unquoted 1,250,000, has pushed the row's cells out of their columns. */
  isShifted(row: Row): boolean {
    const { sheet, width, turned } = this.table
    if (!sheet.separator || turned || row.cells.length <= width) return false
    const extra = row.cells.slice(width).some((cell) => parseAmount(cell))
    const split = (cell: Cell, at: number) =>
      /^\p{Sc}?\d{1,3}$/u.test(String(cell)) && /^\d{3}(?:\.\d+)?$/.test(String(row.cells[at + 1]))
    return extra || row.cells.some(split)
  }
}

export const SHIFTED =
  'It has more cells than there are headings; a value with a separator in it needs quotation marks'
