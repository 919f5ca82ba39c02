import { gainAt, type GainTable } from '../curves/gain-table'
import type { Lot } from '../model/model'
import type { RiskMeasure } from '../risk-measure'
import type { LoadGrid } from './load-grid'

/** One tender's part in one link's programme: s · g((difference + c) ÷ s), for its share s and its offset c. */
export class Seat {
  /** A tender's shares sum to 1, and its offsets to minus its charge. `setFirstShares` sets both. */
  share = 0.5
  offset = 0.5
  /** Where, in the programme's table, the row after this tender, or after its wave, starts. */
  row = 0
  /** Its load, in steps of the grid. */
  shift: number
  /** The last point of the grid at which its bid can be bonded. */
  readonly lastFit: number

  constructor(
    readonly lot: Lot,
    readonly weight: number,
    /** The most load at which its bid can be bonded. */
    readonly mostLoad: number,
    /** How many such tenders come, on average: 1 for a listed one. */
    readonly rate: number,
    readonly grid: LoadGrid,
    readonly gains: GainTable,
  ) {
    this.shift = weight * grid.perLoad
    this.lastFit = Math.min(grid.steps, Math.floor(mostLoad * grid.perLoad)) | 0
  }

  /** What a win changes, at this load, in the value that starts at `row`. */
  differenceAt(values: Float64Array, row: number, load: number): number {
    const { grid } = this
    const position = load * grid.perLoad
    return grid.at(values, row, position + this.shift) - grid.at(values, row, position)
  }

  /**
   * Adds its gain at each load, against the row of `values` at `from`, to the row of `into` at `to`. A kind of
   * arrival passes the risk measure by which their random number is valued. Returns the highest Δ that it met.
   */
  addGains(values: Float64Array, from: number, into: Float64Array, to: number, risk?: RiskMeasure): number {
    const { grid, gains, shift, offset, lastFit } = this
    const [perShare, scale] = [1 / this.share, this.share * this.rate]
    const averse = risk !== undefined && !risk.neutral
    // Every point moves by the same shift, so `grid.at` is written out for those that stay on the grid.
    const whole = Math.min(grid.steps, Math.floor(shift)) | 0
    const [fraction, staying] = [shift - whole, grid.steps - whole]
    let highest = -Infinity
    for (let x = 0; x <= lastFit; x++) {
      const below = from + x + whole
      const won =
        x < staying
          ? values[below] + fraction * (values[below + 1] - values[below])
          : grid.at(values, from, x + shift)
      const delta = (won - values[from + x] + offset) * perShare
      const gain = gainAt(gains, delta)
      into[to + x] += scale * (averse ? risk.perArrival(gain) : gain)
      if (delta > highest) highest = delta
    }
    return highest
  }
}
