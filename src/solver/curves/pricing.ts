import type { RiskMeasure } from '../risk-measure'
import { MARKUP_ROUNDING } from '../tolerances'
import type { Competition } from './competition'
import type { ErrorDistribution } from './estimate-error'
import type { Nodes } from './quadrature'

/** What a markup brings, as shares of the true cost. */
export interface Prospect {
  markup: number
  chance: number
  /** The mean profit of a won job. */
  profit: number
  /** The sure sum that a won job is worth: `profit`, less the price of its risk. */
  worth: number
}

const logsOf = (ratios: number[]): Float64Array =>
  Float64Array.from(ratios, (ratio) => (ratio > 0 ? Math.log(ratio) : -Infinity))

/** Equation 3 for one tender whose true cost is 1. */
export class Pricing {
  /** The width, in log(1 + markup), of the sharpest feature of a prospect. */
  readonly detail: number
  private readonly nodes: Nodes
  private readonly logs: Float64Array
  private readonly wins: Float64Array

  constructor(
    readonly error: ErrorDistribution,
    readonly competition: Competition,
    readonly risk: RiskMeasure,
  ) {
    this.detail = Math.hypot(error.blur, competition.detail)
    this.nodes = error.nodes(competition.detail, Infinity, 2 * risk.aversion)
    this.logs = logsOf(this.nodes.ratios)
    this.wins = new Float64Array(this.logs.length)
  }

  /** Fills `wins` with each node's chance of happening and winning, and returns their sum. */
  private weigh(markup: number, weights: number[], logs: Float64Array, wins: Float64Array): number {
    const shift = Math.log1p(markup)
    const [rivals, budget] = this.competition.curves
    let chance = 0
    for (let k = 0; k < logs.length; k++) {
      wins[k] = weights[k] * rivals.at(shift + logs[k])
      if (budget) wins[k] *= budget.at(shift + logs[k])
      chance += wins[k]
    }
    return chance
  }

  at(markup: number): Prospect {
    const { wins, risk } = this
    const { ratios, weights } = this.nodes
    const chance = this.weigh(markup, weights, this.logs, wins)
    let ratio = 0
    for (let k = 0; k < wins.length; k++) ratio += wins[k] * ratios[k]
    const price = 1 + markup
    // Where nothing wins, the last to stop winning was the lowest estimate.
    const profit = price * (chance > 0 ? ratio / chance : Math.min(ratios[0], ratios[ratios.length - 1])) - 1
    const averse = !risk.neutral && chance > 0
    const worth = averse ? price * risk.inUnitsOf(price).certaintyEquivalent(ratios, wins) - 1 : profit
    return { markup, chance: Math.min(chance, 1), profit, worth }
  }

  /** The chance of a profit under `profit`: over all bids, and among those that win. */
  chanceBelow(markup: number, profit: number): { allBids: number; ifWon: number } {
    const { ratios, weights } = this.error.nodes(
      this.competition.detail,
      (1 + profit) / (1 + markup) - MARKUP_ROUNDING,
    )
    const won = this.weigh(markup, weights, logsOf(ratios), new Float64Array(ratios.length))
    const chance = this.weigh(markup, this.nodes.weights, this.logs, this.wins)
    const allBids = Math.min(
      1,
      weights.reduce((sum, weight) => sum + weight, 0),
    )
    return { allBids, ifWon: chance > 0 ? Math.min(1, won / chance) : 0 }
  }
}
