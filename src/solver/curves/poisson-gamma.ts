import gammainc from '@stdlib/math-base-special-gammainc'
import type { Rivals } from '../../portfolio/schema'
import type { Competition } from './competition'
import { FallingCurve } from './falling-curve'

/** Steps of the table for each standard deviation of a rival's log bid, which is taken as at most `WIDEST_SPREAD`. */
const STEPS_PER_SPREAD = 16
const WIDEST_SPREAD = 0.5
/** The table ends where the density has fallen to e^−30 of its peak, or below at e^−12 of the mean bid. */
const NEGLIGIBLE_LOG_DENSITY = -30
const LOWEST_LOG = -12
/** Rivals with no spread are given one of 0.001%, so that the table has a width. */
const LARGEST_SHAPE = 1e10

/** Equation 14, for any shape κ. The gamma density is summed by Simpson's rule, far cheaper than its CDF at every point. */
export function poissonGamma({
  meanCount,
  meanRatio,
  sdRatio,
}: Extract<Rivals, { kind: 'poisson-gamma' }>): Competition {
  const shape = Math.min((meanRatio / sdRatio) ** 2, LARGEST_SHAPE)
  const spread = Math.min(1 / Math.sqrt(shape), WIDEST_SPREAD)
  const step = spread / STEPS_PER_SPREAD
  // Of y = log(bid ÷ mean bid), up to a constant.
  const logDensity = (y: number) => shape * (y - Math.expm1(y))
  let [low, high] = [0, 0]
  while (low > LOWEST_LOG && logDensity(low) > NEGLIGIBLE_LOG_DENSITY) low -= spread / 2
  while (logDensity(high) > NEGLIGIBLE_LOG_DENSITY) high += spread / 2

  const count = Math.round((high - low) / step) + 1
  const values = new Float64Array(count)
  const slopes = new Float64Array(count)
  slopes[0] = Math.exp(logDensity(low))
  for (let k = 1; k < count; k++) {
    const y = low + k * step
    slopes[k] = Math.exp(logDensity(y))
    values[k] = values[k - 1] + (slopes[k - 1] + 4 * Math.exp(logDensity(y - step / 2)) + slopes[k]) / 6
  }
  const belowTable = low > LOWEST_LOG ? 0 : gammainc(shape * Math.exp(low), shape)
  const scale = (meanCount * (1 - belowTable)) / values[count - 1]
  for (let k = 0; k < count; k++) {
    values[k] = Math.exp(-meanCount * belowTable - scale * values[k])
    slopes[k] *= -scale * values[k]
  }

  return {
    curves: [new FallingCurve(Math.log(meanRatio) + low, step, values, slopes)],
    detail: spread / Math.sqrt(2 * Math.log(Math.E + meanCount)),
    draw: (random) => (meanRatio / shape) * random.lowestGamma(random.poisson(meanCount), shape),
  }
}
