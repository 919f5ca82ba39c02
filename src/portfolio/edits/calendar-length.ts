import { LIMITS } from '../limits'
import { InputError } from '../../feedback/problem'
import type { Portfolio, Work } from '../schema'
import { PERIODS_A_YEAR } from './periods'

const allWork = (portfolio: Portfolio): Work[] =>
  [...(portfolio.committed ?? []), ...portfolio.tenders].flatMap(({ work }) => work)

/** The last period in which any job or tender has work; 0 if none has. */
export const lastWorkPeriod = (portfolio: Portfolio): number =>
  allWork(portfolio).reduce((last, { from, hours }) => Math.max(last, from + hours.length - 1), 0)

/** Overhead is for the whole calendar, so it grows and shrinks with it. */
export function scaleOverhead(draft: Portfolio, factor: number): void {
  if (!draft.overhead || factor === 1) return
  const scaled = draft.overhead * factor
  draft.overhead = scaled >= 100_000 ? Math.round(scaled) : Number(scaled.toPrecision(6))
}

/** A new period repeats the one a year before it, or else the last one. */
function withSeasons(values: number[], periods: number, year: number): number[] {
  const next = values.slice(0, periods)
  while (next.length < periods) next.push(next.at(-year) ?? next.at(-1) ?? 0)
  return next
}

/**
 * New periods take the last one's capacity and rates, and the arrivals of a year before.
 * Work is left alone, so the check refuses to cut it off.
 */
export function setPeriods(draft: Portfolio, periods: number): void {
  if (periods < 1 || periods > LIMITS.periods) {
    throw new InputError(`A calendar has from 1 to ${LIMITS.periods} periods, and this needs ${periods}.`)
  }
  scaleOverhead(draft, periods / draft.calendar.periods)
  draft.calendar.periods = periods
  for (const stream of draft.unadvertised ?? []) {
    if (!Array.isArray(stream.perPeriod)) continue
    stream.perPeriod = withSeasons(stream.perPeriod, periods, PERIODS_A_YEAR[draft.calendar.unit])
  }
  for (const crew of draft.crews) {
    for (const field of ['capacity', 'outsourcingRate'] as const) {
      const values = crew[field]
      if (!Array.isArray(values)) continue
      crew[field] = Array.from({ length: periods }, (_, index) => values[Math.min(index, values.length - 1)])
    }
  }
}

/** Lengthens the calendar, if need be, to hold all the work. */
export function lengthenCalendar(draft: Portfolio): void {
  const needed = lastWorkPeriod(draft)
  if (needed > draft.calendar.periods) setPeriods(draft, needed)
}
