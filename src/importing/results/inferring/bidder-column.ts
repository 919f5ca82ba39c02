import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { soundsLikeFirm } from '../bidder-names'
import { withRole, type Field } from '../field'
import {
  groupedBy,
  holdsCodes,
  infer,
  isItemised,
  rowsWith,
  share,
  tenderKeys,
  unexplained,
  valuesIn,
} from './sample'

const nameColumns = (table: Table, fields: Field[]): Field[] =>
  unexplained(fields).filter(
    (field) =>
      field.content.kind === 'text' &&
      !wordingOf(field.heading).has('client', 'status', 'other', 'type', 'section', 'description') &&
      !holdsCodes(rowsWith(table, field), field),
  )

const holdsFirms = (table: Table, field: Field): boolean =>
  share([...valuesIn(rowsWith(table, field), field)], soundsLikeFirm) >= 0.5

/** The bidder is what tells apart the rows of one tender, or those of one of its items. */
export function inferBidderColumn(table: Table, fields: Field[]): Field | undefined {
  const keys = [...tenderKeys(fields), ...withRole(fields, 'item')]
  const fitting = nameColumns(table, fields).filter((field) => {
    const rows = rowsWith(table, field)
    // Each bidder prices several lines, while a description may stand only once.
    if (isItemised(fields) && valuesIn(rows, field).size > rows.length / 2) return false
    const [without, within] = [keys, [...keys, field]].map((columns) => groupedBy(rows, columns).length)
    return within > without * 1.2 && (within >= rows.length * 0.7 || holdsFirms(table, field))
  })
  const firms = fitting.length > 1 ? fitting.filter((field) => holdsFirms(table, field)) : fitting
  if (firms.length !== 1) return undefined
  infer(firms[0], 'bidder')
  return firms[0]
}

/** A "Vendor" column may hold only codes, with the names under a heading of the owner's own. */
export function preferNames(table: Table, fields: Field[], bidder: Field): void {
  const rows = rowsWith(table, bidder)
  if (bidder.given || !holdsCodes(rows, bidder)) return
  // Over the years a few firms change their name or its spelling.
  const followsCode = (field: Field) =>
    groupedBy(rows, [bidder, field]).length <=
    1.5 * Math.min(valuesIn(rows, bidder).size, valuesIn(rows, field).size)
  const names = nameColumns(table, fields).find((field) => holdsFirms(table, field) && followsCode(field))
  if (!names) return
  bidder.role = 'bidder-number'
  infer(names, 'bidder')
}
