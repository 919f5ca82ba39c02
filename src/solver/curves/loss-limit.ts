import { evenlySpaced, lastThatHolds } from '../search'
import { CHANCE_ROUNDING } from '../tolerances'
import type { ErrorDistribution } from './estimate-error'
import type { Pricing } from './pricing'

export type Range = [low: number, high: number]

/** The limit is tried at this many even markups, and each change between two of them is found by bisection. */
const EVEN_PROBES = 17
/** It is also tried at, and this far before, each markup where a scenario stops breaking it. */
const BEFORE_JUMP = 1e-9
/** With more scenarios than this, their jumps are small enough to take the error as smooth. */
const MOST_JUMPS = 100
/** A range starts this far inside, so that rounding cannot put its lowest markup past the limit. */
const INSIDE_LIMIT = 1e-10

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
  const holds = (markup: number) =>
    pricing.chanceBelow(markup, -limit).ifWon <= 1 - confidence + CHANCE_ROUNDING
  const jumps =
    pricing.error.atoms.length > MOST_JUMPS ? [] : pricing.error.atoms.map((ratio) => (1 - limit) / ratio - 1)
  const probes = [
    ...evenlySpaced(low, high, EVEN_PROBES),
    ...jumps.flatMap((markup) => [markup - BEFORE_JUMP, markup]),
  ]
    .filter((markup) => markup >= low && markup <= high)
    .sort((a, b) => a - b)

  const ranges: Range[] = []
  let start = holds(low) ? low : undefined
  for (let k = 1; k < probes.length; k++) {
    const kept = holds(probes[k])
    if (kept && start === undefined)
      start = Math.min(lastThatHolds(holds, probes[k], probes[k - 1]) + INSIDE_LIMIT, high)
    if (!kept && start !== undefined) {
      ranges.push([start, Math.max(start, lastThatHolds(holds, probes[k - 1], probes[k]))])
      start = undefined
    }
  }
  return start === undefined ? ranges : [...ranges, [start, high]]
}
