import { median } from 'd3-array'
import type { Effort, Estimating, Portfolio, Tender } from '../../portfolio/schema'

/** How many times the standard hours each tender's estimate takes. */
export function sizeFactor({ tenders, estimating }: Portfolio): (tender: Tender) => number {
  const typical = median(tenders, ({ estimate }) => estimate) ?? 1
  return ({ estimate }) => (estimate / typical) ** (estimating?.sizePower ?? 0)
}

/** The accuracy that standard hours buy: a straight line from rough to careful, and the square-root law below rough. */
export function spreadFor({ rough, careful }: Estimating, hours: number): number {
  if (hours < rough.hours) return rough.sd * Math.sqrt(rough.hours / hours)
  return rough.sd + ((careful.sd - rough.sd) * (hours - rough.hours)) / (careful.hours - rough.hours)
}

/** `efforts` is by tender id. */
export function withEffort(portfolio: Portfolio, efforts: Map<string, Effort | undefined>): Portfolio {
  const tenders = portfolio.tenders.map((tender) =>
    efforts.has(tender.id) ? { ...tender, effort: efforts.get(tender.id) } : tender,
  )
  return { ...portfolio, tenders }
}
