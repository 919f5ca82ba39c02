import { cumsum, range, sum } from 'd3-array'
import { SCALES_PER_SPREAD, type Response } from './censored-regression'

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

const logistic = (spread: number): Shape =>
  Float64Array.from(
    range(CELLS),
    (cell) => 1 / (1 + Math.exp((SCALES_PER_SPREAD * Math.sinh(cell * STEP - REACH)) / spread)),
  )

/** The regression's own assumption. */
const LOGISTIC = logistic(1)

export function chanceAbove(shape: Shape, z: number): number {
  const at = position(z)
  const cell = Math.floor(at)
  return shape[cell] + (shape[cell + 1] - shape[cell]) * (at - cell)
}

/** Kish's effective sample size: the number of equally weighted results that would tell as much. */
export function effectiveCount(weights: number[]): number {
  const total = sum(weights)
  return total ? total ** 2 / sum(weights, (weight) => weight ** 2) : 0
}

/** By a normal kernel, `width` cells wide. */
function smooth(masses: Float64Array, width: number): Float64Array {
  const reach = Math.ceil(4 * width)
  const kernel = range(-reach, reach + 1).map((offset) => Math.exp(-0.5 * (offset / width) ** 2))
  const area = sum(kernel)
  const smoothed = new Float64Array(CELLS)
  for (const [cell, mass] of masses.entries()) {
    if (!mass) continue
    const last = Math.min(cell + reach, CELLS - 1)
    for (let to = Math.max(cell - reach, 0); to <= last; to++)
      smoothed[to] += (mass * kernel[to - cell + reach]) / area
  }
  return smoothed
}

/** Each residual's weight, shared between the two nearest cells. */
function binned(residuals: Response[], scale: number): Float64Array {
  const masses = new Float64Array(CELLS)
  for (const { value, weight } of residuals) {
    const at = position(value * scale)
    const cell = Math.floor(at)
    masses[cell] += weight * (1 - (at - cell))
    masses[cell + 1] += weight * (at - cell)
  }
  return masses
}

/** Spreads the weight of each bound over the side on which its result lay, in proportion to `shape`. */
function sharedOut(above: Float64Array, below: Float64Array, shape: Shape): Float64Array {
  const masses = new Float64Array(CELLS)
  let [fromAbove, fromBelow] = [0, 0]
  for (let up = 0, down = CELLS - 1; down > 0; up++, down--) {
    fromAbove += above[up] / Math.max(shape[up], 1e-9)
    fromBelow += below[down] / Math.max(1 - shape[down], 1e-9)
    const [upper, lower] = [
      fromAbove * (shape[up] - shape[up + 1]),
      fromBelow * (shape[down - 1] - shape[down]),
    ]
    for (const side of [0, 1]) {
      masses[up + side] += upper / 2
      masses[down - side] += lower / 2
    }
  }
  return masses
}

/**
 * A kernel estimate of the residuals' distribution, leaning on the logistic where few were seen. A censored residual is
 * shared out as the logistic would have it (one step of Turnbull's algorithm), and adds no trust of its own.
 */
export function fitShape(residuals: Response[]): Shape {
  const [seen, above, below] = ['seen', 'above', 'below'].map((kind) =>
    residuals.filter(({ censoring }) => censoring === kind),
  )
  const count = effectiveCount(seen.map(({ weight }) => weight))
  if (!count) return LOGISTIC
  const bandwidth = Math.max(0.7 * count ** -0.25, 0.08)
  // Smoothing widens a distribution; drawing the values in first undoes that.
  const scale = 1 / Math.sqrt(1 + 2 * bandwidth ** 2)
  const unseen = sharedOut(binned(above, scale), binned(below, scale), logistic(scale))
  const masses = smooth(
    binned(seen, scale).map((mass, cell) => mass + unseen[cell]),
    bandwidth / STEP,
  )
  const upTo = cumsum(masses)
  const trust = count / (count + PRIOR_WEIGHT)
  return LOGISTIC.map(
    (assumed, cell) =>
      trust * (1 - (upTo[cell] - masses[cell] / 2) / upTo[CELLS - 1]) + (1 - trust) * assumed,
  )
}
