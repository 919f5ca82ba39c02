import { sum } from 'd3-array'
import type { GridContents } from '../stores/unread'
import { columnsOf } from './columns'

/** The grid's red cells: one for each row that lacks an estimate, and text that no later edit has replaced. */
export function countUnread(
  { portfolio, unread }: GridContents,
  columns = columnsOf(portfolio, true),
): number {
  const inTenders = sum(portfolio.tenders, (tender) => {
    const cells = unread.cells.get(tender.id)
    return cells ? columns.filter(({ key, text }) => cells[key]?.over === text(tender, portfolio)).length : 0
  })
  return unread.rows.length + inTenders
}
