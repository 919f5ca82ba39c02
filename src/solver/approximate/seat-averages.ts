import { gainAt } from '../curves/gain-table'
import { SLICES, type Programme } from './programme'
import type { Seat } from './seat'

/** What a seat does in its own programme, averaged over the loads that the programme's own bids lead to. */
export interface SeatAverages {
  chance: number
  /** g(Δ) */
  gain: number
  /** Δ times the chance of winning. */
  wonDelta: number
}

/** A load that is less likely than this is passed over. */
const UNLIKELY = 1e-7
/** The chance of winning is the slope of g, taken over this share of the cost. */
const SLOPE_STEP = 1e-3

/** Bids the seat at every load for the share `part` of its arrivals, and moves the chances of the loads on. */
function bidAtEveryLoad(
  seat: Seat,
  values: Float64Array,
  row: number,
  loadChances: Float64Array,
  part: number,
  averages: SeatAverages,
): void {
  const { grid, gains, shift, offset, share, rate } = seat
  const whole = Math.floor(shift)
  const step = SLOPE_STEP * seat.lot.cost
  for (let x = seat.lastFit; x >= 0; x--) {
    const weight = loadChances[x] * part
    if (weight < UNLIKELY) continue
    const delta = (grid.at(values, row, x + shift) - values[row + x] + offset) / share
    const gain = gainAt(gains, delta)
    const chance = (gainAt(gains, delta + step) - gain) / step
    averages.chance += weight * chance
    averages.gain += weight * gain
    averages.wonDelta += weight * chance * delta
    const moved = Math.min(loadChances[x], weight * rate * chance)
    loadChances[x] -= moved
    loadChances[Math.min(grid.steps, x + whole)] += moved * (1 - (shift - whole))
    loadChances[Math.min(grid.steps, x + whole + 1)] += moved * (shift - whole)
  }
}

/** Follows the distribution of a solved programme's load forwards, and enters each of its seats in `averagesOf`. */
export function addSeatAverages(programme: Programme, averagesOf: Map<Seat, SeatAverages>): void {
  const { grid, groups, values, stepsPerSlice } = programme
  const size = grid.steps + 1
  const loadChances = new Float64Array(size)
  loadChances[0] = 1
  for (const { seats, wave } of groups) {
    const averages = seats.map(() => ({ chance: 0, gain: 0, wonDelta: 0 }))
    seats.forEach((seat, k) => averagesOf.set(seat, averages[k]))
    const [slices, steps] = wave ? [SLICES, stepsPerSlice.get(wave) ?? 1] : [1, 1]
    for (let slice = slices - 1; slice >= 0; slice--) {
      for (let step = 0; step < steps; step++) {
        seats.forEach((seat, k) =>
          bidAtEveryLoad(seat, values, seat.row - slice * size, loadChances, 1 / slices / steps, averages[k]),
        )
      }
    }
  }
}
