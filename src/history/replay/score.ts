// What a price would have earned, as far as the record can tell.
import { deviation, sum } from 'd3-array'
import type { Evidence } from '../fit/evidence'
import type { ReplayedBid, Totals } from './answers'

/** In standard errors: beyond this, a difference is more than luck could explain. */
export const CLEAR = 1.96

/** A replayed bid, with what else the summaries need of it. */
export interface ScoredBid extends ReplayedBid {
  rivals: string[]
  /** Whether any rival bid, as every curve supposes. */
  contested: boolean
  /** The advice's profit less ours, if what the record cannot tell went against the advice, and if it went for it. */
  difference: [least: number, most: number]
  /** The variance of that difference, as the curve foresaw it. */
  variance: number
}

/** `null` where the record cannot tell. */
export function wouldWin({ lowest, wholeField }: Evidence, price: number): boolean | null {
  if (!lowest) return wholeField || null
  if (lowest.censoring === 'seen') return price < lowest.price
  if (lowest.censoring === 'above') return price <= lowest.price || null
  return price >= lowest.price ? false : null
}

export function profitsOf(
  evidence: Evidence,
  estimate: number,
  [ourBid, advice]: [number, number | null],
  chanceAt: (price: number) => number,
): Profits & Pick<ScoredBid, 'difference'> {
  const [ours, advised] = [ourBid, advice].map((price) => {
    const wins = price !== null && wouldWin(evidence, price)
    const ifWon = (price ?? estimate) - estimate
    const profit = wins === null ? null : wins ? ifWon : 0
    const chance = price === null ? 0 : chanceAt(price)
    return { ifWon, chance, profit, least: profit ?? Math.min(ifWon, 0), most: profit ?? Math.max(ifWon, 0) }
  })
  const difference: ScoredBid['difference'] = [advised.least - ours.most, advised.most - ours.least]
  // The higher price wins only when the lower one does.
  const covariance = Math.min(ours.chance, advised.chance) - ours.chance * advised.chance
  const variance =
    sum([ours, advised], ({ ifWon, chance }) => ifWon ** 2 * chance * (1 - chance)) -
    2 * ours.ifWon * advised.ifWon * covariance
  return {
    actualProfit: ours.profit,
    advisedProfit: advised.profit,
    difference,
    variance: Math.max(variance, 0),
  }
}

export type Profits = Pick<ScoredBid, 'actualProfit' | 'advisedProfit' | 'variance'>

export const isScored = ({ actualProfit, advisedProfit }: Profits): boolean =>
  actualProfit !== null && advisedProfit !== null

/** Of the sum of independent values. */
const standardErrorOfSum = (values: number[]): number => (deviation(values) ?? 0) * Math.sqrt(values.length)

/**
 * A slightly higher price gains a little on many wins, and now and then loses a whole job. A short record may hold
 * none of those losses, and so look steadier than it is. Luck is therefore never less than the curves foresaw.
 */
const luckIn = (bids: Profits[], differences: number[]): number =>
  Math.max(standardErrorOfSum(differences), Math.sqrt(sum(bids, ({ variance }) => variance)))

/** Over the bids on which both profits are known. */
export function totalsOf(bids: Profits[]): Totals {
  const scored = bids.filter(isScored)
  const differences = scored.map((bid) => (bid.advisedProfit ?? 0) - (bid.actualProfit ?? 0))
  return {
    actualProfit: sum(scored, ({ actualProfit }) => actualProfit),
    advisedProfit: sum(scored, ({ advisedProfit }) => advisedProfit),
    standardError: standardErrorOfSum(differences),
    luck: CLEAR * luckIn(scored, differences),
  }
}

/** Who earned more by over `hurdle` standard errors, however the bids that the record cannot score had gone. */
export function clearlyAhead(bids: ScoredBid[], hurdle: number): 'advice' | 'ours' | null {
  const isClear = (gains: number[]) => sum(gains) > hurdle * luckIn(bids, gains)
  if (isClear(bids.map(({ difference }) => difference[0]))) return 'advice'
  return isClear(bids.map(({ difference }) => -difference[1])) ? 'ours' : null
}
