import { groups, mean } from 'd3-array'
import { cellAt, textAt, type Row } from '../../files/sheet'
import { AMOUNT_UNITS, type ResultRole } from '../../options'
import type { Column, Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { parseAmount } from '../../../notation/amounts'
import { bestOf, withRole, type Field } from '../field'
import { RANKS } from '../guess'

const MOST_ROWS = 3000

/** The first rows that have something in a column. */
export const rowsWith = ({ rows }: Table, { index }: Column): Row[] =>
  rows.slice(0, MOST_ROWS).filter((row) => textAt(row, index))

export const share = <Item>(items: Item[], test: (item: Item, at: number) => unknown): number =>
  mean(items, (item, at) => (test(item, at) ? 1 : 0)) ?? 0

/** Each row's values in some columns, as one text. A blank cell repeats the one above. */
export function keysOf(rows: Row[], columns: (Column | undefined)[]): string[] {
  let cells: string[] = []
  return rows.map((row) => {
    cells = columns.map((column, at) => textAt(row, column?.index) || cells[at])
    return cells.join('\n')
  })
}

export function groupedBy(rows: Row[], columns: (Column | undefined)[]): Row[][] {
  const keys = keysOf(rows, columns)
  return groups(rows, (_, at) => keys[at]).map(([, group]) => group)
}

export const valuesIn = (rows: Row[], { index }: Column): Set<string> =>
  new Set(rows.map((row) => textAt(row, index)).filter(Boolean))

/** Good enough to compare columns by, before their decimal marks are settled. NaN if there is none. */
export function roughAmount(row: Row, { index }: Column): number {
  const amount = parseAmount(textAt(row, index))
  return amount ? (Number.isNaN(amount.point) ? amount.comma : amount.point) : NaN
}

/** The size of a sum of money, in its heading's unit. Of two readings it takes the larger: 84.500 is no count. */
export function sizeAt(row: Row, { index, heading }: Column): number {
  const amount = parseAmount(cellAt(row, index))
  const unit = AMOUNT_UNITS[wordingOf(heading).unit ?? 'ones']
  return amount ? Math.max(amount.point || 0, amount.comma || 0) * unit : NaN
}

/** "0015-09-186" or "B 4410", as opposed to a name or a sum of money. */
export const isCode = (text: string): boolean =>
  /\d/.test(text) && text.length <= 30 && !/\p{Ll}{3}|\p{Sc}|%|\s.*\s|^[\d.,]*[.,]\d+$/u.test(text)

export const holdsCodes = (rows: Row[], column: Column): boolean =>
  share(
    [...valuesIn(rows, column)].filter((text) => !/\btotals?\b/i.test(text)),
    isCode,
  ) >= 0.8

/** The columns whose headings told nothing of their role. */
export const unexplained = (fields: Field[]): Field[] =>
  withRole(fields, 'ignore', 'named-bid').filter(
    ({ given, heading, content }) => !given && content.kind !== 'empty' && !wordingOf(heading).known,
  )

export const filledWith = (fields: Field[], role: ResultRole): Field | undefined =>
  bestOf(withRole(fields, role).filter(({ content }) => content.kind !== 'empty'))

/** The column that names each row's bidder, as opposed to the winner or the runner-up. */
export const rowBidder = (fields: Field[]): Field | undefined =>
  bestOf(withRole(fields, 'bidder').filter(({ place }) => place === undefined))

export const isItemised = (fields: Field[]): boolean =>
  Boolean(filledWith(fields, 'quantity')) || withRole(fields, 'unit-price', 'line-amount', 'item').length > 0

export const tenderKeys = (fields: Field[]): (Field | undefined)[] => [
  filledWith(fields, 'id') ?? filledWith(fields, 'name'),
  filledWith(fields, 'date'),
  filledWith(fields, 'lot'),
]

export function infer(field: Field, role: ResultRole): void {
  Object.assign(field, { role, rank: RANKS.plain, owner: undefined, place: undefined, inferred: true })
}
