import { textAt } from '../files/sheet'
import type { Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { bestOf, standing, withRole, type Field } from './field'
import type { BidSource } from './bid-source'
import { isCorrectedBid } from './price-roles'
import { rowsWith, share } from './inferring/sample'

type Prices = Omit<BidSource, 'bidder'>

const meansUnitPrice = ({ role, heading }: Field): boolean =>
  role === 'unit-price' ||
  (role !== 'amount' && wordingOf(heading).known && wordingOf(heading).has('unit', 'unitPrice'))

const saysLineAmount = ({ role, heading, given }: Field): boolean =>
  role === 'line-amount' ||
  (given && role === 'amount') ||
  (role !== 'named-bid' && wordingOf(heading).has('amount', 'total', 'extension'))

/** Picks the column of whole bids from those of one bidder. */
export function wholeBidColumns(table: Table, fields: Field[]): Prices {
  const best = bestOf(fields)
  if (!best) return { amounts: [] }
  const differs = (field: Field) =>
    table.rows.slice(0, 2000).some((row) => textAt(row, field.index) !== textAt(row, best.index))
  const others = fields.filter((field) => field !== best && field.content.kind !== 'empty' && differs(field))
  // A column under an unknown heading that repeats most bids and changes the rest may be their correction.
  const isVersion = (field: Field) =>
    field.owner &&
    !isCorrectedBid(wordingOf(best.heading)) &&
    !wordingOf(field.heading).has('alternate', 'asRead', 'duration') &&
    share(rowsWith(table, field), (row) => textAt(row, field.index) === textAt(row, best.index)) >= 0.5
  const tied = best.given
    ? []
    : others.filter((field) => standing(field) === standing(best) || isVersion(field))
  // Ranks often follow the bids as read, which does not refute a correction.
  const asRead = isCorrectedBid(wordingOf(best.heading)) && bestOf(fields.filter((field) => field !== best))
  if (asRead) return { amounts: [best, asRead], tied }
  return { amounts: [best], others: best.given ? [] : others, tied }
}

/** Picks the unit price and the line amount from the columns of one bidder. */
export function lineColumns(fields: Field[], hasQuantity: boolean): Prices {
  const unitPrice = bestOf(fields.filter(meansUnitPrice))
  const others = fields.filter((field) => !meansUnitPrice(field))
  const line = bestOf(withRole(others, 'line-amount')) ?? bestOf(others.filter(saysLineAmount))
  const vague = bestOf(others.filter((field) => !saysLineAmount(field)))
  if (line) return { amounts: [line], unitPrice: unitPrice ?? (hasQuantity ? vague : undefined) }
  return { amounts: vague ? [vague] : [], unitPrice, unclear: hasQuantity && !unitPrice }
}
