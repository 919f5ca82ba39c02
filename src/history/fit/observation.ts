interface ObservedBid {
  rival: string
  /** log(bid ÷ estimate) */
  level: number
}

/** One contested tender, as the models see it. Lists of them are kept oldest first. */
export interface Observation {
  /** How many tenders came before it. Tenders of one day share a value. */
  time: number
  /** log(estimate) */
  size: number
  /** log(lowest rival bid ÷ estimate) */
  lowest: number
  /** Empty where only our own result is known, and `lowest` is inferred from that. */
  bids: ObservedBid[]
}

/** What is known of a coming tender. */
export interface Prospect {
  /** log(estimate) */
  size: number
  /** At least 1, and no fewer than are named. */
  count?: number
  named?: string[]
}

/** A fitted model. `levels` are logs of price ÷ estimate, rising; the answer is the chance that every rival bids above each. */
export interface WinModel {
  winChance(prospect: Prospect, levels: number[]): number[]
  /** The number of equally weighted tenders that would tell as much about this prospect. */
  evidence(prospect: Prospect): number
}
