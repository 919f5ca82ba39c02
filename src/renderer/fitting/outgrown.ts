import type { Rivals, Tender } from '../../portfolio/schema'

const LARGE_CHANGE = 1.5

/** A stored curve does not say for what size it was fitted, so this is the estimate that it was first seen with. */
const firstEstimate = new WeakMap<Rivals, number>()

/** Whether the estimate is now far from the one that the tender's curve came with. */
export function hasOutgrownCurve({ rivals, estimate }: Tender): boolean {
  const first = firstEstimate.get(rivals) ?? estimate
  firstEstimate.set(rivals, first)
  return Math.max(estimate / first, first / estimate) >= LARGE_CHANGE
}
