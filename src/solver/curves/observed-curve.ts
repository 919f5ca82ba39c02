import { bisectRight } from 'd3-array'
import type { RivalCurve } from '../../portfolio/schema'
import type { Competition } from './competition'
import type { ErrorDistribution } from './estimate-error'
import { FallingCurve } from './falling-curve'
import { momentsOf } from './quadrature'

// A curve of lowest bid ÷ estimate already holds the estimate's error. In logs it is the lowest bid ÷ true
// cost less that error, so the error is taken out here, or the model would count it twice.

const MOST_CELLS = 600
const ROUNDS = 200
const CLOSE_ENOUGH = 0.001
const NARROWEST = 0.2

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
    const position = (Math.log(Math.max(ratio, 1e-3)) - centre) / step
    const cell = Math.floor(position)
    cells.set(cell, (cells.get(cell) ?? 0) + weights[k] * (cell + 1 - position))
    cells.set(cell + 1, (cells.get(cell + 1) ?? 0) + weights[k] * (position - cell))
  })
  return [...cells].filter(([, chance]) => chance > 1e-6)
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
  const nodes = error.nodes(0.05)
  const noise = momentsOf({ ...nodes, ratios: nodes.ratios.map((ratio) => Math.log(Math.max(ratio, 1e-3))) })

  const fine = (last - first) / MOST_CELLS
  const weights = [...cellsOf(above, first - fine, fine, MOST_CELLS + 2)]
  const seen =
    always < 1 - 1e-9
      ? momentsOf({ ratios: weights.map((_, k) => first + (k - 0.5) * fine), weights })
      : { mean: 0, sd: 1 }
  const margin = 4 * noise.sd + 2 * fine
  const step = Math.max((last - first + 2 * margin) / MOST_CELLS, Math.min(seen.sd / 16, 0.008))
  const start = first - margin - step
  const count = Math.ceil((last + margin - start) / step) + 1
  const target = cellsOf(above, start, step, count)

  // Narrowing by the error's variance is right for a bell shape. Real curves have long tails, so it is only the start.
  const narrowing = Math.sqrt(Math.max(1 - (noise.sd / Math.max(seen.sd, step)) ** 2, NARROWEST ** 2))
  const narrowed = cellsOf((x) => above(seen.mean + (x - seen.mean) / narrowing), start, step, count)
  const cells = narrowed.map((chance, k) => 0.95 * chance + 0.05 * target[k])
  const miss = noise.sd > 1e-6 ? sharpen(cells, target, errorCells(error, noise.mean, step)) : 0

  const total = cells.reduce((sum, chance) => sum + chance, 0) || 1
  const values = new Float64Array(count + 1).fill(always)
  for (let k = count - 1; k >= 0; k--) values[k] = values[k + 1] + (cells[k] * (1 - always)) / total
  const lowest = FallingCurve.through(start + noise.mean, step, values)
  return {
    curves: [lowest],
    detail: 1.5 * step,
    miss,
    errorTooLarge: noise.sd > seen.sd,
    draw: (random) => Math.exp(lowest.inverse(random.uniform())),
  }
}
