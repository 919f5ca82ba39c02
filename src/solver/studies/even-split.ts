import { sum } from 'd3-array'
import { part, type Progress } from '../../feedback/progress'
import type { Estimating, Portfolio, Tender } from '../../portfolio/schema'
import type { EffortPlan } from '../answers'
import { bidTermsOf } from '../model/bid-terms'
import { sizeFactor, spreadFor, withEffort } from '../model/effort'
import { solve } from '../solve'
import { OPTIMAL } from '../strategy'

/** An estimate looser than this is none. */
const LOOSEST = 0.5

/** What the plan is worth with the same hours for every open tender, up to those of a careful estimate. */
export function evenSplit(
  portfolio: Portfolio,
  estimating: Estimating,
  open: Tender[],
  progress: Progress,
): EffortPlan['evenSplit'] {
  const sizeOf = sizeFactor(portfolio)
  const hoursOn = (tender: Tender) =>
    Math.min(estimating.budgetHours / open.length, estimating.careful.hours * sizeOf(tender))
  const spreadOn = (tender: Tender) => spreadFor(estimating, hoursOn(tender) / sizeOf(tender))
  const spreads = new Map(
    open.filter((tender) => spreadOn(tender) <= LOOSEST).map((tender) => [tender.id, spreadOn(tender)]),
  )
  const canBeBid = (tender: Tender) =>
    spreads.has(tender.id) &&
    !bidTermsOf(portfolio, { ...tender, effort: undefined }, OPTIMAL, { spread: spreadOn(tender) }).settledBy
  if (!spreads.size || open.some((tender) => tender.mustBid && !canBeBid(tender))) return null

  const efforts = new Map(open.map(({ id }) => [id, spreads.has(id) ? undefined : ('none' as const)]))
  const solution = solve(withEffort(portfolio, efforts), { spreads }, part(progress, 0, 0.7))
  const hours = sum(open, hoursOn)
  return { hours, value: solution.worth(part(progress, 0.7, 1)).value - hours * estimating.hourlyCost }
}
