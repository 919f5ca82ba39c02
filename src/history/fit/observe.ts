import { plainKey, type Result } from '../result'
import type { Evidence } from './evidence'
import { dayOf, type Observation } from './observation'

/** The estimate that a result's bids are measured against. */
export type EstimateOf = (result: Result) => number | null | undefined

/** Turns prices into logs of price ÷ estimate. Results with no estimate, or that tell nothing, are left out. */
export function observe(evidence: Evidence[], estimateOf: EstimateOf): Observation[] {
  const observations: Observation[] = []
  const firstOfDay = new Map<string | null, number>()
  const keys = new Map<string, string>()
  const keyOf = (text: string): string => keys.get(text) ?? keys.set(text, plainKey(text)).get(text) ?? ''

  for (const { result, ourPrice, rivals, wholeField, lowest } of evidence) {
    const estimate = estimateOf(result)
    if (!estimate || !lowest) continue
    const { date, client, workType, region, planHolders } = result
    const levelOf = (amount: number) => Math.log(amount / estimate)
    const bids = wholeField
      ? rivals.map(({ bidder, amount }) => ({ rival: keyOf(bidder), level: levelOf(amount) }))
      : []
    const time = firstOfDay.get(date) ?? observations.length
    firstOfDay.set(date, time)
    observations.push({
      size: Math.log(estimate),
      day: date ? dayOf(date) : undefined,
      client: client && keyOf(client),
      workType: workType && keyOf(workType),
      region: region && keyOf(region),
      gap: result.estimate ? levelOf(result.estimate) : undefined,
      count: bids.length || undefined,
      named: bids.length ? bids.map(({ rival }) => rival) : undefined,
      time,
      lowest: levelOf(lowest.price),
      censoring: lowest.censoring,
      ourLevel: ourPrice && levelOf(ourPrice),
      bids,
      planHolders: planHolders?.map(keyOf),
    })
  }
  return observations
}

/** Whether enough have dates for "recent" and "later" to mean something. */
export const mostlyDated = (observations: Observation[]): boolean =>
  observations.filter(({ day }) => day !== undefined).length > observations.length / 2
