// What a price would have earned, as far as the record can tell.
import { deviation, sum } from 'd3-array'
import type { Evidence } from '../fit/evidence'
import type { ReplayedBid } from './answers'

/** In standard errors: beyond this, a difference is more than luck could explain. */
export const CLEAR = 1.96

/** A replayed bid, with what else the summaries need of it. */
export interface ScoredBid extends ReplayedBid {
  rivals: string[]
  /** Whether any rival bid, as every curve supposes. */
  contested: boolean
  /** The advice's profit less ours, if what the record cannot tell went against the advice, and if it went for it. */
  difference: [least: number, most: number]
}

/** `null` where the record cannot tell. */
export function wouldWin({ lowest, wholeField }: Evidence, price: number): boolean | null {
  if (!lowest) return wholeField || null
  if (lowest.censoring === 'seen') return price < lowest.price
  if (lowest.censoring === 'above') return price <= lowest.price || null
  return price >= lowest.price ? false : null
}

export function profitsOf(evidence: Evidence, estimate: number, ourBid: number, advice: number | null) {
  const [ours, advised] = [ourBid, advice].map((price) => {
    const wins = price !== null && wouldWin(evidence, price)
    const ifWon = (price ?? estimate) - estimate
    const profit = wins === null ? null : wins ? ifWon : 0
    return { profit, least: profit ?? Math.min(ifWon, 0), most: profit ?? Math.max(ifWon, 0) }
  })
  const difference: ScoredBid['difference'] = [advised.least - ours.most, advised.most - ours.least]
  return { actualProfit: ours.profit, advisedProfit: advised.profit, difference }
}

export type Profits = Pick<ReplayedBid, 'actualProfit' | 'advisedProfit'>

export const isScored = ({ actualProfit, advisedProfit }: Profits): boolean =>
  actualProfit !== null && advisedProfit !== null

/** Of the sum of independent values. */
const standardErrorOfSum = (values: number[]): number => (deviation(values) ?? 0) * Math.sqrt(values.length)

/** Over the bids on which both profits are known. */
export function totalsOf(bids: Profits[]) {
  const scored = bids.filter(isScored)
  return {
    actualProfit: sum(scored, ({ actualProfit }) => actualProfit),
    advisedProfit: sum(scored, ({ advisedProfit }) => advisedProfit),
    standardError: standardErrorOfSum(
      scored.map((bid) => (bid.advisedProfit ?? 0) - (bid.actualProfit ?? 0)),
    ),
  }
}

/** A difference that rests on fewer bids than this is never called clear. */
const LEAST_DIFFERING = 8

/** Who earned more by over `hurdle` standard errors, however the bids that the record cannot score had gone. */
export function clearlyAhead(bids: ScoredBid[], hurdle: number): 'advice' | 'ours' | null {
  const isClear = (gains: number[]) =>
    gains.filter(Boolean).length >= LEAST_DIFFERING && sum(gains) > hurdle * standardErrorOfSum(gains)
  if (isClear(bids.map(({ difference }) => difference[0]))) return 'advice'
  return isClear(bids.map(({ difference }) => -difference[1])) ? 'ours' : null
}
