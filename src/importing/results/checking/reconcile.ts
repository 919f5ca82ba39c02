// Checks each tender as it was read against what the file says of it: the count, the ranks, the low bid and percentages.
import { max, min, pairs } from 'd3-array'
import { OUR_NAME } from '../../../history/past-tender'
import { equalIfRounded } from '../../../history/same-price'
import { toCents } from '../../../notation/amounts'
import { placeOf, quoted, type ImportReport } from '../../report'
import { wordingOf } from '../../tables/wording'
import { UNNAMED } from '../bid-source'
import { nameKey } from '../bidder-names'
import { calledOf, type Draft, type DraftBid, type NamedAmount, type StatedPercent } from '../draft'
import { CLAIMS } from './claims'

const same = (a: number, b: number | undefined): boolean =>
  b !== undefined && (Math.abs(a - b) < 1 || equalIfRounded(toCents(a), toCents(b)))

const amountsOf = (bids: DraftBid[]): number[] => bids.map(({ amount }) => amount)
const validBids = ({ bids }: Draft): DraftBid[] => bids.filter(({ flag }) => !flag)

const saysLow = (heading: string): boolean =>
  /low|least|niedrig|g[uü]nstig|laagst/i.test(heading) && !wordingOf(heading).ordinal

/** A winner in columns of its own may be missing from the rows, which then hold only the other bids. */
function addIfMissing(
  { heading, amount, bidder, row }: NamedAmount,
  draft: Draft,
  report: ImportReport,
): boolean {
  const { bids } = draft
  if (bids.some((bid) => same(amount, bid.amount) || nameKey(bid.bidder) === nameKey(bidder))) return false
  const beatsLoneBid = bids.length === 1 && amount < bids[0].amount
  if (/award|contract/i.test(heading) ? !(bidder && beatsLoneBid) : !(bidder || beatsLoneBid)) return false
  bids.push({ bidder: bidder || `${UNNAMED} ${bids.length + 1}`, amount, row })
  if (beatsLoneBid) draft.field = 'partial'
  report.note(`A bid that stands only under ${quoted(heading)} is read from there.`)
  return true
}

function checkNamedAmount(named: NamedAmount, draft: Draft, report: ImportReport): void {
  const { heading, amount, row } = named
  if (named.varies || addIfMissing(named, draft, report)) return
  const place = placeOf(draft.sheet, row)
  const among = draft.bids.some((bid) => same(amount, bid.amount))
  const stated = `${quoted(heading)} is ${toCents(amount)}`
  if (saysLow(heading)) {
    const lowest = min(amountsOf(draft.bids)) ?? 0
    const holds = same(amount, lowest) || same(amount, min(amountsOf(validBids(draft))))
    report.compare(
      CLAIMS.low,
      place,
      holds ? '' : `${stated}, but the lowest bid read is ${toCents(lowest)}.`,
    )
    // What is awarded may have been agreed after the opening, so it can confirm a bid but not refute one.
  } else if (among || !/award|contract/i.test(heading)) {
    report.compare(CLAIMS.winner, place, among ? '' : `${stated}, but no such bid was read.`)
  }
}

function checkCount(draft: Draft, report: ImportReport): void {
  const { count, bids, unpriced = 0, room = Infinity } = draft
  if (!count) return
  const ours = bids.filter(({ bidder }) => bidder === OUR_NAME).length
  const [least, most] = [validBids(draft).length - ours, bids.length + unpriced]
  // A table with columns for the first three bidders only does not claim to list them all.
  if (count.value > most && (draft.field === 'partial' || bids.length >= room)) draft.field = 'partial'
  else {
    const holds = count.value >= least && count.value <= most
    if (count.value >= least) draft.field = holds ? 'whole' : 'partial'
    const cause = `The file counts ${count.value} bids for ${calledOf(draft)}, but ${bids.length} ${bids.length === 1 ? 'was' : 'were'} read.`
    report.compare(CLAIMS.count, placeOf(draft.sheet, count.row), holds ? '' : cause)
  }
}

function checkRanks(draft: Draft, report: ImportReport): void {
  const ranked = validBids(draft)
    .flatMap(({ rank, ...bid }) => (rank ? { ...bid, rank } : []))
    .sort((a, b) => a.rank - b.rank || a.amount - b.amount)
  const last = max(ranked, ({ rank }) => rank) ?? 0
  if (ranked.length < 2 && last < 2) return
  const [above, below] = pairs(ranked).find(([a, b]) => a.amount > b.amount + 0.005) ?? []
  // An estimate that stands among the bids may have been given a rank of its own.
  const listed = draft.bids.length + (draft.unpriced ?? 0) + Number(draft.rankedEstimate ?? false)
  // Where the stated count shows that no bid is missing, the ranks may skip a place.
  const entrants = draft.count && draft.field === 'whole' ? Infinity : listed
  const cause =
    above && below
      ? `${quoted(above.bidder)} ranks before ${quoted(below.bidder)}, but its bid was read as the higher one.`
      : last > entrants
        ? `The ranks of ${calledOf(draft)} go up to ${last}, but only ${draft.bids.length} of its bids were read.`
        : ''
  if (last > entrants) draft.field = 'partial'
  report.compare(CLAIMS.rank, placeOf(draft.sheet, (above ?? ranked[0]).row), cause)
}

/** Owners give a bid as a share of the base, or its distance from it as a share of either. Signs vary too. */
function fits({ value, step, mayBeFraction }: StatedPercent, amount: number, base: number): boolean {
  const shares = [amount / base, Math.abs(amount / base - 1), Math.abs(base / amount - 1)]
  return shares.some(
    (share) => Math.abs(share * 100 - value) <= step || (mayBeFraction && Math.abs(share - value) <= step),
  )
}

function checkPercents(draft: Draft, report: ImportReport): void {
  const { bids, estimate, ourEstimate } = draft
  if (!draft.percents && !bids.some(({ percents }) => percents)) return
  const lowest = [min(amountsOf(bids)), min(amountsOf(validBids(draft)))].flatMap((low) => low ?? [])
  const estimates = [estimate, ourEstimate].flatMap((amount) => amount ?? [])
  const check = (percent: StatedPercent, amounts: number[]) => {
    const bases = percent.ofEstimate ? estimates : [...estimates, ...amountsOf(bids.slice(0, 50))]
    const holds = amounts.some((amount) => bases.some((base) => fits(percent, amount, base)))
    // Without an estimate, a percentage that fits no other bid is likely of one that the file does not give.
    if (!holds && !estimates.length) return
    const cause = `The stated ${percent.value}% does not follow from the bid of ${toCents(amounts[0])} and the estimate of ${toCents(estimates[0])}.`
    report.compare(CLAIMS.percent, placeOf(draft.sheet, percent.row), holds ? '' : cause)
  }
  for (const percent of draft.percents ?? []) check(percent, amountsOf(bids.slice(0, 50)))
  for (const { amount, percents = [] } of bids)
    for (const percent of percents) check(percent, [amount, ...lowest])
}

export function reconcile(drafts: Draft[], report: ImportReport): void {
  for (const draft of drafts.filter(({ bids }) => bids.length)) {
    for (const named of draft.named ?? []) checkNamedAmount(named, draft, report)
    checkCount(draft, report)
    checkRanks(draft, report)
    checkPercents(draft, report)
  }
}
