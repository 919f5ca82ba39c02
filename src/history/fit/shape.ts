import { cumsum, range, sum } from 'd3-array'

// The grid is even in asinh(z), so the smoothing widens in the tails, where a lone result would leave a step.
const REACH = 5
const STEP = 0.02
const CELLS = Math.round((2 * REACH) / STEP) + 1
/** How many tenders the assumed shape is worth. */
const PRIOR_WEIGHT = 20

/** The chance of lying above each point of the grid, for results measured in spreads from their centre. */
export type Shape = Float64Array

const position = (z: number): number =>
  Math.min(Math.max((Math.asinh(z) + REACH) / STEP, 0), CELLS - 1 - 1e-9)

/** A logistic distribution with a standard deviation of about 1. */
export const DEFAULT_SHAPE: Shape = Float64Array.from(
  range(CELLS),
  (cell) => 1 / (1 + Math.exp(1.8 * Math.sinh(cell * STEP - REACH))),
)

export function chanceAbove(shape: Shape, z: number): number {
  const at = position(z)
  const cell = Math.floor(at)
  return shape[cell] + (shape[cell + 1] - shape[cell]) * (at - cell)
}

/** The number of equally weighted results that would tell as much. */
export function effectiveCount(weights: number[]): number {
  const total = sum(weights)
  return total ? total ** 2 / sum(weights, (weight) => weight ** 2) : 0
}

function smooth(masses: Float64Array, width: number): Float64Array {
  const reach = Math.ceil(4 * width)
  const kernel = range(-reach, reach + 1).map((offset) => Math.exp(-0.5 * (offset / width) ** 2))
  const smoothed = new Float64Array(CELLS)
  for (const [cell, mass] of masses.entries()) {
    if (!mass) continue
    const last = Math.min(cell + reach, CELLS - 1)
    for (let to = Math.max(cell - reach, 0); to <= last; to++)
      smoothed[to] += mass * kernel[to - cell + reach]
  }
  return smoothed
}

/** The weighted, smoothed distribution of `values`, leaning on `prior` where they are few. */
export function fitShape(values: number[], weights: number[], prior: Shape): Shape {
  const count = effectiveCount(weights)
  if (!count) return prior
  const bandwidth = Math.max(0.7 * count ** -0.25, 0.08)
  // Smoothing widens a distribution; drawing the values in first undoes that.
  const drawIn = 1 / Math.sqrt(1 + 2 * bandwidth ** 2)
  const masses = new Float64Array(CELLS)
  for (const [i, value] of values.entries()) {
    const at = position(value * drawIn)
    const cell = Math.floor(at)
    masses[cell] += weights[i] * (1 - (at - cell))
    masses[cell + 1] += weights[i] * (at - cell)
  }
  const smoothed = smooth(masses, bandwidth / STEP)
  const below = cumsum(smoothed)
  const total = below[CELLS - 1]
  const trust = count / (count + PRIOR_WEIGHT)
  return prior.map(
    (assumed, cell) => trust * (1 - (below[cell] - smoothed[cell] / 2) / total) + (1 - trust) * assumed,
  )
}
