// Where the list of advertised tenders ends, and what that means for the work that is not yet advertised.
import { max, sum } from 'd3-array'
import { addDays } from 'date-fns/addDays'
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { parseISO } from 'date-fns/parseISO'
import { expectedArrivals } from './arrivals'
import { isoDate, periodOf, periodStart } from './edits/periods'
import { spanOf, totalHours } from './edits/work'
import type { Portfolio, Tender } from './schema'

/** Owners advertise about five weeks ahead. Further than six, a list holds only the tenders of a look-ahead. */
const NOTICE_DAYS = 42
/** A list that stops at least this long before the calendar does has left tenders out. */
const LONG_GAP_DAYS = 60
/** A list that covers less than this share of the time ahead is short, whenever its work falls. */
const SHORT_LIST = 0.25
/** From this share of the next bid's hours on, what comes after the list bears on its price. */
const EXPOSED_HOURS = 0.25

export const isStillToBid = ({ submitted, outcome }: Tender): boolean => !submitted && !outcome

const daysBetween = (from: string, to: string): number =>
  differenceInCalendarDays(parseISO(to), parseISO(from))

/** The last day up to which the list is taken to hold every tender. Nothing if no open tender has a date. */
export function advertisedUntil({ tenders }: Portfolio): string | undefined {
  const next = tenders.find((tender) => isStillToBid(tender) && tender.bidDate)?.bidDate
  if (!next) return undefined
  const furthest = isoDate(addDays(parseISO(next), NOTICE_DAYS))
  return max(tenders, ({ bidDate }) => (bidDate && bidDate <= furthest ? bidDate : undefined))
}

/**
 * The day of the last bid, if the advice is too low for want of work not yet advertised: the list ends long
 * before the calendar does, no stream follows it, and later work would compete for crews or for bonding room.
 */
export function earlyListEnd(portfolio: Portfolio): string | undefined {
  const { calendar, crews, tenders, unadvertised = [], bonding } = portfolio
  if (unadvertised.some((stream) => expectedArrivals(stream, calendar) > 0)) return undefined
  const toBid = tenders.filter(isStillToBid)
  // A tender without a date is bid by the time that its work starts.
  const dayOf = ({ bidDate, work }: Tender) => bidDate ?? periodStart(calendar, spanOf(work)?.from ?? 1)
  const listEnd = max(tenders, dayOf)
  if (!toBid.length || !listEnd) return undefined

  const calendarEnd = periodStart(calendar, calendar.periods + 1)
  const gap = daysBetween(listEnd, calendarEnd)
  if (gap < LONG_GAP_DAYS) return undefined

  const priced = new Set(
    crews.filter((crew) => [crew.outsourcingRate].flat().some(Boolean)).map(({ id }) => id),
  )
  const lastPeriod = periodOf(calendar, listEnd)
  function exposedShare({ work, bonded }: Tender): number {
    const usesRoom = bonding?.aggregate !== undefined && bonded !== false
    const total = totalHours(work)
    if (!total) return usesRoom ? 1 : 0
    const scarce = work.filter(({ crew }) => usesRoom || priced.has(crew))
    return sum(scarce, ({ from, hours }) => sum(hours.slice(Math.max(0, lastPeriod + 1 - from)))) / total
  }

  const [next] = toBid
  const isShort = daysBetween(dayOf(next), listEnd) < SHORT_LIST * daysBetween(dayOf(next), calendarEnd)
  const tooKeen =
    exposedShare(next) >= EXPOSED_HOURS || (isShort && toBid.some((tender) => exposedShare(tender) > 0))
  return tooKeen ? listEnd : undefined
}
