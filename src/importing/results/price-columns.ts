import { textAt } from '../files/sheet'
import { Question } from '../question'
import { placeOf, quoted } from '../report'
import type { Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { bestOf, standing, withRole, type Field } from './field'
import type { BidSource } from './bid-source'

type Prices = Omit<BidSource, 'bidder'>

const meansUnitPrice = ({ role, heading }: Field): boolean =>
  role === 'unit-price' ||
  (role !== 'amount' && wordingOf(heading).known && wordingOf(heading).has('unit', 'unitPrice'))

const saysLineAmount = ({ role, heading, given }: Field): boolean =>
  role === 'line-amount' ||
  (given && role === 'amount') ||
  (role !== 'named-bid' && wordingOf(heading).has('amount', 'total', 'extension'))

function askWhich(table: Table, rivals: Field[]): Question {
  const names = rivals.map(({ heading, letter }) => (heading ? quoted(heading) : letter))
  return new Question(
    placeOf(table.sheet.name, table.top),
    `The columns ${names.join(' and ')} could each hold the bid. Which one does?`,
    rivals.map(({ letter }, at) => ({ label: names[at], answer: { column: { [letter]: 'amount' } } })),
  )
}

/** Picks the column of whole bids from those of one bidder. */
export function wholeBidColumns(table: Table, fields: Field[]): Prices {
  const best = bestOf(fields)
  if (!best) return { amounts: [] }
  const differs = (field: Field) =>
    table.rows.slice(0, 2000).some((row) => textAt(row, field.index) !== textAt(row, best.index))
  const tied = fields.filter(
    (field) => field === best || (standing(field) === standing(best) && differs(field)),
  )
  if (tied.length > 1 && !best.given) throw askWhich(table, tied.slice(0, 8))
  const asRead = wordingOf(best.heading).has('corrected')
    ? bestOf(fields.filter((field) => field !== best))
    : undefined
  return { amounts: asRead ? [best, asRead] : [best] }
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
