import { evenlySpaced, lastThatHolds } from '../search'
import type { ErrorDistribution } from './estimate-error'
import type { Pricing } from './pricing'

export type Range = [low: number, high: number]

/** Equation 8, with the limit as a share of the true cost. */
export function lossLimitFloor(error: ErrorDistribution, confidence: number, limit: number): number {
  const quantile = error.quantile(1 - confidence)
  if (quantile > 0) return (1 - limit) / quantile - 1
  return limit >= 1 ? -1 : Infinity
}

/**
 * The markups within `range` that keep the limit among won jobs. With a smooth error that is all above a
 * floor. With scenarios it can be several stretches: a higher price leaves the low estimates a larger share of the wins.
 */
export function rangesKeepingLimitIfWon(
  pricing: Pricing,
  confidence: number,
  limit: number,
  [low, high]: Range,
): Range[] {
  const holds = (markup: number) => pricing.chanceBelow(markup, -limit).ifWon <= 1 - confidence + 1e-10
  const jumps =
    pricing.error.atoms.length > 100 ? [] : pricing.error.atoms.map((ratio) => (1 - limit) / ratio - 1)
  const probes = [...evenlySpaced(low, high, 17), ...jumps.flatMap((markup) => [markup - 1e-9, markup])]
    .filter((markup) => markup >= low && markup <= high)
    .sort((a, b) => a - b)

  const ranges: Range[] = []
  let start = holds(low) ? low : undefined
  for (let k = 1; k < probes.length; k++) {
    const kept = holds(probes[k])
    if (kept && start === undefined)
      start = Math.min(lastThatHolds(holds, probes[k], probes[k - 1]) + 1e-10, high)
    if (!kept && start !== undefined) {
      ranges.push([start, Math.max(start, lastThatHolds(holds, probes[k - 1], probes[k]))])
      start = undefined
    }
  }
  return start === undefined ? ranges : [...ranges, [start, high]]
}
