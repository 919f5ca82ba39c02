import { OUR_NAME, UNNAMED_RIVAL, type PastBid, type PastTender } from './past-tender'

export interface ResultBid extends PastBid {
  ours?: boolean
  /** Set where the user has said whether it counts. Otherwise it counts unless it is flagged. */
  included?: boolean
}

/** A past tender with our own bids marked, and the user's choices of which bids count. */
export interface Result extends PastTender {
  bids: ResultBid[]
}

export const counts = (bid: ResultBid): boolean => bid.included ?? !bid.flag

export const rivalBids = ({ bids }: Result): ResultBid[] => bids.filter((bid) => !bid.ours && counts(bid))

export const ourBid = ({ bids }: Result): ResultBid | undefined => bids.find((bid) => bid.ours && counts(bid))

/** Names and numbers that differ only in case or spacing are taken as one. */
export const plainKey = (text: string): string =>
  text.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()

/** A name that stands in where the source gave none. */
export const isPlaceholder = (bidder: string): boolean => bidder === OUR_NAME || bidder === UNNAMED_RIVAL
