import { mean, median, sum } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import type { Circumstances, Observation } from './observation'

const clip = (value: number, limit: number): number => Math.min(Math.max(value, -limit), limit)

/** The spread of the logs of the bids on one tender, from the median gap between two of them. */
export function spreadWithin(observations: Observation[]): number {
  const gaps = observations
    .filter(({ bids }) => bids.length > 1)
    // Results are often listed by rank, so neighbours would understate the gap: take every pair among the first few.
    .flatMap(({ bids }) => {
      const some = bids.length > 6 ? bids.filter((_, i) => i % Math.ceil(bids.length / 6) === 0) : bids
      return some.flatMap((bid, i) => some.slice(0, i).map((other) => Math.abs(bid.level - other.level)))
    })
  const seen = (median(gaps) ?? 0) / (0.6745 * Math.SQRT2)
  return (gaps.length * seen + 3 * DEFAULT_MARKET.spreadWithin) / (gaps.length + 3)
}

/** How many bids at the market's level are added to each rival's own. */
const MARKET_BIDS = 8

/** How far a field of rivals prices above the market, in logs. */
export interface FieldLevels {
  of(tender: Circumstances): number
  /**
   * For each observation, from the earlier ones alone (an ordered target statistic). With its own bids it would explain
   * itself, and so it would if just they were left out: the lower they were, the higher the rest's mean.
   */
  beforeEach: number[]
}

/** Each rival's usual level against the market's, pulled toward it where the rival has few bids. */
export function fitFieldLevels(observations: Observation[], weights: number[], within: number): FieldLevels {
  const levels = observations.flatMap(({ bids }) => bids.map(({ level }) => level))
  const middle = median(levels) ?? 0
  const limit = 4 * (median(levels, (level) => Math.abs(level - middle)) ?? 0)
  const offset = mean(levels, (level) => clip(level - middle, limit)) ?? 0
  const excess = (level: number) => clip(level - middle, limit) - offset

  const rivals = new Map<string, { total: number; weight: number }>()
  // A soft minimum, since the cheapest rival matters most. Unnamed rivals price as the market does.
  const softness = Math.max(within, 0.01)
  function levelOf({ named = [], count = 0 }: Circumstances): number {
    const keenness = sum(named, (rival) => {
      const record = rivals.get(rival)
      return record ? Math.exp(-record.total / record.weight / softness) : 1
    })
    return count && -softness * Math.log((keenness + count - named.length) / count)
  }

  const beforeEach = observations.map((tender, i) => {
    const before = levelOf(tender)
    for (const { rival, level } of tender.bids) {
      const record = rivals.get(rival) ?? { total: 0, weight: MARKET_BIDS }
      record.total += weights[i] * excess(level)
      record.weight += weights[i]
      rivals.set(rival, record)
    }
    return before
  })
  return { of: levelOf, beforeEach }
}
