import { plainKey, type Result } from './result'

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

/** Whether a record of the firm's own and any other are of one tender. Firms number tenders their own way. */
export function sameAsOwn(a: Result, b: Result): boolean {
  if (samePublished(a, b)) return true
  const shared = sharedAmounts(a, b)
  if (!a.date || a.date !== b.date) return shared > 1 && agree(a.date, b.date)
  // A round price may well be bid on two tenders of one day.
  const sharesUnroundPrice = a.bids.some(
    (bid) => bid.amount % 1000 && b.bids.some(({ amount }) => amount === bid.amount),
  )
  return shared > 1 || sharesUnroundPrice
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
