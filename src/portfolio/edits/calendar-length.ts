import { LIMITS } from '../limits'
import { InputError } from '../../feedback/problem'
import type { Portfolio, Work } from '../schema'

const allWork = (portfolio: Portfolio): Work[] =>
  [...(portfolio.committed ?? []), ...portfolio.tenders].flatMap(({ work }) => work)

/** The last period in which any job or tender has work; 0 if none has. */
export const lastWorkPeriod = (portfolio: Portfolio): number =>
  allWork(portfolio).reduce((last, { from, hours }) => Math.max(last, from + hours.length - 1), 0)

/** New periods take the last one's capacity and rates. Work is left alone, so the check refuses to cut it off. */
export function setPeriods(draft: Portfolio, periods: number): void {
  if (periods < 1 || periods > LIMITS.periods) {
    throw new InputError(`A calendar has from 1 to ${LIMITS.periods} periods, and this needs ${periods}.`)
  }
  draft.calendar.periods = periods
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
