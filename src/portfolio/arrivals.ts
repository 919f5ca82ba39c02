import { fsum, range } from 'd3-array'
import type { Calendar, Stream } from './schema'

/** A stream's mean arrivals in each period of the calendar. Closed periods have none. */
export const arrivalsByPeriod = ({ perPeriod }: Stream, { periods, closed = 0 }: Calendar): number[] =>
  range(periods).map((at) => (at < closed ? 0 : Array.isArray(perPeriod) ? (perPeriod[at] ?? 0) : perPeriod))

export const expectedArrivals = (stream: Stream, calendar: Calendar): number =>
  fsum(arrivalsByPeriod(stream, calendar))
