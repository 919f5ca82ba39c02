import { textAt } from '../../files/sheet'
import type { Table } from '../../tables/table'
import { withRole, type Field } from '../field'

/** A tender's bidders each price nearly all of its line items. */
const LEAST_COVERED = 0.7

/** An agenda or a letting may call its tenders "items". It shows in different firms bidding on each. */
export function settleItemsAsTenders({ rows }: Table, fields: Field[]): void {
  const [item] = withRole(fields, 'item').filter(({ given }) => !given)
  const [bidder, another] = withRole(fields, 'bidder')
  if (
    !item ||
    !bidder ||
    another ||
    withRole(fields, 'id', 'name', 'quantity', 'unit-price', 'line-amount').length
  )
    return

  const pairs = rows
    .slice(0, 2000)
    .map((row) => [textAt(row, item.index), textAt(row, bidder.index)])
    .filter((pair) => pair.every(Boolean))
  const [items, bidders] = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])).size)
  if (pairs.length > items && pairs.length < LEAST_COVERED * items * bidders) item.role = 'id'
}
