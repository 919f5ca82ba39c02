import { median } from 'd3-array'
import type { EstimateOf } from './fit/observe'
import type { Result } from './result'

const LEAST_TO_LEARN_RATIO = 3

/** The owner's estimate ÷ ours, as it usually is on the tenders that have both. */
export function learnOwnerRatio(results: Result[]): { pairs: number; ratio: number | null } {
  const ratios = results.flatMap(({ estimate, ourEstimate }) =>
    estimate && ourEstimate ? [estimate / ourEstimate] : [],
  )
  const ratio = ratios.length >= LEAST_TO_LEARN_RATIO ? median(ratios) : undefined
  // Beyond these, one of the two was entered in other units.
  return { pairs: ratios.length, ratio: ratio && ratio > 0.1 && ratio < 10 ? ratio : null }
}

/** Our own estimate, or what it would have been, judging by the owner's. */
export const ourEstimateOf =
  (ownerRatio: number): EstimateOf =>
  ({ estimate, ourEstimate }) =>
    ourEstimate ?? (estimate && estimate / ownerRatio)

/** The owner's estimate, or what it would have been, judging by ours. */
export const ownerEstimateOf =
  (ownerRatio: number): EstimateOf =>
  ({ estimate, ourEstimate = 0 }) =>
    estimate ?? ourEstimate * ownerRatio
