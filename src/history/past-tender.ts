/** The bidder's name for a bid of ours whose source does not name our firm. */
export const OUR_NAME = 'Us'

/** The bidder's name for a rival's price whose source does not name the firm. It stands for no one rival. */
export const UNNAMED_RIVAL = 'Unnamed'

export type BidFlag = 'non-responsive' | 'absurd-ratio'

export interface PastBid {
  bidder: string
  amount: number
  /** A flagged bid is kept, but stays out of the fit unless the user says otherwise. */
  flag?: BidFlag
}

/** One tender's results: what the readers produce, the store keeps and the fit learns from. */
export interface PastTender {
  /** As the source spells it. Owners reuse numbers, so only `id` and `date` together identify a tender. */
  id: string
  /** ISO date. */
  date: string | null
  /** The estimate that came with the results: usually the owner's. */
  estimate: number | null
  bids: PastBid[]
  /** Our own estimate, where the source tells it apart from the owner's. */
  ourEstimate?: number
  name?: string
  client?: string
  workType?: string
  region?: string
  /** The firms that took the plans, whether or not they went on to bid. */
  planHolders?: string[]
  /** How our bid fared, where that was recorded. It tells something even when no rival's price is known. */
  fared?: 'won' | 'lost'
  /**
   * Whether `bids` are the whole field, or `partial`: only the winner's, and perhaps ours or the runner-up's.
   * A partial list says nothing of how many bid. Left out, the fit judges by the results around this one.
   */
  field?: 'whole' | 'partial'
}
