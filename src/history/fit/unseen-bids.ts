import { levelAt } from './level-at'
import { fitLowestBid } from './lowest-bid'
import type { Observation } from './observation'

/** A tender of which only our own price and its fate are known. */
export interface Bound {
  observation: Observation
  /** log(our price ÷ estimate) */
  level: number
  won: boolean
}

const MOST_ROUNDS = 12
const GOLDEN = (Math.sqrt(5) - 1) / 2

/**
 * Fills in the lowest rival bid where it is only known to lie above or below our price.
 * Firms often learn the winner's price only when they lose, so leaving these out would make rivals look keener than they are.
 */
export function inferUnseenBids(observations: Observation[], bounds: Bound[]): void {
  // Each round leaves of the error about the share of tenders that are unseen.
  const share = bounds.length / (observations.length + 1)
  const rounds = Math.min(Math.ceil(Math.log(0.001) / Math.log(share)), MOST_ROUNDS)
  for (let round = 0; round < rounds; round++) {
    const model = fitLowestBid(observations, { knows: 'nothing', bySize: false, halfLife: Infinity })
    for (const [i, { observation, level, won }] of bounds.entries()) {
      const prospect = { size: observation.size }
      const [above] = model.winChance(prospect, [level])
      // Spread evenly over the possible side, with no randomness.
      const spot = 0.01 + 0.98 * ((0.5 + i * GOLDEN) % 1)
      const drawn = levelAt(model, prospect, won ? above * spot : above + (1 - above) * spot)
      observation.lowest = won ? Math.max(drawn, level) : Math.min(drawn, level)
    }
  }
}
