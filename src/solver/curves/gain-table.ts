import type { Offer } from './offer'

/** g(Δ) in money on an even grid: start, cells per unit of Δ, cell count, the slopes beyond both ends, then the values. */
export type GainTable = Float64Array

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
  const table = new Float64Array(cells + 6)
  table.set([start * cost, cells / (span * cost), cells, chances[0], offer.keenestChance])
  for (let cell = 0, k = 0; cell <= cells; cell++) {
    const delta = start + (span * cell) / cells
    while (k + 1 < count && from[k + 1] <= delta) k++
    table[5 + cell] = cost * risk.gamble(chances[k], worths[k] + delta)
  }
  return table
}

/** Refers to nothing outside itself, because its source is sent to the second core. */
export function gainAt(table: GainTable, delta: number): number {
  const position = (delta - table[0]) * table[1]
  if (position <= 0) return table[5] + table[3] * (delta - table[0])
  const cells = table[2]
  if (position >= cells) return table[table.length - 1] + (table[4] * (position - cells)) / table[1]
  const cell = position | 0
  const left = table[5 + cell]
  return left + (position - cell) * (table[6 + cell] - left)
}
