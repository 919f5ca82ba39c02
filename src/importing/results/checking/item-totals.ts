import { sum } from 'd3-array'
import { placeOf } from '../../report'
import type { FileContext } from '../../tables/reading'
import type { Draft } from '../draft'
import { CLAIMS } from './claims'

/**
 * The totals of printed line items that were set aside should all have been read, as bids or as the estimate. One that
 * was not puts the reading in doubt, unless a bidder is listed without a price or the stated count of bids holds.
 */
export function checkItemTotals(drafts: Draft[], { sheets, report }: FileContext): void {
  const totals = new Map(
    sheets.flatMap((sheet) => sheet.itemTotals?.map((total) => [total, sheet] as const) ?? []),
  )
  if (!totals.size) return
  const amounts = drafts.flatMap(({ bids, estimate = 0 }) => [estimate, ...bids.map(({ amount }) => amount)])
  const read = new Set(amounts.map((amount) => amount.toFixed(2)))
  const isRead = (total: number) => read.has(total.toFixed(2))
  const missed = [...totals.keys()].filter((total) => !isRead(total)).length
  const explained =
    missed <= sum(drafts, ({ unpriced }) => unpriced) ||
    drafts.every(({ count, field }) => count && field === 'whole')
  for (const [total, { name, rows }] of totals) {
    const place = placeOf(name, rows[0].number)
    const cause = isRead(total) ? '' : `The line items come to ${total}, but no such bid was read.`
    report.check(CLAIMS.summary, place, cause)
    if (cause && !explained) report.doubt(place, cause)
  }
}
