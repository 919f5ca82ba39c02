import type { Explanation } from '../answers'
import type { Lot } from '../model/model'
import { edgesBetween } from '../statistics'

/** Figure 2: how the job's profit is spread at this markup. The end bars hold the tails. */
export function profitSpreadOf({ real, cost }: Lot, markup: number): Explanation['profitSpread'] {
  const profitAt = (p: number) => cost * ((1 + markup) * real.error.quantile(p) - 1)
  // Low estimates win most, so the low side reaches further.
  const edges = edgesBetween(profitAt(2e-5), profitAt(0.999))
  const below = edges.map((edge, k) => {
    if (k > 0 && k < edges.length - 1) return real.chanceBelow(markup, edge / cost)
    return k ? { allBids: 1, ifWon: 1 } : { allBids: 0, ifWon: 0 }
  })
  const bars = (among: 'allBids' | 'ifWon') =>
    below.slice(1).map((upTo, k) => Math.max(0, upTo[among] - below[k][among]))
  return {
    edges,
    allBids: bars('allBids'),
    ifWon: bars('ifWon'),
    lossChanceAllBids: real.chanceBelow(markup, 0).allBids,
  }
}
