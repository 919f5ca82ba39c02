import { range } from 'd3-array'
import { levelAt, LEVELS } from './level-at'
import type { WinCurve } from './observation'

/** Steps in asinh of the distance from the middle: close where the curve falls, and wide in its tails. */
const STEP = 0.05
const STEPS = 120
/** Chances closer than this to their limit are taken to have reached it. */
const NEGLIGIBLE = 2e-4

/**
 * A curve as a table that stands without the history. It runs from a sure win to where only an empty field
 * is left to win against, because planning reads the last chance as "wins at any price".
 */
export function tabulate(curve: WinCurve): { ratios: number[]; winChance: number[] } {
  const [floor] = curve.winChance([LEVELS.most])
  const [low, middle, high] = [0.75, 0.5, 0.25].map((share) => levelAt(curve, floor + (1 - floor) * share))
  const unit = Math.max((high - low) / 2, 0.002)
  const levels = range(-STEPS, STEPS + 1).map((k) => middle + unit * Math.sinh(k * STEP))
  const inRange = levels.filter((level) => level > LEVELS.least && level < LEVELS.most)
  const ratios = [...new Set([0.01, ...inRange.map((level) => Number(Math.exp(level).toPrecision(5))), 100])]
  const chances = curve.winChance(ratios.map(Math.log))
  const [top, bottom] = [chances[0], chances[chances.length - 1]]
  if (top - bottom < 4 * NEGLIGIBLE) return { ratios: [0.5, 2], winChance: [top, top] }

  const first = chances.findLastIndex((chance) => chance > top - NEGLIGIBLE)
  const last = chances.findIndex((chance) => chance < bottom + NEGLIGIBLE)
  const winChance = [1, ...chances.slice(first + 1, last), bottom].map((chance) => Number(chance.toFixed(5)))
  return { ratios: ratios.slice(first, last + 1), winChance }
}
