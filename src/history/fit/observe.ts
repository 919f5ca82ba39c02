import { ascending, min } from 'd3-array'
import { ourBid, plainKey, rivalBids, type Result } from '../result'
import type { Observation } from './observation'
import { inferUnseenBids, type Bound } from './unseen-bids'

/** The estimate that a result's bids are measured against. */
export type EstimateOf = (result: Result) => number | null

export interface Observed {
  observations: Observation[]
  /** Tenders on which nobody but us bid. */
  unopposed: number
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

export function observe(results: Result[], estimateOf: EstimateOf): Observed {
  const observations: Observation[] = []
  const bounds: Bound[] = []
  const firstOfDay = new Map<string | null, number>()
  let [unopposed, withoutEstimate, withDate] = [0, 0, 0]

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
    const lowest = min(bids, ({ level }) => level) ?? (ours && result.fared && levelOf(ours.amount))
    if (lowest === undefined) {
      if (ours && result.bids.length === 1) unopposed++
      continue
    }
    const time = firstOfDay.get(result.date) ?? observations.length
    firstOfDay.set(result.date, time)
    const observation = { time, size: Math.log(estimate), lowest, bids }
    observations.push(observation)
    if (!bids.length) bounds.push({ observation, level: lowest, won: result.fared === 'won' })
    if (result.date) withDate++
  }

  inferUnseenBids(observations, bounds)
  return { observations, unopposed, withoutEstimate, dated: withDate > observations.length / 2 }
}
