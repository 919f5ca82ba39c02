import { quoted, type ImportReport } from '../report'
import { toCents } from '../../notation/amounts'
import { nameKey } from './bidder-names'
import { calledOf, fillGaps, type Draft, type DraftBid } from './draft'

/** Summaries and details stand near each other, and a tender has few bidders. */
const MOST_COMPARED = 200
const NEAR = 0.5

const agree = <Value>(a: Value | undefined, b: Value | undefined): boolean =>
  a === undefined || b === undefined || a === b

const sameBidder = (a: DraftBid, b: DraftBid): boolean =>
  nameKey(a.bidder) === nameKey(b.bidder) || a.number === b.bidder || b.number === a.bidder

const sameAmount = (a: DraftBid, b: DraftBid): boolean =>
  Math.abs(a.amount - b.amount) < (a.summed || b.summed ? 0.51 : 0.005)

/** Two tables without a common number are of one tender if they agree on its bids. */
function showSameBids(a: Draft, b: Draft): boolean {
  if (!agree(a.date, b.date) || !agree(a.id, b.id) || Math.max(a.bids.length, b.bids.length) > MOST_COMPARED)
    return false
  const fewer = Math.min(a.bids.length, b.bids.length)
  const count = (test: typeof sameBidder) =>
    a.bids.filter((bid) => b.bids.some((other) => test(bid, other))).length
  if (!fewer) return false
  if (a.ofOneBidder && b.ofOneBidder) return agree(a.name, b.name) && !count(sameBidder)
  if (a.bids[0].summed === b.bids[0].summed) {
    const twins = count((x, y) => sameBidder(x, y) && sameAmount(x, y))
    return agree(a.name, b.name) && twins === fewer && (fewer > 1 || a.title === b.title)
  }
  // A summary may correct the line items' sums, or count their alternates differently.
  const near = count((x, y) => sameBidder(x, y) && Math.abs(x.amount / y.amount - 1) < NEAR)
  return (
    count(sameAmount) >= fewer / 2 || (near === fewer && agree(a.title, b.title) && agree(a.name, b.name))
  )
}

/** Says whether the bid was another part of the one kept. */
function mergeBid(kept: DraftBid, bid: DraftBid, from: Draft, report: ImportReport): boolean {
  const same = sameAmount(kept, bid)
  kept.flag ??= bid.flag
  // Nearly the same sum is another version of the bid, such as the one read out, and not another part of it.
  const isPart = Math.abs(bid.amount / kept.amount - 1) > 0.03 && !/\balt/i.test(from.sheet)
  if (kept.summed && bid.summed && isPart) {
    kept.amount += bid.amount
    report.note(`The line items of ${calledOf(from)} stand in several tables, and are added together.`)
    return true
  }
  if (kept.summed === bid.summed && !same) {
    report.skip(
      from.sheet,
      bid.row,
      `Another table gives ${toCents(kept.amount)} as the bid of ${quoted(bid.bidder)}`,
    )
  } else {
    const [stated, summed] = kept.summed ? [bid, kept] : [kept, bid]
    if (!same)
      report.note(
        `The lines of ${quoted(stated.bidder)} add up to ${toCents(summed.amount)}, but the summary says ${toCents(stated.amount)}, which is used.`,
      )
    Object.assign(kept, { bidder: stated.bidder, amount: stated.amount, summed: stated.summed })
  }
  return false
}

function merge(kept: Draft, draft: Draft, report: ImportReport): void {
  const { estimate } = kept
  let isPart = false
  fillGaps(kept, draft)
  kept.ofOneBidder ??= draft.ofOneBidder
  const earlier = kept.bids.slice(0, MOST_COMPARED)
  const unmatched = new Set(
    earlier.filter((other) => !draft.bids.slice(0, MOST_COMPARED).some((bid) => sameBidder(bid, other))),
  )
  for (const bid of draft.bids) {
    // A summary may spell a name in full that the line items shorten.
    const twin =
      earlier.find((other) => sameBidder(bid, other)) ??
      [...unmatched].find((other) => other.summed !== bid.summed && sameAmount(bid, other))
    if (twin) {
      isPart = mergeBid(twin, bid, draft, report) || isPart
      unmatched.delete(twin)
    } else kept.bids.push(bid)
  }
  if (isPart && estimate && draft.estimate && draft.estimate !== estimate)
    kept.estimate = estimate + draft.estimate
}

/** Joins what a file's tables say of the same tender: a summary and its line items, or a list of tenders and one of bids. */
export function joinDrafts(tables: Draft[][], report: ImportReport): Draft[] {
  if (tables.length === 1) return tables[0].filter(({ bids }) => bids.length)
  const joined: Draft[] = []
  const byId = new Map<string, Draft[]>()
  const singles: Draft[] = []
  for (const [at, drafts] of tables.entries()) {
    const before = tables[at - 1]
    // A table of one tender's details serves as the title of the next.
    if (drafts.length === 1 && !drafts[0].id && before?.length === 1 && !before[0].bids.length)
      fillGaps(drafts[0], before[0])
    const added = drafts.filter((draft) => {
      const key = draft.id ?? draft.name
      const named =
        key === undefined
          ? undefined
          : byId
              .get(key)
              ?.slice(-MOST_COMPARED)
              .findLast((other) => agree(other.date, draft.date))
      const kept =
        named ??
        (drafts.length === 1
          ? singles.slice(-MOST_COMPARED).findLast((other) => showSameBids(other, draft))
          : undefined)
      if (kept) merge(kept, draft, report)
      if (kept && drafts.length === 1 && !singles.slice(-MOST_COMPARED).includes(kept)) singles.push(kept)
      return !kept
    })
    for (const draft of added) {
      joined.push(draft)
      const key = draft.id ?? draft.name
      if (key !== undefined && !byId.get(key)?.push(draft)) byId.set(key, [draft])
      if (drafts.length === 1) singles.push(draft)
    }
  }
  return joined.filter(({ bids }) => bids.length)
}
