// What a replay of our past bids tells: plain data.

export interface ReplayOptions {
  /** Where a bid of ours has no estimate of ours, that is taken to be the bid ÷ (1 + this). */
  usualMarkup: number | null
  /** The owner's estimate ÷ ours, where the user has said. Otherwise it is learnt from the earlier bids. */
  statedOwnerRatio?: number | null
  /** The standard deviation of our estimate ÷ the true cost. */
  accuracy: number
  /** For owners who publish their estimate only after the bids are opened. */
  withoutOwnerEstimate: boolean
}

export const DEFAULT_ACCURACY = 0.05
/** Advice starts on the day after this many bids of ours. */
export const WARM_UP_BIDS = 20

/** One past bid of ours. A profit is the price less our estimate if that price wins, and 0 if it loses. */
export interface ReplayedBid {
  id: string
  date: string
  name?: string
  client?: string
  workType?: string
  estimate: number
  /** Whether `estimate` was worked back from our bid with the usual markup. */
  estimateAssumed: boolean
  ourBid: number
  lowestRival: number | null
  /** Whether our bid was the lowest. This and the profits are `null` where the record cannot tell. */
  won: boolean | null
  /** The advised price, or `null` for "do not bid". */
  advice: number | null
  /** The chance that was given to the price that we really bid. */
  winChance: number
  actualProfit: number | null
  advisedProfit: number | null
}

/** How sure a difference between the advice's profit and ours is. */
export interface Uncertainty {
  standardError: number
  /** The largest difference that luck would make, nineteen times in twenty. At least 1.96 standard errors. */
  luck: number
}

/** Over the bids on which both profits are known. */
export interface Totals extends Uncertainty {
  actualProfit: number
  advisedProfit: number
}

/** The totals up to and including one day. */
export interface RunningProfit extends Uncertainty {
  date: string
  actual: number
  advised: number
}

/** How our prices stood to the advice on one group of tenders. */
export interface Tendency extends Uncertainty {
  by: 'size' | 'client' | 'workType' | 'rival'
  /** The client, type of work or rival. A group by size has `sizes` instead. */
  label?: string
  /** The smallest and the largest estimate. */
  sizes?: [from: number, to: number]
  bids: number
  /** Means, over the bids for which a price was advised. */
  ourMarkup: number
  advisedMarkup: number
  /** The advice's profit less ours. */
  difference: number
  /** That we bid too high or too low. `null` unless the advice differed and earned more than luck could explain. */
  lean: 'high' | 'low' | null
}

export interface Replay extends Totals {
  tenders: ReplayedBid[]
  /** Who earned clearly more. `unclear` is "no clear difference"; `unknown`, that too much of the record cannot tell. */
  verdict: 'advice' | 'ours' | 'unclear' | 'unknown'
  /** The bids that are left out of the totals, because the record cannot tell how one of the prices would have fared. */
  unscored: number
  /** The advice's profit less ours over all bids, if every unscored one went against it, or for it. */
  differenceRange: [least: number, most: number]
  /** Bids of ours that have no row, for want of a date or of an estimate. */
  leftOut: { undated: number; withoutEstimate: number }
  /** Our real bids, grouped by the chance that they were given: its mean, and the share that won. */
  calibration: { said: number; won: number; bids: number }[]
  running: RunningProfit[]
  tendencies: Tendency[]
  /** `null` where every estimate is our own. */
  assumed: {
    markup: number
    /** The rows whose estimate rests on it. */
    bids: number
    /** The totals again, with the same chances at each price, but with a lower and a higher markup assumed. */
    alternatives: (Totals & { markup: number })[]
  } | null
}
