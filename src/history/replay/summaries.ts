// What the replayed bids add up to.
import { mean, range, sum } from 'd3-array'
import type { Replay, RunningProfit } from './answers'
import { CLEAR, clearlyAhead, isScored, totalsOf, type ScoredBid } from './score'

const MOST_CHANCE_GROUPS = 6
const BIDS_IN_CHANCE_GROUP = 25
/** With more than this share of the bids unscored, the totals are no fair sample. */
const MOST_UNSCORED = 0.1

/** In groups of equally many bids, by the chance that they were given. */
export function calibrationOf(bids: ScoredBid[]): Replay['calibration'] {
  const decided = bids
    .filter(({ won, contested }) => contested && won !== null)
    .sort((a, b) => a.winChance - b.winChance)
  const count = Math.min(Math.ceil(decided.length / BIDS_IN_CHANCE_GROUP), MOST_CHANCE_GROUPS)
  const edge = (at: number) => Math.round((at * decided.length) / count)
  return range(count).map((at) => {
    const group = decided.slice(edge(at), edge(at + 1))
    return {
      said: mean(group, ({ winChance }) => winChance) ?? 0,
      won: mean(group, ({ won }) => Number(won)) ?? 0,
      bids: group.length,
    }
  })
}

export function runningProfitOf(bids: ScoredBid[]): RunningProfit[] {
  const scored = bids.filter(isScored)
  return scored.flatMap(({ date }, at) => {
    if (scored[at + 1]?.date === date) return []
    const { actualProfit, advisedProfit, standardError, luck } = totalsOf(scored.slice(0, at + 1))
    return [{ date, actual: actualProfit, advised: advisedProfit, standardError, luck }]
  })
}

export function verdictOf(bids: ScoredBid[]): Pick<Replay, 'verdict' | 'unscored' | 'differenceRange'> {
  const unscored = bids.filter((bid) => !isScored(bid)).length
  const otherwise = unscored > MOST_UNSCORED * bids.length ? 'unknown' : 'unclear'
  return {
    verdict: clearlyAhead(bids, CLEAR) ?? otherwise,
    unscored,
    differenceRange: [
      sum(bids, ({ difference }) => difference[0]),
      sum(bids, ({ difference }) => difference[1]),
    ],
  }
}
