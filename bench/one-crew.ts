import type { Portfolio } from '../src/portfolio/schema'
import { cellsOf, hoursOf } from '../src/solver/model/capacity'

/** The paper's M, γ and W, by period, for the baselines. */
export function oneCrew(portfolio: Portfolio) {
  const cells = cellsOf(portfolio, portfolio.committed?.flatMap(({ work }) => work) ?? [])
  return {
    room: Float64Array.from(cells, ({ capacity, committed }) => capacity - committed),
    rates: Float64Array.from(cells, ({ outsourcingRate }) => outsourcingRate),
    hours: portfolio.tenders.map(({ work }) => {
      const own = hoursOf(portfolio, work)
      return Float64Array.from(cells, (_, cell) => own.get(cell) ?? 0)
    }),
  }
}
