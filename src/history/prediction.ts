// What the fit tells the window about one coming tender: plain data.
import type { RivalCurve } from '../portfolio/schema'
import type { Basis } from './estimate-basis'
import type { BackTest } from './fit/back-test'
import type { ModelName } from './fit/models'

export interface Prediction {
  /** Its `source` says what moved it, and how many tenders it rests on. */
  curve: RivalCurve
  model: ModelName
  estimate: number
  tenders: number
  withoutEstimate: number
  dated: boolean
  basis: Basis
  /** The named rivals that have no bids in these results. */
  strangers: string[]
  /** Rivals were counted or named, but the results hold only winners, and so cannot tell what that changes. */
  countIgnored: boolean
  /** Across the prices that matter, with the 90% band. */
  points: { ratio: number; chance: number; low: number; high: number }[]
  /** The ratios at which the chance of winning is three in four, even, and one in four. */
  landmarks: { chance: number; ratio: number }[]
  backTest: BackTest | null
}
