import type { GainTable } from '../curves/gain-table'

// The two loops in which an exact solve spends its time. They take all they need as arguments, so that the
// compiler keeps it in registers.

/**
 * Takes a hinge's cost, rate × max(0, load − room), off `length` outcomes whose loads start at `row`.
 * The maximum is written as (x + |x|) ÷ 2, since the processor would often mispredict a branch.
 */
export function chargeHinge(
  outcomes: Float64Array,
  length: number,
  loads: Float64Array,
  row: number,
  room: number,
  rate: number,
): void {
  const halfRate = rate / 2
  for (let k = 0; k < length; k++) {
    const over = loads[row + k] - room
    outcomes[k] -= halfRate * (over + Math.abs(over))
  }
}

/**
 * Equations 9 and 10, V = V(lost) + g(Δ), for each pair of outcomes (lost, won), written from `into[first]` on.
 * It repeats `gainAt`, so as to read the table's fields once and not for every pair.
 */
export function settlePairs(
  outcomes: Float64Array,
  length: number,
  { start, scale, values, slopeBelow, slopeAbove }: GainTable,
  charge: number,
  into: Float64Array,
  first: number,
): void {
  const cells = values.length - 1
  const firstGain = values[0]
  const lastGain = values[cells]
  for (let k = 0; k < length; k += 2) {
    const lost = outcomes[k]
    const position = (outcomes[k + 1] - lost - charge - start) * scale
    let gain: number
    if (position <= 0) gain = firstGain + (slopeBelow * position) / scale
    else if (position >= cells) gain = lastGain + (slopeAbove * (position - cells)) / scale
    else {
      const cell = position | 0
      gain = values[cell] + (position - cell) * (values[cell + 1] - values[cell])
    }
    into[first + (k >> 1)] = lost + gain
  }
}
