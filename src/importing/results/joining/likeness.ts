import { firmKey } from '../bidder-names'
import type { Draft, DraftBid } from '../draft'

export const sameBidder = (a: DraftBid, b: DraftBid): boolean =>
  firmKey(a.bidder) === firmKey(b.bidder) || a.number === b.bidder || b.number === a.bidder

/** A summary may round the sum of the lines to whole money. */
export const sameAmount = (a: DraftBid, b: DraftBid): boolean =>
  Math.abs(a.amount - b.amount) < (a.summed || b.summed ? 0.51 : 0.005)

export const isItemised = ({ bids }: Draft): boolean => Boolean(bids[0]?.summed)

/** The share of the shorter table's line items that the other has too, with the same quantities. */
function sharedItems({ items: a }: Draft, { items: b }: Draft): number {
  return a?.size && b?.size ? [...a].filter((item) => b.has(item)).length / Math.min(a.size, b.size) : NaN
}

export const listSameItems = (a: Draft, b: Draft): boolean => sharedItems(a, b) >= 0.8

/** Schedules have a few items in common, such as mobilisation. */
export const listOtherItems = (a: Draft, b: Draft): boolean => sharedItems(a, b) <= 0.5
