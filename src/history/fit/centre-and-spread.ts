import { median } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import { dot, Ridge } from './ridge'
import type { Term } from './terms'

const ROUNDS = 6
/** How many tenders the default market's centre and spread are worth. */
const CENTRE_WEIGHT = 1.5
const SPREAD_WEIGHT = 3
/** Results further out than this many spreads count as if they lay there. */
const OUTLIER = 2
/** The mean of min(|z|, 2 × OUTLIER) for a standard deviation of about 1. */
const MEAN_MISS = 0.77
const LEAST_SPREAD = 0.003

export interface CentreAndSpread {
  centre(row: number[]): number
  spread(row: number[]): number
  /** The variance of the fitted centre, as a share of one tender's. */
  leverage(row: number[]): number
}

/** The pull of a Student-t prior: firm on a small effect, and letting go of one that the results insist on. */
const pull = (doubt: number, departure: number): number => 4 / (3 * doubt ** 2 + departure ** 2)

/**
 * A robust regression of `values`, and of the log of their spread, on `rows`.
 * Each row holds a 1 and then the values of the `terms`.
 */
export function fitCentreAndSpread(
  terms: Term[],
  rows: number[][],
  values: number[],
  weights: number[],
): CentreAndSpread {
  const assumedCentre = [DEFAULT_MARKET.lowest, ...terms.map(({ assumed }) => assumed)]
  const assumedSpread = [Math.log(DEFAULT_MARKET.spread), ...terms.map(() => 0)]
  const middle = median(values) ?? DEFAULT_MARKET.lowest
  const scatter = 1.48 * (median(values, (value) => Math.abs(value - middle)) ?? 0)
  let centres = assumedCentre.with(0, middle)
  let spreads = assumedSpread.with(0, Math.log(scatter || DEFAULT_MARKET.spread))
  let centring = new Ridge([], [])

  const usualSpread = () => Math.max(Math.exp(spreads[0]), LEAST_SPREAD)
  const spread = (row: number[]) => Math.max(Math.exp(dot(row, spreads)), LEAST_SPREAD)

  for (let round = 0; round < ROUNDS; round++) {
    const unit = usualSpread()
    centring = new Ridge(assumedCentre, [
      CENTRE_WEIGHT * Math.min(unit / DEFAULT_MARKET.spread, 1) ** 2,
      ...terms.map(({ assumed, doubt }, j) => pull(doubt, (centres[j + 1] - assumed) / unit)),
    ])
    const spreading = new Ridge(assumedSpread, [
      SPREAD_WEIGHT,
      ...terms.map(({ doubt }, j) => pull(doubt / 2, spreads[j + 1])),
    ])
    for (const [i, row] of rows.entries()) {
      const width = spread(row)
      const miss = Math.abs(values[i] - dot(row, centres)) / width
      centring.add(row, values[i], weights[i] * Math.min(OUTLIER / miss, 1) * (unit / width) ** 2)
      spreading.add(row, Math.log(width) + Math.min(miss, 2 * OUTLIER) / MEAN_MISS - 1, weights[i])
    }
    centres = centring.solve()
    spreads = spreading.solve()
  }

  return {
    centre: (row) => dot(row, centres),
    spread,
    leverage: (row) => dot(row, centring.solve(row)) * (usualSpread() / spread(row)) ** 2,
  }
}
