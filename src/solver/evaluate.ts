import { deviation, mean } from 'd3-array'
import type { Progress } from '../portfolio/progress'
import type { Model } from './model/model'
import { forEveryPath, forkCount, Path, pathWork, policyWork } from './paths'
import type { Policy } from './policy'
import { Random } from './random'
import { certaintyEquivalent } from './risk-measure'

export interface Valuation {
  value: number
  /** 0 where the value was computed. */
  standardError: number
  computed: boolean
}

const MOST_FORKS = 16
const BATCH = 250
/** Runs stop at this standard error, as a share of the value, or when the work is spent. */
const PRECISION = 2.5e-4
const WORK = 4e6
const SEED = 2012

function computed(model: Model, policy: Policy, tolerance: number, progress: Progress): Valuation {
  const totals: number[] = []
  const chances: number[] = []
  const visit = ({ position, bids }: Path, chance: number) => {
    let total = -position.finalCost()
    model.lots.forEach(({ cost }, at) => {
      if (position.won[at]) total += cost * (tolerance === Infinity ? bids[at].profit : bids[at].worth)
    })
    totals.push(total)
    chances.push(chance)
  }
  forEveryPath(model, policy, visit, progress)
  return { value: certaintyEquivalent(totals, chances, tolerance), standardError: 0, computed: true }
}

function simulated(model: Model, policy: Policy, tolerance: number, progress: Progress): Valuation {
  const path = new Path(model, policy)
  const random = new Random(SEED)
  const most = Math.max(BATCH, Math.min(40_000, WORK / policyWork(model)))
  const totals: number[] = []
  for (;;) {
    for (let run = 0; run < BATCH; run++) {
      if (run % 16 === 0) progress(Math.min(1, totals.length / most))
      path.draw(random, tolerance)
      totals.push(path.steadiedTotal(tolerance))
    }
    if (totals.length < Math.min(most, 4 * BATCH) || (totals.length < most && totals.length % (4 * BATCH)))
      continue
    const value = certaintyEquivalent(
      totals,
      totals.map(() => 1),
      tolerance,
    )
    const felt =
      tolerance === Infinity
        ? totals
        : totals.map((total) => tolerance * Math.expm1((value - total) / tolerance))
    const standardError = (deviation(felt) ?? 0) / Math.sqrt(totals.length)
    if (totals.length >= most || standardError <= PRECISION * Math.abs(mean(totals) ?? 0)) {
      return { value, standardError, computed: false }
    }
  }
}

/** What a policy really earns: its expected profit, or under a finite `tolerance` its certainty equivalent. */
export const evaluate = (model: Model, policy: Policy, tolerance: number, progress: Progress): Valuation =>
  (forkCount(model) <= MOST_FORKS && 2 ** forkCount(model) * pathWork(model) < 8 * WORK
    ? computed
    : simulated)(model, policy, tolerance, progress)
