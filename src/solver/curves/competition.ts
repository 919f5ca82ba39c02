import type { Random } from '../random'
import { FallingCurve } from './falling-curve'
import { inLogs, normalAbove, normalDensity } from './normal'

/** Whatever a bid must come in under, with prices as ratios to the true cost. */
export interface Competition {
  /** Their product, at the log of our price, is the chance of winning. */
  curves: FallingCurve[]
  /** The width, in logs, of the sharpest feature of that chance. */
  detail: number
  /** For an observed curve: by how much the model as a whole fails to reproduce it. */
  miss?: number
  /** For an observed curve: whether the error alone is wider than the curve. */
  errorTooLarge?: boolean
  /** Draws the price to beat; Infinity when there is none. */
  draw(random: Random): number
}

/** The least deviation of a budget, as a share of it. One known to the cent would be a step that no grid could follow. */
const NARROWEST_BUDGET = 0.001
/** The budget's curve is tabulated this many standard deviations to each side, in this many steps for each. */
const BUDGET_GRID = { reach: 8, steps: 16 }

/** The owner's unpublished budget joins as one more rival who always turns up. */
export function withBudget(rivals: Competition, mean: number, sd: number): Competition {
  const { centre, spread } = inLogs(mean, Math.max(sd, NARROWEST_BUDGET * mean))
  const { reach, steps } = BUDGET_GRID
  const z = Float64Array.from({ length: 2 * reach * steps + 1 }, (_, k) => k / steps - reach)
  const slopes = z.map((at) => -normalDensity(at) / steps)
  const values = z.map((at) => (at < reach ? normalAbove(at) : 0))
  return {
    ...rivals,
    curves: [...rivals.curves, new FallingCurve(centre - reach * spread, spread / steps, values, slopes)],
    detail: 1 / Math.hypot(1 / rivals.detail, 1 / spread),
    draw: (random) => Math.min(rivals.draw(random), Math.exp(centre + spread * random.normal())),
  }
}
