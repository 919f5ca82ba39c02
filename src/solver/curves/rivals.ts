import type { EstimateError, Rivals } from '../../portfolio/schema'
import { recentResults } from './cache'
import type { Competition } from './competition'
import { errorDistribution } from './estimate-error'
import { fromObservedCurve } from './observed-curve'
import { poissonGamma } from './poisson-gamma'

/** Enough for a portfolio of a thousand tenders that each have a curve of their own, twice over. */
const CURVES_KEPT = 2000

const narrowedCurves = recentResults<Competition>(CURVES_KEPT)

/** `error` is the one that an observed curve holds. */
export function rivalsCompetition(rivals: Rivals, error: EstimateError): Competition {
  if (rivals.kind === 'poisson-gamma') return poissonGamma(rivals)
  const key = JSON.stringify([rivals.ratios, rivals.winChance, error])
  return narrowedCurves(key, () => fromObservedCurve(rivals, errorDistribution(error)))
}
