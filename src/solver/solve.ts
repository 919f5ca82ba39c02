import { InputError } from '../feedback/problem'
import { noProgress, part, type Progress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { approximatePolicy } from './approximate/approximate-policy'
import { evaluate, type Valuation } from './evaluate'
import { solveBackward } from './exact/backward'
import { exactPolicy } from './exact/exact-policy'
import { layoutOf, type Layout } from './exact/layout'
import { modelOf, oneByOne, type Model } from './model/model'
import { shortSightedPolicy, type Policy } from './policy'
import { OPTIMAL, type Strategy } from './strategy'

/** `quick` is for studies that solve many portfolios: exact only where that takes no time. */
export type Method = 'auto' | 'exact' | 'approximate' | 'quick'

export interface SolveOptions {
  strategy?: Strategy
  method?: Method
  /** Another accuracy for some tenders, by id. */
  spreads?: Map<string, number>
}

export interface Worth extends Valuation {
  /** Whether `value` is the strategy's own, with nothing approximated or left unproven. */
  exact: boolean
  upperBound: number | null
}

export interface Solution {
  model: Model
  policy: Policy
  /** The policy's expected profit, or under risk aversion its certainty equivalent. Worked out when first asked for. */
  worth(progress?: Progress): Worth
}

const EXACT_WIDTH = 24
/** The most states, and the most outcomes of same-day bids, that each method takes on. */
const REACH = {
  quick: { work: 2 ** 18, sameDayWork: 2 ** 13 },
  auto: { work: 2 ** 26, sameDayWork: 2 ** 21 },
  exact: { work: 2 ** 34, sameDayWork: 2 ** 26 },
}

function withinReach(model: Model, layout: Layout, method: keyof typeof REACH): boolean {
  const { work, sameDayWork } = REACH[method]
  // Under risk aversion each outcome costs a logarithm and an exponential.
  if (layout.tableBits > EXACT_WIDTH || layout.sameDayWork * (model.risk.neutral ? 1 : 8) > sameDayWork)
    return false
  return layout.work <= work || (method !== 'quick' && layout.width <= EXACT_WIDTH)
}

function solveExactly(model: Model, layout: Layout, progress: Progress): Solution {
  const tables = solveBackward(model, layout, true, progress)
  const { value, proven } = tables
  const policy = exactPolicy(model, layout, tables, () => approximatePolicy(model, noProgress).policy)
  const worth = (progress = noProgress): Worth => {
    const known = { value, standardError: 0, computed: true }
    if (!model.risk.neutral) return { ...known, exact: proven, upperBound: null }
    if (proven) return { ...known, exact: true, upperBound: value }
    // Knowing each result before the next bid of the day can only help.
    const inTurn = solveBackward(
      model,
      layoutOf(model, model.stages.flatMap(oneByOne)),
      false,
      progress,
    ).value
    const exact = inTurn - value <= 1e-8 * model.size
    return { ...known, exact, upperBound: exact ? value : inTurn + 1e-6 * model.size }
  }
  return { model, policy, worth }
}

function solveApproximately(model: Model, progress: Progress): Solution {
  const { policy, decomposition } = approximatePolicy(model, progress)
  const worth = (progress = noProgress): Worth => {
    const valuation = evaluate(model, policy, model.risk, part(progress, 0, 0.7))
    const bound = model.risk.neutral ? decomposition.upperBound(part(progress, 0.7, 1)) : null
    // Noise can carry a simulated value past a tight bound, where it cannot really be.
    const value = valuation.computed ? valuation.value : Math.min(valuation.value, bound ?? Infinity)
    return { ...valuation, value, exact: false, upperBound: bound }
  }
  return { model, policy, worth }
}

function solveShortSighted(model: Model): Solution {
  const policy = shortSightedPolicy(model)
  const worth = (progress = noProgress): Worth => {
    const valuation = evaluate(model, policy, model.risk, progress)
    return { ...valuation, exact: valuation.computed, upperBound: null }
  }
  return { model, policy, worth }
}

/** With nothing to choose, the programme is needed only to value the bids. */
function solveFlat(model: Model, method: Method): Solution {
  const shortSighted = solveShortSighted(model)
  const worth = (progress = noProgress): Worth => {
    const layout = layoutOf(model, model.stages)
    if (method === 'approximate' || !withinReach(model, layout, method)) return shortSighted.worth(progress)
    const { value } = solveBackward(model, layout, false, progress)
    return { value, standardError: 0, computed: true, exact: true, upperBound: null }
  }
  return { ...shortSighted, worth }
}

function solveModel(model: Model, strategy: Strategy, method: Method, progress: Progress): Solution {
  if (strategy.name === 'one-at-a-time') return solveShortSighted(model)
  if (strategy.name === 'flat') return solveFlat(model, method)
  if (method === 'approximate') return solveApproximately(model, progress)
  const layout = layoutOf(model, model.stages)
  if (withinReach(model, layout, method)) return solveExactly(model, layout, progress)
  if (method !== 'exact') return solveApproximately(model, progress)
  const cause =
    layout.width > EXACT_WIDTH
      ? `${layout.width} of its tenders bear on later ones at once, and the limit is ${EXACT_WIDTH}`
      : 'too many overlapping tenders are bid on the same day'
  throw new InputError(
    `This portfolio is too wide to solve exactly: ${cause}. It can be planned by the approximate method.`,
  )
}

export function solve(
  portfolio: Portfolio,
  options: SolveOptions = {},
  progress: Progress = noProgress,
): Solution {
  const { strategy = OPTIMAL, method = 'auto', spreads } = options
  const model = modelOf(portfolio, strategy, spreads, part(progress, 0, 0.1))
  const { policy, worth } = solveModel(model, strategy, method, part(progress, 0.1, 1))
  let known: Worth | undefined
  return { model, policy, worth: (progress) => (known ??= worth(progress)) }
}
