import type { Prospect } from './curves/pricing'
import { linkCost } from './model/links'
import type { Lot, Model, Stage } from './model/model'

/** What has been won so far along one run of results. */
export class Position {
  readonly won: Uint8Array
  /** By link. */
  readonly loads: Float64Array

  constructor(private readonly model: Model) {
    this.won = new Uint8Array(model.lots.length)
    this.loads = new Float64Array(model.links.length)
  }

  reset(): void {
    this.won.fill(0)
    this.loads.fill(0)
  }

  win(lot: number): void {
    const { links, weights } = this.model.lots[lot]
    this.won[lot] = 1
    for (let k = 0; k < links.length; k++) this.loads[links[k]] += weights[k]
  }

  /** Runs `explore` with the lot won, and then takes the win back. */
  supposing<Result>(lot: number, explore: () => Result): Result {
    const { links } = this.model.lots[lot]
    const before = links.map((link) => this.loads[link])
    this.win(lot)
    const result = explore()
    this.won[lot] = 0
    for (let k = 0; k < links.length; k++) this.loads[links[k]] = before[k]
    return result
  }

  /** Equation 11, as a cost: crews less synergies, if nothing more is won. */
  finalCost(): number {
    const { lots, links, constant } = this.model
    let cost = constant
    for (let lot = 0; lot < lots.length; lot++) if (this.won[lot]) cost += lots[lot].charge
    for (let link = 0; link < links.length; link++) cost += linkCost(links[link], this.loads[link])
    return cost
  }
}

/** A way of bidding. Each lot is bid as its offer says is best at the Δ that the policy gives it. */
export interface Policy {
  /**
   * Writes the Δ of each of the stage's lots into `deltas`. Where the day's bids do not all fit the bonding limit,
   * it may mark in `leftOut` those that are not to be handed in. Both are indexed by lot.
   */
  decide(stage: Stage, position: Position, deltas: Float64Array, leftOut?: Uint8Array): void
  /** Overrules the offer, and does not bid. */
  withholds?(lot: Lot, bid: Prospect): boolean
  /** A guess at a lot's Δ that may know the day's earlier results. It only steadies a simulated value. */
  hindsight?(lot: number, position: Position): number
}

/** Counts the cost of a win against what is won so far, and ignores every other open tender. */
export const shortSightedPolicy = ({ lots, links }: Model): Policy => ({
  decide({ first, end }, { loads }, deltas) {
    for (let at = first; at < end; at++) {
      const lot = lots[at]
      deltas[at] = -lot.charge
      for (let k = 0; k < lot.links.length; k++) {
        const link = lot.links[k]
        deltas[at] += linkCost(links[link], loads[link]) - linkCost(links[link], loads[link] + lot.weights[k])
      }
    }
  },
})
