import { range, rollups, sort, sum } from 'd3-array'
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

/** More kinds of arrival than this, over all streams, sizes and periods, would take too long to plan. */
const MOST_KINDS = 3000

/** How many different sizes each stream may keep. */
function mostSizes(portfolio: Portfolio): number {
  const periodsOf = (stream: Stream) =>
    openPeriods(portfolio).filter((period) => meanArrivals(stream, period) > 0).length
  return Math.max(1, Math.floor(MOST_KINDS / sum(portfolio.unadvertised ?? [], periodsOf)))
}

const sizeCount = ({ sizes = [1] }: Stream): number => new Set(sizes).size

/** Whether some stream is planned with bands of its sizes. No bound then holds for the stream itself. */
export function hasBandedSizes(portfolio: Portfolio): boolean {
  const most = mostSizes(portfolio)
  return (portfolio.unadvertised ?? []).some((stream) => sizeCount(stream) > most)
}

/** Each size with its chance. Where there are more than `most`, the means of that many equally likely bands. */
function chancesOfSizes(stream: Stream, most: number): [size: number, chance: number][] {
  const { sizes = [1] } = stream
  const banded = sizeCount(stream) > most
  return rollups(
    banded ? sort(sizes) : sizes,
    (same): [number, number] => [banded ? sum(same) / same.length : same[0], same.length / sizes.length],
    (size, at) => (banded ? Math.floor((at * most) / sizes.length) : size),
  ).map(([, own]) => own)
}

/** The same arrivals, as one stream for each size. */
export const streamsBySize = (portfolio: Portfolio, stream: Stream): (Stream & { sizes: [number] })[] =>
  chancesOfSizes(stream, mostSizes(portfolio)).map(([size, chance]) => ({
    ...stream,
    sizes: [size],
    perPeriod: range(portfolio.calendar.periods).map((period) => chance * meanArrivals(stream, period)),
  }))

function arrivalsFrom(portfolio: Portfolio, stream: Stream, strategy: Strategy): ArrivalTerms[] {
  return chancesOfSizes(stream, mostSizes(portfolio)).flatMap(([size, chance]) => {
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
