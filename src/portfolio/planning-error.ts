import type { OwnerGap } from './rival-curve'
import type { EstimateError, Terms } from './schema'

/** However large our stated error, at least this much of the gap's variance is left to the owner's error. */
const LEAST_OWNERS_SHARE = 0.1
/** Beyond this many standard deviations, an estimate is more likely in other units than wrong by so much. */
const FURTHEST_GAP = 5

/** The mean and variance of log(estimate ÷ true cost). */
function logMoments(error: EstimateError): { mean: number; variance: number } {
  if (error.kind === 'normal' || error.kind === 'lognormal') {
    const variance = Math.log1p((error.sd / error.mean) ** 2)
    return { mean: Math.log(error.mean) - variance / 2, variance }
  }
  if (error.kind === 'three-point') {
    // The moments of a triangular distribution, taken as triangular in logs too.
    const [a, b, c] = [error.low, error.likely, error.high].map((cost) => -Math.log(cost))
    return { mean: (a + b + c) / 3, variance: ((a - b) ** 2 + (b - c) ** 2 + (a - c) ** 2) / 36 }
  }
  const weights = error.weights ?? error.ratios.map(() => 1)
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const average = (value: (log: number) => number) =>
    error.ratios.reduce((sum, ratio, k) => sum + weights[k] * value(Math.log(ratio)), 0) / total
  const mean = average((log) => log)
  return { mean, variance: average((log) => (log - mean) ** 2) }
}

/**
 * Our error, once the gap x = log(owner's estimate ÷ ours) is seen. A low estimate of ours widens the gap, so with
 * k = σ² ÷ var(x), where σ² is the variance of our error in logs, the error's mean moves by −k · (x − mean x) and
 * its variance shrinks by the factor 1 − k (the conditional normal distribution). Its kind and shape are kept.
 */
function errorGivenGap(error: EstimateError, gap: OwnerGap, seen: number): EstimateError {
  const { mean, variance } = logMoments(error)
  if (!variance) return error
  const ourShare = Math.min(variance / gap.sd ** 2, 1 - LEAST_OWNERS_SHARE)
  const reach = FURTHEST_GAP * gap.sd
  const newMean = mean - ourShare * Math.min(Math.max(seen - gap.mean, -reach), reach)
  const narrowing = Math.sqrt(1 - ourShare)
  const moved = (ratio: number) => Math.exp(newMean + narrowing * (Math.log(ratio) - mean))

  if (error.kind === 'scenarios') return { ...error, ratios: error.ratios.map(moved) }
  if (error.kind === 'three-point') {
    const [low, likely, high] = [error.low, error.likely, error.high].map((cost) => 1 / moved(1 / cost))
    return { kind: 'three-point', low, likely, high }
  }
  const newVariance = variance * (1 - ourShare)
  const meanRatio = Math.exp(newMean + newVariance / 2)
  return { kind: error.kind, mean: meanRatio, sd: meanRatio * Math.sqrt(Math.expm1(newVariance)) }
}

/**
 * The error to plan with, and to take out of the curve. A curve that was fitted knowing the owner's estimate holds
 * only the part of our error that the owner's estimate does not reveal. Any other curve leaves the error as stated.
 */
export function planningError({
  estimateError,
  rivals,
}: Pick<Terms, 'estimateError' | 'rivals'>): EstimateError {
  const gap = rivals.kind === 'curve' ? rivals.ownerGap : undefined
  return gap?.seen === undefined ? estimateError : errorGivenGap(estimateError, gap, gap.seen)
}

/** By what share the owner's estimate raises the likely true cost: 0.06 where it suggests that ours is 6% too low. */
export const costCorrection = (terms: Pick<Terms, 'estimateError' | 'rivals'>): number =>
  Math.expm1(logMoments(terms.estimateError).mean - logMoments(planningError(terms)).mean)
