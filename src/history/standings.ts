import { median, min, sum } from 'd3-array'
import type { EstimateOf } from './fit/observe'
import { isPlaceholder, ourBid, rivalBids, type Result } from './result'

export interface RivalStanding {
  name: string
  bids: number
  /** How often theirs was the lowest bid. */
  lowest: number
  /** Tenders on which we both bid, and those of them on which we were lower. */
  met: number
  beaten: number
  /** The median of their bid ÷ the estimate. */
  usualRatio: number | null
}

export interface OurStanding {
  bids: number
  won: number
  /** Wins on which the next price is known. */
  measured: number
  /** On those: the next price less ours, in all, and its median as a share of our price. */
  leftOnTable: number
  usualShareLeft: number | null
}

export function rivalStandings(results: Result[], estimateOf: EstimateOf): RivalStanding[] {
  const tallies = new Map<
    string,
    { bids: number; lowest: number; met: number; beaten: number; ratios: number[] }
  >()
  for (const result of results) {
    const ours = ourBid(result)
    const estimate = estimateOf(result)
    const bids = rivalBids(result).sort((a, b) => a.amount - b.amount)
    const seen = new Set<string>()
    for (const { bidder, amount } of bids) {
      // A rival's alternative offers count once, at the lowest.
      if (seen.has(bidder) || isPlaceholder(bidder)) continue
      seen.add(bidder)
      const tally = tallies.get(bidder) ?? { bids: 0, lowest: 0, met: 0, beaten: 0, ratios: [] }
      tallies.set(bidder, tally)
      tally.bids++
      if (amount <= Math.min(bids[0].amount, ours?.amount ?? Infinity)) tally.lowest++
      if (ours) tally.met++
      if (ours && ours.amount < amount) tally.beaten++
      if (estimate) tally.ratios.push(amount / estimate)
    }
  }
  return Array.from(tallies, ([name, { ratios, ...tally }]) => ({
    name,
    ...tally,
    usualRatio: median(ratios) ?? null,
  }))
}

/** Where no result was recorded, the lowest bid is taken to have won. */
export function ourStanding(results: Result[]): OurStanding {
  const entered = results.flatMap((result) => {
    const price = ourBid(result)?.amount
    if (price === undefined && !result.fared) return []
    const next = min(rivalBids(result), ({ amount }) => amount)
    const won = result.fared ? result.fared === 'won' : (price ?? 0) < (next ?? Infinity)
    // A job won against a lower price left nothing on the table.
    return [{ won, gap: won && price && next ? { left: Math.max(next - price, 0), price } : undefined }]
  })
  const gaps = entered.flatMap(({ gap }) => gap ?? [])
  return {
    bids: entered.length,
    won: entered.filter(({ won }) => won).length,
    measured: gaps.length,
    leftOnTable: sum(gaps, ({ left }) => left),
    usualShareLeft: median(gaps, ({ left, price }) => left / price) ?? null,
  }
}
