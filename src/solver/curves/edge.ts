import type { Edge } from '../../portfolio/schema'
import type { Competition } from './competition'
import { errorDistribution } from './estimate-error'
import { FallingCurve } from './falling-curve'

/** Points of the averaged curve within the width of its sharpest feature. Its error is then under 1e-6. */
const STEPS_PER_DETAIL = 12
/** Caps the work where a wide edge meets a very sharp curve. */
const MOST_STEPS = 4000
/** A normal edge can fall to −100% and beyond. Below this factor no price of ours beats any rival. */
const LEAST_FACTOR = 1e-3

/**
 * We win if our price ÷ (1 + edge) is below every rival's, so the price to beat is the lowest rival's × (1 + edge).
 * In logs that is a convolution: S'(x) = E[S(x − log(1 + edge))].
 */
export function withEdge(rivals: Competition, { mean, sd }: Edge): Competition {
  const factor = errorDistribution({ kind: 'normal', mean: 1 + mean, sd })
  const [lowest] = rivals.curves
  const draw: Competition['draw'] = (random) =>
    rivals.draw(random) * Math.max(factor.draw(random), LEAST_FACTOR)
  if (factor.sd === 0) return { ...rivals, curves: [lowest.shifted(Math.log1p(mean))], draw }

  const { ratios, weights } = factor.nodes(rivals.detail)
  const shifts = ratios.map((ratio) => Math.log(Math.max(ratio, LEAST_FACTOR)))
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const averaged = (x: number): number => {
    let chance = 0
    for (let k = 0; k < shifts.length; k++) chance += weights[k] * lowest.at(x - shifts[k])
    return chance / total
  }
  const detail = Math.hypot(rivals.detail, factor.blur)
  const [from, to] = [lowest.start + shifts[0], lowest.end + shifts[shifts.length - 1]]
  const steps = Math.min(MOST_STEPS, Math.ceil(((to - from) * STEPS_PER_DETAIL) / detail))
  return { ...rivals, curves: [FallingCurve.sampling(averaged, from, to, steps)], detail, draw }
}
