import type { Prospect } from './curves/pricing'
import { linkCost } from './model/links'
import type { Arrival, Lot, Model, Stage } from './model/model'
import type { Position } from './position'

/** A way of bidding. Each tender is bid as its offer says is best at the Δ that the policy gives it. */
export interface Policy {
  /**
   * Writes the Δ of each of the stage's lots into `deltas`. Where the day's bids do not all fit the bonding limit,
   * it may mark in `leftOut` those that are not to be handed in. Both are indexed by lot.
   */
  decide(stage: Stage, position: Position, deltas: Float64Array, leftOut: Uint8Array): void
  /** The Δ of an unadvertised tender that arrives when the share `elapsed` of its period has passed. */
  arrivalDelta(arrival: Arrival, position: Position, elapsed: number): number
  /** Overrules the offer, and does not bid. */
  withholds?(lot: Lot, bid: Prospect): boolean
  /** A lot's Δ for the control variate, which may use the day's earlier results. No bid depends on it. */
  hindsight?(lot: number, position: Position): number
}

/** `Policy.decide` for one stage. */
export type DayBidder = (position: Position, deltas: Float64Array, leftOut: Uint8Array) => void

/** Counts the cost of a win against what is won so far, and ignores every other open tender. */
export function shortSightedPolicy({ lots, links }: Model): Policy {
  function deltaOf(lot: Lot, { loads }: Position): number {
    let delta = -lot.charge
    for (let k = 0; k < lot.links.length; k++) {
      const link = lot.links[k]
      delta += linkCost(links[link], loads[link]) - linkCost(links[link], loads[link] + lot.weights[k])
    }
    return delta
  }
  return {
    decide({ first, end }, position, deltas) {
      for (let at = first; at < end; at++) deltas[at] = deltaOf(lots[at], position)
    },
    arrivalDelta: deltaOf,
  }
}
