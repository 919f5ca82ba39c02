import type { Progress } from '../../feedback/progress'
import type { Model } from '../model/model'
import { Path, policyWork } from '../paths'
import type { Policy } from '../policy'
import { Random } from '../random'

const WORK = 1e6
const MOST_RUNS = 2000
/** With fewer, the noise hides every correction. */
const FEWEST_RUNS = 500
const SEED = 77

/**
 * One step of policy improvement. If a lot's Δ were right on average, the luck of its result would leave
 * the controlled total unmoved. What it does move is the error in Δ, which is added back where it stands
 * clear of the noise.
 */
export function corrected(model: Model, policy: Policy, progress: Progress): Policy {
  const { lots, risk } = model
  const runs = Math.min(MOST_RUNS, Math.floor(WORK / policyWork(model)))
  if (runs < FEWEST_RUNS) return policy

  const path = new Path(model, policy)
  const random = new Random(SEED)
  const totals = new Float64Array(runs)
  const [lucks, moves, spreads] = [0, 1, 2].map(() => new Float64Array(lots.length))
  function observe(total: number): void {
    for (let at = 0; at < lots.length; at++) {
      const { chance, worth } = path.bids[at]
      const luck = path.position.won[at] - risk.tiltedChance(chance, worth * lots[at].cost + path.guesses[at])
      lucks[at] += luck
      moves[at] += luck * (total + luck * (path.guesses[at] - path.deltas[at]))
      spreads[at] += luck * luck
    }
  }
  for (let run = 0; run < runs; run++) {
    if (run % 32 === 0) progress(run / runs)
    path.draw(random, risk)
    observe((totals[run] = path.controlledTotal(risk)))
  }

  const mean = totals.reduce((sum, total) => sum + total, 0) / runs
  const variance = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / runs
  const corrections = moves.map((move, at) => {
    const error = (move - mean * lucks[at]) / spreads[at]
    return spreads[at] > 5 && error ? error * Math.max(0, 1 - (2 * variance) / spreads[at] / error ** 2) : 0
  })
  return {
    ...policy,
    decide(stage, position, deltas, leftOut) {
      policy.decide(stage, position, deltas, leftOut)
      for (let at = stage.first; at < stage.end; at++) deltas[at] += corrections[at]
    },
  }
}
