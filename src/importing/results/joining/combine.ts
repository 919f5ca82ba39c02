// Makes one tender of what its tables say.
import { max, sum } from 'd3-array'
import { quoted } from '../../report'
import type { FileContext } from '../../tables/reading'
import { scopeOf } from '../../tables/scope'
import { calledOf, ESTIMATE_KEYS, fillGaps, type Draft, type DraftBid } from '../draft'
import { isItemised, sameAmount, sameBidder } from './likeness'
import { settleBid, type Figure } from './settle-bid'
import { withTotalSettled } from './stated-total'

const MOST_COMPARED = 200

/** Each bidder's amounts, one from each table that prices it. */
function byBidder(tables: Omit<Figure, 'bid'>[]): Figure[][] {
  const bidders: Figure[][] = []
  for (const table of tables) {
    const { bids } = table.draft
    const open = new Set(bidders.slice(0, MOST_COMPARED))
    const claim = (bid: DraftBid, test: typeof sameBidder) => {
      const figures = [...open].find((some) => some.some((figure) => test(figure.bid, bid)))
      if (figures) open.delete(figures)
      return figures
    }
    const byName = bids.map((bid) => claim(bid, sameBidder))
    bids.forEach((bid, at) => {
      // A summary may spell a name in full that the line items shorten.
      const figures = byName[at] ?? claim(bid, (a, b) => a.summed !== b.summed && sameAmount(a, b))
      if (figures) figures.push({ ...table, bid })
      else bidders.push([{ ...table, bid }])
    })
  }
  return bidders
}

/** An estimate in the title of every schedule is the whole tender's, while one that differs is each schedule's own. */
function estimateOfParts(amounts: number[]): number | undefined {
  const whole = amounts.find((amount) => amounts.length > 2 && Math.abs(2 * amount - sum(amounts)) < 1)
  return whole ?? (new Set(amounts).size > 1 ? sum(amounts) : amounts[0])
}

export function combine(group: Draft[], file: FileContext): Draft {
  const [first] = group
  if (group.length === 1) {
    for (const bid of first.bids) if (bid.unmatched) Object.assign(bid, withTotalSettled(bid, file))
    for (const key of ESTIMATE_KEYS) {
      const summed = first.summedEstimates?.[key]
      if (summed) first[key] = withTotalSettled(summed, file).amount
    }
    return first
  }

  // What all the tables say, such as the project's own "Phase 2", does not tell them apart.
  const priced = group.filter(({ bids }) => bids.length)
  const tells = (label: string) => !priced.every(({ labels }) => labels?.includes(label))
  const tables = priced.map((draft) => ({ draft, scope: scopeOf(draft.labels?.filter(tells) ?? []) }))
  const settled = byBidder(tables).map((figures) => settleBid(figures, file))
  const parts = new Set(settled.flatMap(({ added }) => added))
  for (const { bid, added, whole } of settled) {
    if (!whole && added.length < parts.size)
      file.report.warn(`${quoted(bid.bidder)} has no prices in some of the tables of ${calledOf(first)}.`)
  }

  const listing = priced.find((draft) => !isItemised(draft) && !parts.has(draft)) ?? priced[0] ?? first
  const joined: Draft = { ...listing, ...first, sheet: listing.sheet, bids: settled.map(({ bid }) => bid) }
  for (const draft of group) fillGaps(joined, draft)
  if (priced.length > 1)
    joined.field = priced.every(({ field }) => field === 'partial') ? 'partial' : undefined
  joined.unpriced = max(priced, ({ unpriced }) => unpriced)
  if (parts.size) joined.named = joined.percents = undefined
  const newestFirst = group.toSorted(
    (a, b) => scopeOf(b.labels ?? []).version - scopeOf(a.labels ?? []).version,
  )
  for (const key of ESTIMATE_KEYS) {
    const figures = tables.flatMap((table) => {
      const bid = table.draft.summedEstimates?.[key]
      return bid ? { ...table, bid } : []
    })
    const stated = newestFirst.find((draft) => draft[key] && !parts.has(draft))?.[key]
    const summed = !stated && figures.length ? settleBid(figures, file) : undefined
    const complete = summed && (summed.whole || summed.added.length >= parts.size)
    if (summed && !complete)
      file.report.warn(`The estimate of ${calledOf(first)} covers only some of its tables, and is left out.`)
    joined[key] =
      stated ??
      (complete ? summed.bid.amount : estimateOfParts([...parts].flatMap((draft) => draft[key] ?? [])))
  }
  return joined
}
