import { InputError } from '../feedback/problem'
import { noProgress, part, type Progress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { approximatePolicy } from './approximate/approximate-policy'
import { offerForBound } from './bonding-room'
import { evaluate, type Valuation } from './evaluate'
import { solveBackward } from './exact/backward'
import { exactPolicy } from './exact/exact-policy'
import { layoutOf, type StateLayout } from './exact/layout'
import { hasBandedSizes } from './model/arrivals'
import { modelOf, oneByOne, type Model } from './model/model'
import { shortSightedPolicy, type Policy } from './policy'
import { OPTIMAL, type Strategy } from './strategy'
import { OFFER_ERROR } from './tolerances'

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

/** Two tables of 2^24 values take 270 MB. */
const EXACT_WIDTH = 24
/** Under risk aversion each outcome costs a logarithm and an exponential, and so this many times as much. */
const AVERSE_SLOWNESS = 8
/** As a share of the model's size: a plan this close to its bound is called exact. */
const NO_GAP = 1e-8
/** An exact solve of this many states takes a few milliseconds. */
export const QUICK_STATES = 2 ** 18
/** The most states, and the most outcomes of same-day bids, that each method takes on. */
const REACH = {
  quick: { work: QUICK_STATES, sameDayWork: 2 ** 13 },
  auto: { work: 2 ** 26, sameDayWork: 2 ** 21 },
  exact: { work: 2 ** 34, sameDayWork: 2 ** 26 },
}

function withinReach(model: Model, layout: StateLayout, method: keyof typeof REACH): boolean {
  const { work, sameDayWork } = REACH[method]
  if (model.waves.length || layout.tableBits > EXACT_WIDTH) return false
  if (layout.sameDayWork * (model.risk.neutral ? 1 : AVERSE_SLOWNESS) > sameDayWork) return false
  return layout.work <= work || (method !== 'quick' && layout.width <= EXACT_WIDTH)
}

/** An upper bound: knowing each result before the next bid of the day can only help. */
function valueInTurn(model: Model, progress: Progress): number {
  const relaxed = { ...model, lots: model.lots.map((lot) => ({ ...lot, offer: offerForBound(lot) })) }
  return solveBackward(relaxed, layoutOf(relaxed, model.stages.flatMap(oneByOne)), false, progress).value
}

function solveExactly(model: Model, layout: StateLayout, progress: Progress): Solution {
  const tables = solveBackward(model, layout, true, progress)
  const { value, proven } = tables
  const policy = exactPolicy(model, layout, tables, () => approximatePolicy(model, noProgress).policy)
  const worth = (progress = noProgress): Worth => {
    const known = { value, standardError: 0, computed: true }
    if (!model.risk.neutral) return { ...known, exact: proven, upperBound: null }
    if (proven) return { ...known, exact: true, upperBound: value }
    const inTurn = valueInTurn(model, progress)
    const exact = inTurn - value <= NO_GAP * model.size
    return { ...known, exact, upperBound: exact ? value : inTurn + OFFER_ERROR * model.size }
  }
  return { model, policy, worth }
}

function solveApproximately(model: Model, progress: Progress): Solution {
  const { policy, decomposition } = approximatePolicy(model, progress)
  const worth = (progress = noProgress): Worth => {
    const valuation = evaluate(model, policy, model.risk, part(progress, 0, 0.7))
    const canBound = model.risk.neutral && !hasBandedSizes(model.portfolio)
    const bound = canBound ? decomposition.upperBound(part(progress, 0.7, 1)) : null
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
  if (model.waves.length)
    throw new InputError(
      'Work not yet advertised cannot be solved exactly, since any number of tenders may come. It can be planned by the approximate method.',
    )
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
