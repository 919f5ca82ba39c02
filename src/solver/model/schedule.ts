import { periodOf } from '../../portfolio/edits/periods'
import type { Portfolio, Tender } from '../../portfolio/schema'

/** The open tenders by bid day, in order. Submitted ones join the first day, which is bid without their results. */
export function biddingDays({ tenders }: Portfolio): Tender[][] {
  const open = tenders.filter(({ outcome }) => !outcome)
  const days = new Map<string | Tender, Tender[]>()
  for (const tender of open.filter(({ submitted }) => !submitted)) {
    const key = tender.bidDate ?? tender
    days.set(key, [...(days.get(key) ?? []), tender])
  }
  const [first = [], ...later] = days.values()
  return [[...open.filter(({ submitted }) => submitted), ...first], ...later].filter((day) => day.length)
}

/**
 * The period, from 0, in which each tender is bid. It may lie outside the calendar. An undated tender takes
 * the date of the one before it in the list, or else the first open period.
 */
export function bidPeriods({ tenders, calendar }: Portfolio): Map<Tender, number> {
  let period = calendar.closed ?? 0
  return new Map(
    tenders.map((tender) => [
      tender,
      tender.bidDate ? (period = periodOf(calendar, tender.bidDate) - 1) : period,
    ]),
  )
}
