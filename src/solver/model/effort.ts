import { median } from 'd3-array'
import type { Estimating, Portfolio, Tender } from '../../portfolio/schema'

/** How many times the standard hours each tender's estimate takes. */
export function sizeFactor({ tenders, estimating }: Portfolio): (tender: Tender) => number {
  const typical = median(tenders, ({ estimate }) => estimate) ?? 1
  return ({ estimate }) => (estimate / typical) ** (estimating?.sizePower ?? 0)
}

/** The accuracy that standard hours buy: the power law through the rough and the careful estimate. */
export function spreadFor({ rough, careful }: Estimating, hours: number): number {
  const power = Math.log(careful.sd / rough.sd) / Math.log(careful.hours / rough.hours)
  return rough.sd * (hours / rough.hours) ** power
}
