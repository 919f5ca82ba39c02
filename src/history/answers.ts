// What the history tells the window: plain data, a page at a time.
import type { RivalCurve } from '../portfolio/schema'
import type { BackTest } from './fit/back-test'
import type { ModelName } from './fit/models'
import type { KeptResult } from './records'
import type { OurStanding, RivalStanding } from './standings'

/** Marks a history, or a curve fitted to it, as made up. */
export const SAMPLE_STAMP = 'sample'

export interface HistoryStatus {
  /** Changes whenever a fit could. */
  stamp: string
  sample: boolean
  /** Real results, whether or not the sample is on show. */
  tenders: number
}

/** How the owner's estimate relates to ours. Each ratio is the owner's ÷ ours. */
export interface Basis {
  /** Tenders with only the owner's estimate, and with both. */
  ownerOnly: number
  pairs: number
  learnt: number | null
  stated: number | null
  /** No curve can be given to a tender until the user states the ratio. */
  mustAsk: boolean
}

export interface HistorySummary {
  tenders: number
  bids: number
  flagged: number
  from: string | null
  to: string | null
  ourNames: string[]
  us: OurStanding
  basis: Basis
  /** Of the whole history, to filter by. */
  clients: string[]
  workTypes: string[]
}

export interface ListedRival extends RivalStanding {
  /** The other spellings merged into this name. */
  spellings: string[]
}

export interface ListedResult extends KeptResult {
  /** For each bid: the name that it counts under, and whether that is us. */
  countedAs: { name: string; us: boolean }[]
}

/** The one with more bids comes first. */
export type SpellingPair = [{ name: string; bids: number }, { name: string; bids: number }]

export interface Prediction {
  curve: RivalCurve
  model: ModelName
  estimate: number
  tenders: number
  withoutEstimate: number
  dated: boolean
  basis: Basis
  /** The named rivals that have no bids in these results. */
  strangers: string[]
  /** Across the prices that matter, with the 90% band. */
  points: { ratio: number; chance: number; low: number; high: number }[]
  /** The ratios at which the chance of winning is three in four, even, and one in four. */
  landmarks: { chance: number; ratio: number }[]
  backTest: BackTest | null
}

export interface ImportSummary {
  id: number
  label: string
  /** ISO time. */
  importedAt: string
  tenders: number
  /** Those that no other source has, and that undoing it would remove. */
  onlyHere: number
  ownEstimates: boolean
}
