import { range, rollups, sum } from 'd3-array'
import type { Portfolio, Stream, Tender, Work } from '../../portfolio/schema'
import type { Strategy } from '../strategy'
import { bidTermsOf, type BidTerms } from './bid-terms'

/** The tenders of one stream and one size that arrive in one period. */
export interface ArrivalTerms extends BidTerms {
  stream: Stream
  size: number
  /** From 0. */
  period: number
  /** How many come, on average. */
  rate: number
}

export const meanArrivals = ({ perPeriod }: Stream, period: number): number =>
  Array.isArray(perPeriod) ? perPeriod[period] : perPeriod

export const openPeriods = ({ calendar: { closed = 0, periods } }: Portfolio): number[] =>
  range(closed, periods)

/** The work that lies inside the calendar. */
export const insideCalendar = ({ calendar }: Portfolio, work: Work[]): Work[] =>
  work.map((own) => ({ ...own, hours: own.hours.slice(0, Math.max(0, calendar.periods + 1 - own.from)) }))

const totalHours = (work: Work[]): number => sum(work, ({ hours }) => sum(hours))

/** One of the stream's tenders, as it would stand in the list. Its work may run past the calendar. */
export function typicalTender(stream: Stream, size: number, period: number): Tender {
  const { perPeriod, sizes, ...terms } = stream
  return {
    ...terms,
    estimate: stream.estimate * size,
    work: stream.work.map(({ crew, from, hours }) => ({
      crew,
      from: from + period,
      hours: hours.map((amount) => amount * size),
    })),
  }
}

function arrivalsFrom(portfolio: Portfolio, stream: Stream, strategy: Strategy): ArrivalTerms[] {
  const { sizes = [1] } = stream
  const chancesOfSizes = rollups(
    sizes,
    (same) => same.length / sizes.length,
    (size) => size,
  )
  return chancesOfSizes.flatMap(([size, chance]) => {
    // Most periods count a job in full, and so have the same terms.
    const termsByShare = new Map<number, BidTerms>()
    return openPeriods(portfolio).flatMap((period) => {
      const rate = meanArrivals(stream, period) * chance
      if (!(rate > 0)) return []
      const tender = typicalTender(stream, size, period)
      const hours = totalHours(tender.work)
      const share = hours > 0 ? totalHours(insideCalendar(portfolio, tender.work)) / hours : 1
      if (share === 0) return []
      const terms = termsByShare.get(share) ?? bidTermsOf(portfolio, tender, strategy, { share })
      termsByShare.set(share, terms)
      return [{ ...terms, tender, stream, size, period, rate }]
    })
  })
}

/** Every kind of unadvertised tender, by period. One that runs past the calendar counts for its share of hours inside. */
export const arrivalsOf = (portfolio: Portfolio, strategy: Strategy): ArrivalTerms[] =>
  (portfolio.unadvertised ?? [])
    .flatMap((stream) => arrivalsFrom(portfolio, stream, strategy))
    .sort((a, b) => a.period - b.period)
