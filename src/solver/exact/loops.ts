import type { GainTable } from '../curves/gain-table'

// The two loops in which an exact solve spends its time. They take all they need as arguments, so the
// compiler keeps it in registers, and so their source can be sent to the second core.

/** Takes a hinge's cost off `length` outcomes, whose loads start at `row`. Without a branch, which would be mispredicted. */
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

/** Equations 9 and 10, V = V(lost) + g(Δ), for each pair of outcomes. It is `gainAt` with the header read once. */
export function settlePairs(
  outcomes: Float64Array,
  length: number,
  gains: GainTable,
  charge: number,
  into: Float64Array,
  first: number,
): void {
  const start = gains[0]
  const scale = gains[1]
  const cells = gains[2]
  for (let k = 0; k < length; k += 2) {
    const lost = outcomes[k]
    const position = (outcomes[k + 1] - lost - charge - start) * scale
    let gain: number
    if (position <= 0) gain = gains[5] + (gains[3] * position) / scale
    else if (position >= cells) gain = gains[gains.length - 1] + (gains[4] * (position - cells)) / scale
    else {
      const cell = position | 0
      gain = gains[5 + cell] + (position - cell) * (gains[6 + cell] - gains[5 + cell])
    }
    into[first + (k >> 1)] = lost + gain
  }
}
