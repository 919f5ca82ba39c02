import { linkCost, type Link } from '../model/links'
import type { Wave } from '../model/model'
import type { RiskMeasure } from '../risk-measure'
import type { LoadGrid } from './load-grid'
import type { Seat } from './seat'
import { WaveSteps } from './wave-steps'

/** A wave's values are kept at this many even times through its period, and an arrival is bid by the nearest. */
export const SLICES = 4

/** One listed tender's seat, or the seats of one wave. */
export interface SeatGroup {
  seats: Seat[]
  wave?: Wave
}

/** Minus the link's cost, at each point of the grid. */
export const finalValues = (link: Link, grid: LoadGrid): Float64Array =>
  Float64Array.from({ length: grid.steps + 1 }, (_, x) => -linkCost(link, x / grid.perLoad))

/** One link's own dynamic programme over its load, in which each member takes part with a share of itself. */
export class Programme {
  /** Rows of values in the order of bidding: one before each listed tender, `SLICES` for a wave, and the final one. */
  readonly values: Float64Array
  /** By wave: the most steps that one of its slices took. */
  readonly stepsPerSlice = new Map<Wave, number>()

  constructor(
    readonly link: Link,
    readonly grid: LoadGrid,
    readonly groups: SeatGroup[],
  ) {
    const size = grid.steps + 1
    let row = 0
    for (const { seats, wave } of groups) {
      row += wave ? SLICES * size : size
      for (const seat of seats) seat.row = row
    }
    this.values = new Float64Array(row + size)
    this.values.set(finalValues(link, grid), row)
  }

  /** Backward induction. Returns the value with nothing won yet. */
  solve(risk: RiskMeasure, winsPerStep: number): number {
    const { values, groups } = this
    const size = this.grid.steps + 1
    for (let at = groups.length - 1; at >= 0; at--) {
      const { seats, wave } = groups[at]
      const { row } = seats[0]
      if (!wave) {
        values.copyWithin(row - size, row, row + size)
        seats[0].addGains(values, row, values, row - size)
        continue
      }
      const current = values.slice(row, row + size)
      const steps = new WaveSteps(seats, current, risk, winsPerStep)
      let most = 1
      for (let slice = 1; slice <= SLICES; slice++) {
        most = Math.max(most, steps.goBack(1 / SLICES))
        values.set(current, row - slice * size)
      }
      this.stepsPerSlice.set(wave, most)
    }
    return values[0]
  }
}
