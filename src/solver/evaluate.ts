import { deviation } from 'd3-array'
import type { Progress } from '../feedback/progress'
import type { Model } from './model/model'
import { affordableRuns, forEveryPath, forkCount, Path, pathWork, policyWork } from './paths'
import type { Policy } from './policy'
import { Random } from './random'
import type { RiskMeasure } from './risk-measure'

export interface Valuation {
  value: number
  /** 0 where the value was computed. */
  standardError: number
  computed: boolean
}

/** Every path is followed where at most this many tenders can go either way. */
const MOST_FORKS = 16
const BATCH = 1000
const MOST_RUNS = 40_000
/** Runs stop at this standard error, as a share of the value, or when the work is spent. */
const PRECISION = 2.5e-4
/** In look-ups: see `pathWork`. */
const WORK = 4e6
const SEED = 2012

function computed(model: Model, policy: Policy, risk: RiskMeasure, progress: Progress): Valuation {
  const totals: number[] = []
  const chances: number[] = []
  const visit = ({ position, bids }: Path, chance: number) => {
    let total = -position.finalCost()
    model.lots.forEach(({ cost }, at) => {
      if (position.won[at]) total += cost * (risk.neutral ? bids[at].profit : bids[at].worth)
    })
    totals.push(total)
    chances.push(chance)
  }
  forEveryPath(model, policy, visit, progress)
  return { value: risk.certaintyEquivalent(totals, chances), standardError: 0, computed: true }
}

function estimateFrom(totals: number[], risk: RiskMeasure): Valuation {
  const value = risk.certaintyEquivalent(totals, new Float64Array(totals.length).fill(1))
  const influences = totals.map((total) => risk.influence(total, value))
  return { value, standardError: (deviation(influences) ?? 0) / Math.sqrt(totals.length), computed: false }
}

function simulated(model: Model, policy: Policy, risk: RiskMeasure, progress: Progress): Valuation {
  const path = new Path(model, policy)
  const random = new Random(SEED)
  const most = affordableRuns(policyWork(model), WORK, MOST_RUNS)
  const totals: number[] = []
  for (;;) {
    for (let run = 0; run < BATCH && totals.length < most; run++) {
      progress(totals.length / most)
      path.draw(random, risk)
      totals.push(path.controlledTotal(risk))
    }
    const estimate = estimateFrom(totals, risk)
    if (totals.length === most || estimate.standardError <= PRECISION * Math.abs(estimate.value))
      return estimate
  }
}

/** What a policy really earns: its expected profit, or under risk aversion its certainty equivalent. */
export const evaluate = (model: Model, policy: Policy, risk: RiskMeasure, progress: Progress): Valuation =>
  (forkCount(model) <= MOST_FORKS && 2 ** forkCount(model) * pathWork(model) < 8 * WORK
    ? computed
    : simulated)(model, policy, risk, progress)
