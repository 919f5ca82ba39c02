import { ascending, median, min } from 'd3-array'
import { ourBid, rivalBids, type Result } from './result'

/** How many of the latest meetings count as "lately", and are averaged for the chart's trend. */
export const RECENT_MEETINGS = 15

/** A tender on which we and the rival both bid. */
export interface Meeting {
  id: string
  name?: string
  date: string | null
  ours: number
  theirs: number
  /** Their price ÷ ours, less 1. */
  gap: number
  /** The median gap over the `RECENT_MEETINGS` up to this one. */
  trend: number
  winner: 'us' | 'them' | 'another'
}

export interface HeadToHead {
  /** Oldest first, after any without a date. */
  meetings: Meeting[]
  usualGap: number | null
  /** Meetings known only from a list of some of the bids, which is mostly the winner's. */
  fromPartialLists: number
}

export function headToHead(results: Result[], rival: string): HeadToHead {
  const met = results
    .flatMap((result) => {
      const rivals = rivalBids(result)
      const ours = ourBid(result)?.amount
      const theirs = min(rivals, ({ bidder, amount }) => (bidder === rival ? amount : undefined))
      if (!ours || !theirs) return []
      const lowest = min(rivals, ({ amount }) => amount) ?? theirs
      const weWon = result.fared ? result.fared === 'won' : ours < lowest
      const winner: Meeting['winner'] = weWon ? 'us' : theirs === lowest ? 'them' : 'another'
      const { id, name, date, field } = result
      return [{ id, name, date, ours, theirs, gap: theirs / ours - 1, winner, field }]
    })
    .sort((a, b) => ascending(a.date ?? '', b.date ?? ''))
  const gaps = met.map(({ gap }) => gap)
  return {
    meetings: met.map(({ field, ...meeting }, at) => ({
      ...meeting,
      trend: median(gaps.slice(Math.max(at + 1 - RECENT_MEETINGS, 0), at + 1)) ?? meeting.gap,
    })),
    usualGap: median(gaps) ?? null,
    fromPartialLists: met.filter(({ field }) => field === 'partial').length,
  }
}
