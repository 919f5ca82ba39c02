import type { Tender } from '../../portfolio/schema'
import { sourceOf } from './open-tenders'

const LARGE_CHANGE = 1.5

/** Whether the estimate is now far from the one that the tender's curve was fitted for. */
export function hasOutgrownCurve({ rivals, estimate }: Tender): boolean {
  const fittedFor = sourceOf(rivals)?.estimate ?? estimate
  return Math.max(estimate / fittedFor, fittedFor / estimate) >= LARGE_CHANGE
}
