import type { WinCurve } from './observation'

/** The logs of the lowest and highest ratios that a tender's curve may hold. */
export const LEVELS = { least: Math.log(0.01), most: Math.log(100) }

/** The log of price ÷ estimate at which the chance of winning falls to `chance`. */
export function levelAt(curve: WinCurve, chance: number): number {
  let [low, high] = [LEVELS.least, LEVELS.most]
  while (high - low > 1e-5) {
    const middle = (low + high) / 2
    if (curve.winChance([middle])[0] > chance) low = middle
    else high = middle
  }
  return (low + high) / 2
}
