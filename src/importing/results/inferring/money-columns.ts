import { mean } from 'd3-array'
import type { Row } from '../../files/sheet'
import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { withRole, type Field } from '../field'
import { ESTIMATE_NAME } from '../bid-source'
import {
  filledWith,
  groupedBy,
  infer,
  roughAmount,
  rowsWith,
  share,
  tenderKeys,
  unexplained,
  valuesIn,
} from './sample'

/** Bids for one job, and its estimate, are seldom further apart than this. */
export const isNear = (a: number, b: number): boolean => a < b * 2 && b < a * 2

/** Among whole bids, money that differs within a tender is the bid, and money that does not is the estimate. */
export function inferWholeAmounts(table: Table, fields: Field[], bidder: Field): void {
  const keys = tenderKeys(fields)
  const contested = groupedBy(rowsWith(table, bidder), keys).filter((bids) => bids.length > 1)
  if (!keys[0] || !contested.length) return
  const money = unexplained(fields).filter(
    ({ content, heading }) =>
      content.kind === 'amount' &&
      content.typical >= 1000 &&
      !wordingOf(heading).has('derived', 'other', 'number', 'winner', 'corrected', 'tax', 'least', 'most'),
  )
  const varying = money.filter((field) => share(contested, (bids) => valuesIn(bids, field).size > 1) > 0.5)
  if (!withRole(fields, 'amount').length && varying.length === 1) infer(varying[0], 'amount')

  const differing = fields.filter((field) => contested.some((bids) => valuesIn(bids, field).size > 1))
  const amount = filledWith(differing, 'amount')
  if (!amount || contested.length < 2 || withRole(fields, 'estimate', 'our-estimate').length) return
  const estimates = (field: Field) => (bids: Row[]) => {
    const [figure, amounts] = [roughAmount(bids[0], field), bids.map((row) => roughAmount(row, amount))]
    const average = mean(amounts) ?? NaN
    const restatesBids = [average, ...amounts].some((other) => Math.abs(other - figure) < 1)
    return valuesIn(bids, field).size === 1 && isNear(figure, average) && !restatesBids
  }
  // Owners have many names for their own price, such as "Base price" and "Design price".
  const prices = withRole(fields, 'amount').filter(
    ({ given, heading, place }) =>
      !given &&
      place === undefined &&
      !wordingOf(heading).has('tender', 'project', 'corrected', 'cost', 'total', 'winner'),
  )
  const steady = [...money, ...prices].filter(
    (field) => field !== amount && share(contested, estimates(field)) >= 0.8,
  )
  if (steady.length === 1) infer(steady[0], 'estimate')
}

function multiplies(table: Table, quantity: Field, price: Field, line: Field): boolean {
  const lines = rowsWith(table, line)
    .slice(0, 300)
    .map((row) => [quantity, price, line].map((field) => roughAmount(row, field)))
    .filter(([count, each]) => count > 0 && count !== 1 && each > 0)
  return share(lines, ([count, each, amount]) => Math.abs(count * each - amount) <= amount / 200) >= 0.8
}

/** Quantity times unit price gives the line's amount, whatever the three are called. */
export function inferLineColumns(table: Table, fields: Field[]): void {
  const prices = withRole(fields, 'named-bid', 'unit-price', 'line-amount', 'amount', 'estimate')
  const neighbours = prices.slice(1).map((line, at) => [prices[at], line])
  const unknown = withRole(unexplained(fields), 'named-bid')
  const counts = (field: Field) =>
    neighbours
      .slice(0, 6)
      .some(([price, line]) => price.index > field.index && multiplies(table, field, price, line))
  const quantity = filledWith(fields, 'quantity') ?? unknown.slice(0, 4).find(counts)
  if (!quantity) return
  if (quantity.role !== 'quantity') infer(quantity, 'quantity')

  const explained = new Set<Field>()
  for (const pair of neighbours) {
    const [price, line] = pair
    const open = pair.filter((field) => unknown.includes(field))
    if (!open.length || pair.some((field) => field.given || field === quantity || explained.has(field)))
      continue
    if (!multiplies(table, quantity, price, line)) continue
    // A heading that comes again for other bidders is no firm's name.
    const isOwn = ({ heading }: Field) =>
      fields.every((field) => pair.includes(field) || field.heading !== heading)
    const owner = pair.some(({ role }) => role === 'estimate')
      ? ESTIMATE_NAME
      : (pair.find((field) => !open.includes(field) && field.owner) ?? open.find(isOwn))?.owner
    Object.assign(price, { role: 'unit-price', owner })
    Object.assign(line, { role: 'line-amount', owner })
    explained.add(price).add(line)
  }
  // What stands before the quantity describes the item.
  if (prices.some(({ index, role }) => index > quantity.index && role !== 'estimate'))
    for (const field of withRole(fields, 'named-bid'))
      if (!field.given && field.index < quantity.index) field.role = 'ignore'
}
