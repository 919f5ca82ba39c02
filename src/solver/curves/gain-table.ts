import type { Offer } from './offer'

/**
 * g(Δ) in money: linear interpolation on an even grid, and a straight line beyond each end.
 * It is plain data, so that it can be sent to another thread.
 */
export interface GainTable {
  /** The Δ of the first value. */
  start: number
  /** Cells of the grid for each unit of Δ. */
  scale: number
  /** One more than there are cells. */
  values: Float64Array
  slopeBelow: number
  slopeAbove: number
}

/** Keeps a table to 128 kB. A range of Δ that would need more gets wider cells. */
const MOST_CELLS = 16384

/**
 * Precise for Δ from `low` to `high`, in cells of `step` × the cost. Without risk aversion g is convex,
 * so the table is nowhere below it, beyond the ends included.
 */
export function gainTable(
  offer: Offer,
  cost: number,
  [low, high]: [number, number],
  step: number,
): GainTable {
  const { from, count, chances, worths } = offer.options
  const { risk } = offer.pricing
  const { neutral } = risk
  const straightBelow = neutral || chances[0] === 0 ? (count > 1 ? from[1] : Infinity) : -Infinity
  const straightAbove = neutral ? from[count - 1] : Infinity
  const start = Math.min(Math.max(low / cost, straightBelow), high / cost)
  const span = Math.max(Math.min(high / cost, straightAbove) - start, step)
  const cells = Math.min(MOST_CELLS, Math.ceil(span / step))
  const values = new Float64Array(cells + 1)
  for (let cell = 0, k = 0; cell <= cells; cell++) {
    const delta = start + (span * cell) / cells
    while (k + 1 < count && from[k + 1] <= delta) k++
    values[cell] = cost * risk.gamble(chances[k], worths[k] + delta)
  }
  return {
    start: start * cost,
    scale: cells / (span * cost),
    values,
    slopeBelow: chances[0],
    slopeAbove: offer.highestChance,
  }
}

export function gainAt(table: GainTable, delta: number): number {
  const { start, scale, values } = table
  const position = (delta - start) * scale
  if (position <= 0) return values[0] + table.slopeBelow * (delta - start)
  const cells = values.length - 1
  if (position >= cells) return values[cells] + (table.slopeAbove * (position - cells)) / scale
  const cell = position | 0
  const left = values[cell]
  return left + (position - cell) * (values[cell + 1] - left)
}
