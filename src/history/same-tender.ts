import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { min } from 'd3-array'
import { Bidders } from './bidders'
import { isPlaceholder, plainKey, type Result, type ResultBid } from './result'
import { equalButForCents, equalIfRounded } from './same-price'

/** A firm may note the day on which it handed its bid in, and the owner the day of the opening. */
const MOST_DAYS_APART = 7
/** Below this, an amount has too few digits to identify a tender by itself. */
const LEAST_DISTINCTIVE_AMOUNT = 10_000
/** The lowest prices in two records of one tender are within this factor, even if one has only our losing bid. */
const MOST_PRICE_FACTOR = 2

/** Equal, or unknown on one side. */
const agree = <Value>(a: Value | null | undefined, b: Value | null | undefined): boolean =>
  !a || !b || a === b

function sharedAmounts(a: Result, b: Result): number {
  const amounts = new Set(a.bids.map(({ amount }) => amount))
  return b.bids.filter(({ amount }) => amounts.has(amount)).length
}

export const sameNumber = (a: Result, b: Result): boolean => plainKey(a.id) === plainKey(b.id)

/** Whether two published records are of one tender. Owners reuse numbers, so a number alone settles nothing. */
export function samePublished(a: Result, b: Result): boolean {
  if (!agree(a.date, b.date)) return false
  const shared = sharedAmounts(a, b)
  const sameBids = shared === a.bids.length && shared === b.bids.length
  if (!sameNumber(a, b)) {
    // A renamed copy of a file, where the file's name was the only number.
    return sameBids && shared > 1 && a.date === b.date && a.estimate === b.estimate
  }
  if (sameBids) return true
  if (shared) return agree(a.estimate, b.estimate) || (!!a.date && a.date === b.date && shared > 1)
  return !!a.date && a.date === b.date && !!a.estimate && a.estimate === b.estimate
}

function ofLikeSize(a: Result, b: Result): boolean {
  const [first, second] = [a, b].map(
    ({ bids, ourEstimate }) => min(bids, ({ amount }) => amount) ?? ourEstimate,
  )
  return !!first && !!second && Math.max(first / second, second / first) < MOST_PRICE_FACTOR
}

/** Whether a record of the firm's own and any other are of one tender. Firms number tenders their own way. */
export function sameAsOwn(a: Result, b: Result, bidders = new Bidders([])): boolean {
  if (samePublished(a, b)) return true
  const pairs = a.bids.flatMap((x) =>
    b.bids
      .filter(
        (y) =>
          equalButForCents(x.amount, y.amount) ||
          (bidders.areOne(x, y) && equalIfRounded(x.amount, y.amount)),
      )
      .map((y): [ResultBid, ResultBid] => [x, y]),
  )
  const sharedPrices = Math.min(...[0, 1].map((side) => new Set(pairs.map((pair) => pair[side])).size))
  if (sharedPrices > 1 && agree(a.date, b.date)) return true

  // A round price may well be bid on two tenders of one day.
  const unround = pairs.filter(
    ([x, y]) => equalButForCents(x.amount, y.amount) && (x.amount % 1000 || y.amount % 1000),
  )
  const isOursByName = ([x, y]: [ResultBid, ResultBid]) =>
    bidders.isOurs(x) && bidders.isOurs(y) && isPlaceholder(x.bidder) !== isPlaceholder(y.bidder)
  if (a.date && a.date === b.date) {
    const sameJob = sameNumber(a, b) && agree(a.estimate, b.estimate) && ofLikeSize(a, b)
    return sameJob || unround.length > 0 || pairs.some(isOursByName)
  }
  const distinctive = unround.filter(([{ amount }]) => amount >= LEAST_DISTINCTIVE_AMOUNT)
  if (!a.date || !b.date) return distinctive.some(isOursByName)
  return distinctive.length > 0 && Math.abs(differenceInCalendarDays(a.date, b.date)) <= MOST_DAYS_APART
}

/** Whether results recorded in two portfolios are of one tender, as when one is an edited copy of the other. */
export function sameRecorded(a: Result, b: Result): boolean {
  const sameName = plainKey(a.name ?? '') === plainKey(b.name ?? '')
  const sameEstimate = a.ourEstimate === b.ourEstimate
  if (a.id === b.id && sameName && sameEstimate && a.date === b.date) return true
  const shared = sharedAmounts(a, b) > 0
  // The same job is often let again the next year.
  if (!agree(a.date, b.date) && !shared) return false
  const signs = [a.id === b.id, sameName && !!a.name, sameEstimate, shared, !!a.date && a.date === b.date]
  return signs.filter(Boolean).length >= 3
}
