import { range } from 'd3-array'
import type { Circumstances, WinCurve } from './observation'
import { MOST_RIVALS } from './terms'

/**
 * The tender's curve, held so that one more rival never raises the chance at any price. It is the lowest (or highest)
 * of the curves on the way to its count: from the rivals who are named, or else from the `usual` count.
 */
export function fallingWithCount(
  curveOf: (tender: Circumstances) => WinCurve,
  tender: Circumstances,
  usual: number,
): WinCurve {
  if (!tender.count) return curveOf(tender)
  const [from, to] = [tender.named?.length || usual, tender.count].map((count) =>
    Math.min(count, MOST_RIVALS),
  )
  const curves = [...range(from, to, Math.sign(to - from)), tender.count].map((count) =>
    curveOf({ ...tender, count }),
  )
  const bound = to > from ? Math.min : Math.max
  const across = (valuesOf: (curve: WinCurve) => number[]) =>
    curves.map(valuesOf).reduce((held, values) => held.map((value, k) => bound(value, values[k])))
  return {
    winChance: (levels) => across((curve) => curve.winChance(levels)),
    band(level) {
      const [low, high] = across((curve) => curve.band(level))
      return [low, high]
    },
  }
}
