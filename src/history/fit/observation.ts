import type { Censoring } from './censored-regression'

/** A tender as the models see it, past or coming. Names are plain keys, and whatever is left out is as usual. */
export interface Circumstances {
  /** log(estimate) */
  size?: number
  /** Days since 1970. */
  day?: number
  client?: string
  workType?: string
  region?: string
  /** log(owner's estimate ÷ ours) */
  gap?: number
  /** How many rivals bid: at least 1, and no fewer than are named. */
  count?: number
  named?: string[]
}

export const LABELS = ['client', 'workType', 'region'] as const
export type Label = (typeof LABELS)[number]

/**
 * What is known of a coming tender. A model is fitted knowing just as much of each past one, so that what is unknown
 * stays in its spread.
 */
export interface Knowledge {
  rivals: 'nothing' | 'count' | 'names'
  labels: Label[]
  date: boolean
  ownerEstimate: boolean
}

export const KNOWING_NOTHING: Knowledge = { rivals: 'nothing', labels: [], date: false, ownerEstimate: false }

export interface ObservedBid {
  rival: string
  /** log(bid ÷ estimate) */
  level: number
}

/** One contested tender. Lists of them are kept oldest first. */
export interface Observation extends Circumstances {
  size: number
  /** How many tenders came before it. Tenders of one day share a value. */
  time: number
  /** log(lowest rival bid ÷ estimate), or the level that it is known to lie above or below. */
  lowest: number
  censoring: Censoring
  /** log(our price ÷ estimate) */
  ourLevel?: number
  /** Empty unless the whole field is known. */
  bids: ObservedBid[]
  planHolders?: string[]
}

/** One tender's chances. `levels` are logs of price ÷ estimate. */
export interface WinCurve {
  /** The chance that every rival bids above each level. */
  winChance(levels: number[]): number[]
  /** The 90% interval around that chance, for what the record leaves unsure. */
  band(level: number): [low: number, high: number]
}

export interface WinModel {
  curve(tender: Circumstances): WinCurve
}

/** The normal quantile of a 90% band. */
export const BAND_Z = 1.645

const MILLISECONDS_A_DAY = 86_400_000

export const dayOf = (date: string): number => Date.parse(date) / MILLISECONDS_A_DAY

/** The tender as it would be seen by someone who `knows` only so much of its rivals. */
export const knowing = (tender: Circumstances, { rivals }: Knowledge): Circumstances => ({
  ...tender,
  count: rivals === 'nothing' ? undefined : tender.count,
  named: rivals === 'names' ? tender.named : undefined,
})
