// What the history tells the window: plain data, a page at a time.
import type { Basis } from './estimate-basis'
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

/** The clients, types of work and regions of the whole history. */
export interface HistoryLabels {
  clients: string[]
  workTypes: string[]
  regions: string[]
}

export interface HistorySummary extends HistoryLabels {
  tenders: number
  bids: number
  flagged: number
  from: string | null
  to: string | null
  ourNames: string[]
  /** Names that bid our own price on tenders of ours, and that still count as rivals on others. */
  likelyOurNames: string[]
  us: OurStanding
  basis: Basis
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

/** A name on a tender's list of plan holders, with what the history knows of it. */
export interface MatchedHolder {
  name: string
  us: boolean
  /** The rival that it counts as. */
  knownAs?: string
  /** Where it counts as none: a rival that it may be. */
  suggestion?: string
  bids: number
  /** That it really bids, as learnt. */
  chance?: number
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
