import type { PastBid, PastTender } from './past-tender'

export interface ResultBid extends PastBid {
  ours?: boolean
  /** The user's word on whether it counts. Without one, it counts unless it is flagged. */
  included?: boolean
}

/** A past tender, with what only the firm knows of it. */
export interface Result extends PastTender {
  bids: ResultBid[]
  /** How our bid fared, where that was recorded. It tells something even when no rival's price is known. */
  fared?: 'won' | 'lost'
}

export const counts = (bid: ResultBid): boolean => bid.included ?? !bid.flag

export const rivalBids = ({ bids }: Result): ResultBid[] => bids.filter((bid) => !bid.ours && counts(bid))

export const ourBid = ({ bids }: Result): ResultBid | undefined => bids.find((bid) => bid.ours && counts(bid))

/** Names and numbers that differ only in case or spacing are taken as one. */
export const plainKey = (text: string): string =>
  text.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase()
