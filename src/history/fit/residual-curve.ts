import { median, sum } from 'd3-array'
import { fitCensoredRegression, type Location, type Response } from './censored-regression'
import { DEFAULT_MARKET } from './defaults'
import type { Formula } from './design-matrix'
import { BAND_Z, type Observation, type WinCurve } from './observation'
import { chanceAbove, fitShape, type Shape } from './shape'

/** A lowest bid further than this from the median, in logs, counts only as lying beyond that. */
const FURTHEST = 0.9

/** The median and the spread of the values, leaning on the default market where they are few. */
export function roughLocation(values: number[]): { centre: number; spread: number } {
  const centre = median(values) ?? DEFAULT_MARKET.lowest
  // The median absolute deviation, scaled to a standard deviation.
  const scatter = 1.48 * (median(values, (value) => Math.abs(value - centre)) ?? 0)
  const assumed = 5
  return {
    centre,
    spread: (values.length * scatter + assumed * DEFAULT_MARKET.spread) / (values.length + assumed),
  }
}

export const seenLowest = (observations: Observation[]): number[] =>
  observations.filter(({ censoring }) => censoring === 'seen').map(({ lowest }) => lowest)

function responsesOf(observations: Observation[], weights: number[]): Response[] {
  const middle = median(observations, ({ lowest }) => lowest) ?? 0
  return observations.map(({ lowest, censoring }, i) => {
    const value = Math.min(Math.max(lowest, middle - FURTHEST), middle + FURTHEST)
    const beyond = lowest > value ? 'above' : 'below'
    return {
      value,
      censoring: censoring === 'seen' && value !== lowest ? beyond : censoring,
      weight: weights[i],
    }
  })
}

function curveAt(location: Location, shape: Shape, widening: number): WinCurve {
  const { centre, spread, centreVariance, logSpreadVariance, covariance } = location
  // Doubt about the centre widens the curve. The part that only mirrors doubt about the spread does not: a record
  // of wins and losses at one price fixes the chance at that price, wherever the centre lies.
  const ownDoubt = Math.max(centreVariance - covariance ** 2 / logSpreadVariance, 0)
  const width = Math.sqrt((spread * widening) ** 2 + ownDoubt)
  return {
    winChance: (levels) => levels.map((level) => chanceAbove(shape, (level - centre) / width)),
    band(level) {
      // The delta method, for z = (level − centre) ÷ spread. A factor of doubt in the spread cannot change z's sign.
      const z = (level - centre) / width
      const pivot = -covariance / logSpreadVariance / width
      const [near, far] = [-1, 1].map(
        (side) => (z - pivot) * Math.expm1(side * BAND_Z * Math.sqrt(logSpreadVariance)),
      )
      const reach = (bySpread: number) => Math.hypot(bySpread, (BAND_Z * Math.sqrt(ownDoubt)) / spread)
      return [
        chanceAbove(shape, z + reach(Math.max(near, far))),
        chanceAbove(shape, z - reach(Math.min(near, far))),
      ]
    },
  }
}

export interface ResidualCurves<Case> {
  locate(of: Case): Location
  curve(of: Case): WinCurve
}

/** The lowest bid as centre + spread × z, where z has the distribution of the regression's residuals. */
export function fitResidualCurves<Case>(
  formula: Formula<Case>,
  cases: Case[],
  observations: Observation[],
  weights: number[],
): ResidualCurves<Case> {
  const responses = responsesOf(observations, weights)
  const { at, residuals, degreesOfFreedom } = fitCensoredRegression(formula, cases, responses)
  const shape = fitShape(responses.map((response, i) => ({ ...response, value: residuals[i] })))
  // Residuals are smaller than true errors, since the centre was fitted to them. Bounds leave none to correct.
  const seen = sum(responses, ({ censoring, weight }) => (censoring === 'seen' ? weight : 0))
  const widening = Math.sqrt(1 + (degreesOfFreedom * seen) / (sum(weights) + 2) ** 2)
  return { locate: at, curve: (of) => curveAt(at(of), shape, widening) }
}
