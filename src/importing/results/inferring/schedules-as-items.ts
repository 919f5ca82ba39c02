import { textAt } from '../../files/sheet'
import { scopeOf } from '../../tables/scope'
import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { withRole, type Field } from '../field'
import { groupedBy, isItemised, rowBidder, rowsWith, share, tenderKeys, valuesIn } from './sample'

/** A column of schedules makes each row a part of a bid, where a tender's rows, or a bidder's, differ in it. */
export function settleSchedulesAsItems(table: Table, fields: Field[]): void {
  if (isItemised(fields)) return
  const bidder = rowBidder(fields)
  const namesParts = (field: Field) =>
    (wordingOf(field.heading).has('section') &&
      wordingOf(field.heading).only('section', 'number', 'name', 'bid')) ||
    share(
      rowsWith(table, field),
      (row) => /^sch/i.test(textAt(row, field.index)) && scopeOf([textAt(row, field.index)]).part,
    ) >= 0.5
  const column = withRole(fields, 'ignore', 'name', 'id').find(
    (field) => !field.given && field.content.typical < 100 && namesParts(field),
  )
  if (!column) return
  const keys = tenderKeys(fields.filter((field) => field !== column))
  // Beside a column of bidders, a "Section" or a "Part" may be let on its own, so the user is asked.
  if (bidder && !/sched/i.test(column.heading)) return
  const bids = groupedBy(rowsWith(table, column), [...keys, bidder])
  if (share(bids, (rows) => rows.length > 1 && valuesIn(rows, column).size === rows.length) >= 0.5)
    column.role = 'item'
}
