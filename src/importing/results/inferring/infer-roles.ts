import type { Table } from '../../tables/table'
import { withRole, type Field } from '../field'
import { inferBidderColumn, preferNames } from './bidder-column'
import { inferLineColumns, inferWholeAmounts, isNear } from './money-columns'
import { wordingOf } from '../../tables/wording'
import {
  filledWith,
  groupedBy,
  holdsCodes,
  infer,
  isItemised,
  rowBidder,
  rowsWith,
  share,
  tenderKeys,
  unexplained,
  valuesIn,
} from './sample'
import { inferRowNumbers, inferTenderColumn } from './tender-column'
import { saysNonResponsive } from '../non-responsive'
import { textAt } from '../../files/sheet'

const LONGEST_REMARK = 80
const COMPACT_DATE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/

function inferDate(table: Table, fields: Field[]): void {
  const dates = unexplained(fields).find(
    (field) =>
      share(rowsWith(table, field), ({ cells }) => COMPACT_DATE.test(String(cells[field.index]))) === 1,
  )
  if (dates) infer(dates, 'date')
}

const UNIX_TIME = /^1\d{9}(?:\d{3})?$/

/** Firms' numbers may look like Unix time too, but they differ within a tender. */
function inferUnixDate(table: Table, fields: Field[]): void {
  const keys = tenderKeys(fields)
  const dates = unexplained(fields).find((field) => {
    const rows = rowsWith(table, field)
    if (!keys[0] || share(rows, (row) => UNIX_TIME.test(textAt(row, field.index))) < 1) return false
    const tenders = groupedBy(rows, keys)
    const onTheMinute = rows.every((row) => Number(textAt(row, field.index)) % 60 === 0)
    return (
      onTheMinute && tenders.length < rows.length && tenders.every((bids) => valuesIn(bids, field).size === 1)
    )
  })
  const bid = filledWith(fields, 'amount')
  if (dates && bid && !isNear(bid.content.typical, dates.content.typical)) infer(dates, 'date')
}

/** Whether the headings show several bids in a row, so that no column need name a bidder. */
function hasBidsAcross(fields: Field[]): boolean {
  const prices = withRole(fields, 'amount', 'unit-price', 'line-amount')
  return (
    withRole(fields, 'our-bid').length > 0 ||
    new Set(prices.map(({ heading }) => heading)).size < prices.length ||
    new Set(prices.flatMap(({ owner }) => owner ?? [])).size > 1
  )
}

function inferAroundBidder(table: Table, fields: Field[], bidder: Field): void {
  const id = filledWith(fields, 'id')
  // "Project" may hold titles, beside a column of numbers under a heading of the owner's own.
  const titles =
    id && !id.given && !wordingOf(id.heading).has('number') && !holdsCodes(rowsWith(table, id), id)
  if (titles) id.role = 'name'
  if (!id || titles) inferTenderColumn(table, fields, bidder)
  if (titles && !filledWith(fields, 'id')) id.role = 'id'
  if (isItemised(fields)) return
  inferWholeAmounts(table, fields, bidder)
  // Remarks stand under any heading, or none.
  for (const field of withRole(unexplained(fields), 'ignore')) {
    const rulesOut = (text: string) => text.length < LONGEST_REMARK && saysNonResponsive(text)
    if (
      field.index > bidder.index &&
      field.content.kind === 'text' &&
      [...valuesIn(rowsWith(table, field), field)].some(rulesOut)
    )
      infer(field, 'status')
  }
}

/** Gives roles by their values to columns whose headings are unknown or missing. */
export function withInferredRoles(table: Table, headed: Field[]): Field[] {
  const fields = headed.map((field) => ({ ...field }))
  if (!filledWith(fields, 'date')) inferDate(table, fields)
  if (!filledWith(fields, 'date')) inferUnixDate(table, fields)
  const named = rowBidder(fields)
  if (isItemised(fields)) inferLineColumns(table, fields)
  if (named) {
    inferAroundBidder(table, fields, named)
    preferNames(table, fields, named)
    return fields
  }
  // A column of names is only believed to hold the bidders if a column of their prices is found too.
  const trial = fields.map((field) => ({ ...field }))
  const bidder = hasBidsAcross(trial) ? undefined : inferBidderColumn(table, trial)
  if (bidder) inferAroundBidder(table, trial, bidder)
  const prices = withRole(trial, 'amount', 'unit-price', 'line-amount')
  if (bidder && prices.some(({ place }) => place === undefined)) return trial
  if (!tenderKeys(fields)[0] && !isItemised(fields)) inferRowNumbers(table, fields)
  return fields
}
