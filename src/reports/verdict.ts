import type { Tender } from '../portfolio/schema'

export const BID_HIGH = 'Bid high, in case few turn up'
export const DO_NOT_BID = 'Do not bid'

/** An average of equal markups comes back with rounding error. */
const ROUNDING = 1e-6

/**
 * The words that stand in for a price, or `null` where there is a price to give. At the highest markup the
 * figure is only the user's own limit, so it must never be read as a calculated price.
 */
export function verdictOn(markup: number | null, { markup: { min, max } }: Pick<Tender, 'markup'>) {
  if (markup === null) return DO_NOT_BID
  return max > min && markup >= max - ROUNDING ? BID_HIGH : null
}

export const marginOf = (markup: number): number => markup / (1 + markup)
