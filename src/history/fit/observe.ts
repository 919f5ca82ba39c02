import { mean } from 'd3-array'
import { plainKey, type Result } from '../result'
import type { Evidence } from './evidence'
import { dayOf, type Observation } from './observation'

/** The estimate that a result's bids are measured against. */
export type EstimateOf = (result: Result) => number | null | undefined

/** A smaller gap between two shares would bias the fit little, however sure it was. */
const LEAST_IMBALANCE = 0.15

/**
 * Many firms keep the tabulation only when they lose. Knowing the field then gives the result away, and naming a
 * tender's rivals would seem to lower its chance. By a two-proportion z-test, at two standard errors.
 */
function fieldKnownByResult(evidence: Evidence[]): boolean {
  const decided = evidence.flatMap(({ ourPrice, lowest, wholeField }) =>
    ourPrice && lowest ? [{ wholeField, won: lowest.censoring === 'above' || ourPrice < lowest.price }] : [],
  )
  const [wins, losses] = [true, false].map((result) => decided.filter(({ won }) => won === result))
  const known = (some: typeof decided) => mean(some, ({ wholeField }) => Number(wholeField)) ?? NaN
  const standardError = Math.sqrt(
    known(decided) * (1 - known(decided)) * (1 / wins.length + 1 / losses.length),
  )
  return Math.abs(known(wins) - known(losses)) > Math.max(LEAST_IMBALANCE, 2 * standardError)
}

/** Turns prices into logs of price ÷ estimate. Results with no estimate, or that tell nothing, are left out. */
export function observe(evidence: Evidence[], estimateOf: EstimateOf): Observation[] {
  const observations: Observation[] = []
  const firstOfDay = new Map<string | null, number>()
  const ourFieldsMislead = fieldKnownByResult(evidence)
  const keys = new Map<string, string>()
  const keyOf = (text: string): string => keys.get(text) ?? keys.set(text, plainKey(text)).get(text) ?? ''

  for (const { result, ourPrice, rivals, wholeField, lowest } of evidence) {
    const estimate = estimateOf(result)
    if (!estimate || !lowest) continue
    const { date, client, workType, region, planHolders } = result
    const levelOf = (amount: number) => Math.log(amount / estimate)
    const bids =
      wholeField && !(ourPrice && ourFieldsMislead)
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
