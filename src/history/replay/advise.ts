import { greatest, range } from 'd3-array'
import { planningError } from '../../portfolio/planning-error'
import type { OwnerGap } from '../../portfolio/rival-curve'
import type { WinCurve } from '../fit/observation'

const COARSE_STEP = 0.01
const FINE_STEP = 0.0005
/** As a share of the cost. A bid that is worth less is not worth making. */
const LEAST_PROFIT = 1e-6

/**
 * The markup from 0 to `most` that gives the most expected profit on one tender alone, or `null` if none gives any.
 * It is the solver's answer for a lognormal error, in closed form. If our estimate ÷ the cost has mean μ and variance
 * σ² in logs, and S is the curve, exponential tilting gives a profit ÷ cost at t = log(1 + markup) of
 *
 *     μ · eᵗ · S(t + σ²) − S(t)
 */
export function bestMarkup(
  curve: WinCurve,
  accuracy: number,
  most: number,
  ownerGap?: OwnerGap,
): number | null {
  const error = planningError({
    estimateError: { kind: 'lognormal', mean: 1, sd: accuracy },
    rivals: { kind: 'curve', ratios: [], winChance: [], ownerGap },
  })
  if (error.kind !== 'lognormal')
    throw new Error('Allowing for the owner’s estimate changed the kind of error.')
  const { mean, sd } = error
  const variance = Math.log1p((sd / mean) ** 2)

  function bestAmong(markups: number[]) {
    const levels = markups.map(Math.log1p)
    const [chances, tilted] = [0, variance].map((shift) =>
      curve.winChance(levels.map((level) => level + shift)),
    )
    const profits = markups.map((markup, k) => ({
      markup,
      profit: mean * (1 + markup) * tilted[k] - chances[k],
    }))
    return greatest(profits, ({ profit }) => profit) ?? profits[0]
  }
  const steps = (from: number, to: number, step: number) => [...range(from, to, step), to]
  const near = bestAmong(steps(0, most, COARSE_STEP)).markup
  const best = bestAmong(
    steps(Math.max(near - COARSE_STEP, 0), Math.min(near + COARSE_STEP, most), FINE_STEP),
  )
  return best.profit > LEAST_PROFIT ? best.markup : null
}
