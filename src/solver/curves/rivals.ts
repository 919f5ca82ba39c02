import type { EstimateError, Rivals } from '../../portfolio/schema'
import { recentResults } from './cache'
import type { Competition } from './competition'
import { errorDistribution } from './estimate-error'
import { fromObservedCurve } from './observed-curve'
import { poissonGamma } from './poisson-gamma'

const narrowedCurves = recentResults<Competition>(2000)

/** `error` is the one that an observed curve holds. */
export function rivalsCompetition(rivals: Rivals, error: EstimateError): Competition {
  if (rivals.kind === 'poisson-gamma') return poissonGamma(rivals)
  const key = JSON.stringify([rivals.ratios, rivals.winChance, error])
  return narrowedCurves(key, () => fromObservedCurve(rivals, errorDistribution(error)))
}
