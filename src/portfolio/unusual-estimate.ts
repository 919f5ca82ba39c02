import type { OwnerGap } from './rival-curve'

/** With fewer past tenders that have both estimates, there is no "usual" to speak of. */
const LEAST_TENDERS = 5
/** Normal quantiles: four gaps in five lie within the first, and nineteen in twenty within the second. */
const USUAL_Z = 1.28
const UNUSUAL_Z = 1.96

/** Each figure is our estimate ÷ the owner's, less 1: −0.22 is "22% under the owner's". */
export interface UnusualEstimate {
  /** Whether ours is lower or higher than usual. A low one may have missed an item. */
  side: 'low' | 'high'
  difference: number
  /** The range that holds four of our estimates in five. */
  usual: [low: number, high: number]
  /** The furthest end of that range, for "you are usually within 9%". `null` where this estimate is within it too. */
  usuallyWithin: number | null
}

/** `null` unless our estimate lies unusually far from the owner's, judging by our past tenders. */
export function unusualEstimate(
  { estimate, ownerEstimate }: { estimate?: number; ownerEstimate?: number },
  gap: OwnerGap | null | undefined,
): UnusualEstimate | null {
  if (!estimate || !ownerEstimate || !gap || gap.tenders < LEAST_TENDERS) return null
  const z = (Math.log(ownerEstimate / estimate) - gap.mean) / gap.sd
  if (Math.abs(z) < UNUSUAL_Z) return null
  const difference = estimate / ownerEstimate - 1
  const [low, high] = [USUAL_Z, -USUAL_Z].map((at) => Math.expm1(-(gap.mean + at * gap.sd)))
  const furthest = Math.max(Math.abs(low), Math.abs(high))
  return {
    side: z > 0 ? 'low' : 'high',
    difference,
    usual: [low, high],
    usuallyWithin: Math.abs(difference) > furthest ? furthest : null,
  }
}
