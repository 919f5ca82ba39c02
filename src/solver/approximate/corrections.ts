import type { Progress } from '../../feedback/progress'
import type { Model } from '../model/model'
import { Path, policyWork } from '../paths'
import type { Policy } from '../policy'
import { Random } from '../random'

/** In look-ups: see `pathWork`. */
const WORK = 1e6
const MOST_RUNS = 2000
/** With fewer, the noise hides every correction. */
const FEWEST_RUNS = 500
const SEED = 77
const RUNS_PER_REPORT = 32
/** A lot needs about this many wins, and as many losses, to be corrected. */
const FEWEST_RESULTS = 5
/** A correction is shrunk by this many times its own variance ÷ its square, as in James–Stein estimation. */
const SHRINKAGE = 2

/**
 * One step of policy improvement, by regressing each path's controlled total on each lot's luck: 1 for a win, less
 * its chance. If the lot's Δ were right on average, the slope would be 0. So the slope is the error in Δ, which is
 * added back where it stands clear of the noise.
 */
export function corrected(model: Model, policy: Policy, progress: Progress): Policy {
  const { lots, risk } = model
  const runs = Math.min(MOST_RUNS, Math.floor(WORK / policyWork(model)))
  if (runs < FEWEST_RUNS) return policy

  const path = new Path(model, policy)
  const random = new Random(SEED)
  const totals = new Float64Array(runs)
  const [lucks, products, squares] = [0, 1, 2].map(() => new Float64Array(lots.length))
  function observe(total: number): void {
    for (let at = 0; at < lots.length; at++) {
      const { chance, worth } = path.bids[at]
      const luck = path.position.won[at] - risk.tiltedChance(chance, worth * lots[at].cost + path.guesses[at])
      lucks[at] += luck
      products[at] += luck * (total + luck * (path.guesses[at] - path.deltas[at]))
      squares[at] += luck * luck
    }
  }
  for (let run = 0; run < runs; run++) {
    if (run % RUNS_PER_REPORT === 0) progress(run / runs)
    path.draw(random, risk)
    observe((totals[run] = path.controlledTotal(risk)))
  }

  const mean = totals.reduce((sum, total) => sum + total, 0) / runs
  const variance = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / runs
  const corrections = products.map((product, at) => {
    const error = (product - mean * lucks[at]) / squares[at]
    return squares[at] > FEWEST_RESULTS && error
      ? error * Math.max(0, 1 - (SHRINKAGE * variance) / squares[at] / error ** 2)
      : 0
  })
  return {
    ...policy,
    decide(stage, position, deltas, leftOut) {
      policy.decide(stage, position, deltas, leftOut)
      for (let at = stage.first; at < stage.end; at++) deltas[at] += corrections[at]
    },
  }
}
