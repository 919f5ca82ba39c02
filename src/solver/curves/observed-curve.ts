import { bisectRight } from 'd3-array'
import type { RivalCurve } from '../../portfolio/schema'
import type { Competition } from './competition'
import type { ErrorDistribution } from './estimate-error'
import { FallingCurve } from './falling-curve'
import { momentsOf } from './quadrature'

// A curve of lowest bid ÷ estimate already holds the estimate's error. In logs it is the lowest bid ÷ true
// cost less that error, so the error is taken out here, or the model would count it twice.

/** The grid, in logs: its cells are a 16th of the curve's standard deviation and at most 0.008, or else 600 in all. */
const CELLS_PER_DEVIATION = 16
const WIDEST_CELL = 0.008
const MOST_CELLS = 600
/** The grid runs this many of the error's standard deviations past each end of the curve. */
const MARGIN_DEVIATIONS = 4
/** The width, in cells, of the sharpest feature that the grid can hold. */
const DETAIL_CELLS = 1.5
/** Deconvolution stops once no chance of winning is missed by this much, or after so many rounds. */
const CLOSE_ENOUGH = 0.001
const ROUNDS = 200
/** Its first guess keeps at least this share of the curve's spread, even where the error is wider than the curve. */
const NARROWEST = 0.2
/** That guess is mixed with this share of the curve itself, since a cell that starts at 0 stays there. */
const OBSERVED_SHARE = 0.05
/** The `detail` at which the error's mean and deviation in logs are integrated. */
const MOMENTS_DETAIL = 0.05
/** Cells of the error with less chance are left out, and an error with less deviation is not taken out. */
const NEGLIGIBLE = 1e-6
/** A curve that ends this near to 1 always wins, and so has no spread to measure. */
const ALWAYS_WINS = 1 - 1e-9

/** A normal error can reach 0 and below, where there is no logarithm. */
const LEAST_RATIO = 1e-3
const logOf = (ratio: number): number => Math.log(Math.max(ratio, LEAST_RATIO))

function observed({ ratios, winChance }: RivalCurve, logRatio: number): number {
  const ratio = Math.exp(logRatio)
  const k = bisectRight(ratios, ratio)
  if (k === 0) return 1
  if (k === ratios.length) return winChance[k - 1]
  return (
    winChance[k - 1] +
    ((winChance[k] - winChance[k - 1]) * (ratio - ratios[k - 1])) / (ratios[k] - ratios[k - 1])
  )
}

/** The chance that falls in each cell. */
const cellsOf = (above: (x: number) => number, start: number, step: number, count: number): Float64Array =>
  Float64Array.from({ length: count }, (_, k) =>
    Math.max(0, above(start + k * step) - above(start + (k + 1) * step)),
  )

/** The error's deviation from its centre, in logs, as chances of whole numbers of cells. */
function errorCells(
  error: ErrorDistribution,
  centre: number,
  step: number,
): [offset: number, chance: number][] {
  const { ratios, weights } = error.nodes(step)
  const cells = new Map<number, number>()
  ratios.forEach((ratio, k) => {
    const position = (logOf(ratio) - centre) / step
    const cell = Math.floor(position)
    cells.set(cell, (cells.get(cell) ?? 0) + weights[k] * (cell + 1 - position))
    cells.set(cell + 1, (cells.get(cell + 1) ?? 0) + weights[k] * (position - cell))
  })
  return [...cells].filter(([, chance]) => chance > NEGLIGIBLE)
}

/** Richardson–Lucy: corrects `cells` until, blurred by the error, they match `target`. Returns the worst miss left. */
function sharpen(cells: Float64Array, target: Float64Array, kernel: [number, number][]): number {
  const count = cells.length
  const blurred = new Float64Array(count)
  const factor = new Float64Array(count)
  for (let round = 0; ; round++) {
    blurred.fill(0)
    for (const [offset, chance] of kernel) {
      for (let k = Math.max(0, offset); k < Math.min(count, count + offset); k++)
        blurred[k - offset] += chance * cells[k]
    }
    let [running, miss] = [0, 0]
    for (let k = 0; k < count; k++) {
      running += blurred[k] - target[k]
      miss = Math.max(miss, Math.abs(running))
      blurred[k] = blurred[k] > 0 ? target[k] / blurred[k] : 0
    }
    if (miss < CLOSE_ENOUGH || round === ROUNDS) return miss
    factor.fill(0)
    for (const [offset, chance] of kernel) {
      for (let k = Math.max(0, offset); k < Math.min(count, count + offset); k++)
        factor[k] += chance * blurred[k - offset]
    }
    for (let k = 0; k < count; k++) cells[k] *= factor[k]
  }
}

export function fromObservedCurve(curve: RivalCurve, error: ErrorDistribution): Competition {
  const above = (x: number) => observed(curve, x)
  const always = curve.winChance[curve.winChance.length - 1]
  const [first, last] = [Math.log(curve.ratios[0]), Math.log(curve.ratios[curve.ratios.length - 1])]
  const nodes = error.nodes(MOMENTS_DETAIL)
  const noise = momentsOf({ ...nodes, ratios: nodes.ratios.map(logOf) })

  const fine = (last - first) / MOST_CELLS
  const weights = [...cellsOf(above, first - fine, fine, MOST_CELLS + 2)]
  const seen =
    always < ALWAYS_WINS
      ? momentsOf({ ratios: weights.map((_, k) => first + (k - 0.5) * fine), weights })
      : { mean: 0, sd: 1 }
  const margin = MARGIN_DEVIATIONS * noise.sd + 2 * fine
  const step = Math.max(
    (last - first + 2 * margin) / MOST_CELLS,
    Math.min(seen.sd / CELLS_PER_DEVIATION, WIDEST_CELL),
  )
  const start = first - margin - step
  const count = Math.ceil((last + margin - start) / step) + 1
  const target = cellsOf(above, start, step, count)

  // Narrowing by the error's variance is right for a bell shape. Real curves have long tails, so it is only the start.
  const narrowing = Math.sqrt(Math.max(1 - (noise.sd / Math.max(seen.sd, step)) ** 2, NARROWEST ** 2))
  const narrowed = cellsOf((x) => above(seen.mean + (x - seen.mean) / narrowing), start, step, count)
  const cells = narrowed.map((chance, k) => (1 - OBSERVED_SHARE) * chance + OBSERVED_SHARE * target[k])
  const miss = noise.sd > NEGLIGIBLE ? sharpen(cells, target, errorCells(error, noise.mean, step)) : 0

  const total = cells.reduce((sum, chance) => sum + chance, 0) || 1
  const values = new Float64Array(count + 1).fill(always)
  for (let k = count - 1; k >= 0; k--) values[k] = values[k + 1] + (cells[k] * (1 - always)) / total
  const lowest = FallingCurve.through(start + noise.mean, step, values)
  return {
    curves: [lowest],
    detail: DETAIL_CELLS * step,
    miss,
    errorTooLarge: noise.sd > seen.sd,
    draw: (random) => Math.exp(lowest.inverse(random.uniform())),
  }
}
