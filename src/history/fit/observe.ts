import { ascending, min } from 'd3-array'
import { ourBid, plainKey, rivalBids, type Result } from '../result'
import type { Observation } from './observation'
import { inferUnseenBids, type Bound } from './unseen-bids'

/** The estimate that a result's bids are measured against. */
export type EstimateOf = (result: Result) => number | null

export interface Observed {
  observations: Observation[]
  withoutEstimate: number
  /** Whether enough have dates for "recent" and "later" to mean something. */
  dated: boolean
}

/** Oldest first. Undated results go in the middle, in the order given, as neither old nor recent. */
function inTimeOrder(results: Result[]): Result[] {
  const dated = results.filter(({ date }) => date).sort((a, b) => ascending(a.date ?? '', b.date ?? ''))
  const half = dated.length >> 1
  return [...dated.slice(0, half), ...results.filter(({ date }) => !date), ...dated.slice(half)]
}

const isLone = ({ bids, fared }: Result): boolean => !fared && bids.length === 1 && !!bids[0].ours

export function observe(results: Result[], estimateOf: EstimateOf): Observed {
  // A firm's own list often gives just the winning price, so our bid alone means that we won, not that nobody else
  // came. Where most results are like that, the rivals' prices were simply not kept.
  const loneBidsWon = results.filter(isLone).length <= results.length / 2
  const observations: Observation[] = []
  const bounds: Bound[] = []
  const firstOfDay = new Map<string | null, number>()
  let [withoutEstimate, withDate] = [0, 0]

  for (const result of inTimeOrder(results)) {
    const estimate = estimateOf(result)
    if (!estimate) {
      withoutEstimate++
      continue
    }
    const levelOf = (amount: number) => Math.log(amount / estimate)
    const bids = rivalBids(result)
      .filter(({ amount }) => amount > 0)
      .map(({ bidder, amount }) => ({ rival: plainKey(bidder), level: levelOf(amount) }))
    const ours = ourBid(result)
    const fared = result.fared ?? (loneBidsWon && isLone(result) ? 'won' : undefined)
    const lowest = min(bids, ({ level }) => level) ?? (ours && fared && levelOf(ours.amount))
    if (lowest === undefined) continue
    const time = firstOfDay.get(result.date) ?? observations.length
    firstOfDay.set(result.date, time)
    const observation = { time, size: Math.log(estimate), lowest, bids }
    observations.push(observation)
    if (!bids.length) bounds.push({ observation, level: lowest, won: fared === 'won' })
    if (result.date) withDate++
  }

  inferUnseenBids(observations, bounds)
  return { observations, withoutEstimate, dated: withDate > observations.length / 2 }
}
