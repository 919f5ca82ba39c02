// Where our prices tend to lie above or below the advice, and whether that cost us.
import erfcinv from '@stdlib/math-base-special-erfcinv'
import { groups, mean, range } from 'd3-array'
import { isPlaceholder, plainKey } from '../result'
import type { Tendency } from './answers'
import { clearlyAhead, totalsOf, type ScoredBid } from './score'

const SIZE_GROUPS = 3
const LEAST_BIDS = 10
const MOST_GROUPS = 8
/** Markups that are closer than this are as good as the same. */
const LEAST_LEAN = 0.005
/** The chance that luck alone gives any group a lean. */
const FALSE_ALARM = 0.05

type Group = Pick<Tendency, 'by' | 'label' | 'sizes'> & { members: ScoredBid[] }

function bySize(bids: ScoredBid[]): Group[] {
  const sorted = bids.toSorted((a, b) => a.estimate - b.estimate)
  const count = Math.min(SIZE_GROUPS, Math.floor(bids.length / LEAST_BIDS))
  const edge = (at: number) => Math.round((at * bids.length) / count)
  return range(count).map((at) => ({
    by: 'size',
    sizes: [sorted[edge(at)].estimate, sorted[edge(at + 1) - 1].estimate],
    members: sorted.slice(edge(at), edge(at + 1)),
  }))
}

function byLabel(bids: ScoredBid[], by: Tendency['by'], labelsOf: (bid: ScoredBid) => string[]): Group[] {
  const labelled = bids.flatMap((bid) => [...new Set(labelsOf(bid))].map((label) => ({ label, bid })))
  return groups(labelled, ({ label }) => plainKey(label))
    .map(([, alike]) => ({ by, label: alike[0].label, members: alike.map(({ bid }) => bid) }))
    .filter(({ members }) => members.length >= LEAST_BIDS)
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, MOST_GROUPS)
}

export function tendenciesOf(bids: ScoredBid[]): Tendency[] {
  const all = [
    ...bySize(bids),
    ...byLabel(bids, 'client', ({ client }) => (client ? [client] : [])),
    ...byLabel(bids, 'workType', ({ workType }) => (workType ? [workType] : [])),
    ...byLabel(bids, 'rival', ({ rivals }) => rivals.filter((rival) => !isPlaceholder(rival))),
  ]
  // Bonferroni's correction, for looking at many groups.
  const hurdle = Math.SQRT2 * erfcinv(FALSE_ALARM / Math.max(all.length, 1))
  return all.flatMap(({ members, ...group }): Tendency[] => {
    const advised = members.filter(({ advice }) => advice !== null)
    const ourMarkup = mean(advised, ({ ourBid, estimate }) => ourBid / estimate - 1)
    const advisedMarkup = mean(advised, ({ advice, estimate }) => (advice ?? 0) / estimate - 1)
    if (ourMarkup === undefined || advisedMarkup === undefined) return []
    const { actualProfit, advisedProfit, standardError, luck } = totalsOf(members)
    const costUs =
      Math.abs(ourMarkup - advisedMarkup) > LEAST_LEAN && clearlyAhead(members, hurdle) === 'advice'
    const lean = costUs ? (ourMarkup > advisedMarkup ? 'high' : 'low') : null
    const difference = advisedProfit - actualProfit
    return [
      { ...group, bids: members.length, ourMarkup, advisedMarkup, difference, standardError, luck, lean },
    ]
  })
}
