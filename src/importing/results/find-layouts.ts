import type { Sheet } from '../files/sheet'
import type { ReadOptions } from '../options'
import { findTables } from '../tables/find'
import { plainTable, sideBySide, turned } from '../tables/other-shapes'
import type { Table } from '../tables/table'
import { readTitle } from '../tables/title'
import { bestOf, withRole, type Field } from './field'
import { fieldsOf } from './fields'
import { isItemised, rowBidder } from './inferring/sample'
import { layoutOf, type LaidOut } from './layout'
import { UNNAMED } from './bid-source'
import { withoutPivot } from './pivot'
import { wordingOf } from '../tables/wording'

export const holdsBids = ({ layout }: LaidOut): boolean => layout.sources.length > 0

function layOut(table: Table, fields: Field[]): LaidOut {
  const layout = layoutOf(table, fields)
  const isPriced = (field: Field | undefined) =>
    field?.content.kind === 'amount' || field?.given || field?.role === 'bid-list'
  const priced = layout.sources.some(
    ({ amounts, unitPrice }) => amounts.some(isPriced) || isPriced(unitPrice),
  )
  const anonymous = layout.sources.length === 1 && layout.sources[0].bidder === UNNAMED
  // One unnamed column of prices is a bid form or an estimate, unless the title says whose it is.
  const nobodys = anonymous && layout.rowsAre === 'lines' && !readTitle(table.title).facts.bidder
  // Names that were not recognised as the bidders' must not be lost in silence.
  const namesMissed =
    anonymous &&
    layout.rowsAre === 'bids' &&
    fields.some(({ role, content, given }) => role === 'ignore' && !given && content.kind === 'text')
  return { table, fields, layout: priced && !nobodys && !namesMissed ? layout : { ...layout, sources: [] } }
}

/** Names in one column and money in one other can only be bidders and their bids. */
function withObviousRoles(fields: Field[]): Field[] | undefined {
  if (isItemised(fields) && !rowBidder(fields)) return undefined
  const open = withRole(fields, 'ignore', 'named-bid').filter(({ given }) => !given)
  const names = open.filter(({ content }) => content.kind === 'text')
  const money = open.filter(({ content }) => content.kind === 'amount' && content.typical >= 100)
  const bidder = bestOf(withRole(fields, 'bidder')) ?? (names.length === 1 ? names[0] : undefined)
  const amount =
    bestOf(withRole(fields, 'amount')) ??
    (money.length === 1 && money[0].content.typical >= 1000 ? money[0] : undefined)
  const headless = fields.every(({ heading }) => !heading)
  if (!bidder || !amount || (!headless && bidder.role !== 'bidder' && amount.role !== 'amount'))
    return undefined
  return fields.map((field) =>
    field === bidder
      ? { ...field, role: 'bidder', inferred: field.inferred ?? field.role !== 'bidder' }
      : field === amount
        ? { ...field, role: 'amount', owner: undefined, inferred: field.inferred ?? field.role !== 'amount' }
        : field,
  )
}

/** Tries a table as it stands, then with its two obvious columns, then turned on its side. */
function bestReading(table: Table, options: ReadOptions, headingsKnown: boolean): LaidOut {
  const fields = fieldsOf(table, options)
  const mapped = fields.some(({ given }) => given)
  const upright = layOut(table, fields)
  const hasKey = withRole(fields, 'id', 'name', 'date', 'item').length > 0
  if (
    holdsBids(upright) &&
    (mapped || (headingsKnown && (hasKey || upright.layout.rowsAre !== 'tenders' || table.rows.length === 1)))
  )
    return upright
  const without = { ...upright, layout: { ...upright.layout, sources: [] } }

  const obvious = withObviousRoles(fields)
  const guessed = obvious && layOut(table, obvious)
  if (guessed && holdsBids(guessed)) return guessed
  const headedUpright =
    hasKey ||
    (rowBidder(fields) &&
      withRole(fields, 'amount').some(({ owner, heading }) => !owner && wordingOf(heading).has('bid')))
  const side = mapped || (headingsKnown && headedUpright) ? undefined : turned(table)
  const sideFields = side ? fieldsOf(side, options) : []
  const known =
    withRole(sideFields, 'bidder', 'date', 'estimate').length > 0 || withRole(fields, 'bidder').length > 0
  const sideways = side && known ? layOut(side, sideFields) : undefined
  if (sideways && holdsBids(sideways)) return sideways
  return headingsKnown ? upright : without
}

/** A sheet's tables, each with its layout. A sheet without known headings gives one table, for the user to map. */
export function findLayouts(sheet: Sheet, options: ReadOptions): LaidOut[] {
  const tables = findTables(sheet, options.headingRow).flatMap(sideBySide).map(withoutPivot)
  const found = tables.map((table) => bestReading(table, options, true))
  const plain = found.some(holdsBids) ? undefined : plainTable(sheet, options.headingRow)
  const fallback =
    plain && plain.top !== tables[0]?.top ? bestReading(withoutPivot(plain), options, false) : undefined
  return fallback && (holdsBids(fallback) || !found.length) ? [fallback] : found
}
