import { gainAt, type GainTable } from '../curves/gain-table'
import { linkCost, type Link } from '../model/links'
import { LoadGrid } from './load-grid'

/** One lot's part in one link's programme. */
export class Seat {
  /** A lot's shares sum to 1, and its offsets to minus its charge. */
  share = 0.5
  offset = 0.5
  /** Where, in the programme's tables, the row after this lot starts. */
  readonly row: number

  constructor(
    readonly programme: Programme,
    readonly lot: number,
    /** Its load, in steps of the grid. */
    readonly shift: number,
    index: number,
  ) {
    this.row = (index + 1) * (programme.grid.steps + 1)
  }

  /** What the lot's win changes, at this load, in the value that starts at `row`. */
  differenceAt(row: number, load: number): number {
    const { grid, values } = this.programme
    const position = load * grid.perLoad
    return grid.at(values, row, position + this.shift) - grid.at(values, row, position)
  }
}

/** v(k, x) = v(k+1, x) + s · g((v(k+1, x + load) − v(k+1, x) + c) / s), from the row at `from` into the row at `to`. */
function step(
  { share, offset }: Seat,
  shift: number,
  gains: GainTable,
  grid: LoadGrid,
  values: Float64Array,
  from: number,
  to: number,
): void {
  const perShare = 1 / share
  for (let x = 0; x <= grid.steps; x++) {
    const lost = values[from + x]
    values[to + x] =
      lost + share * gainAt(gains, (grid.at(values, from, x + shift) - lost + offset) * perShare)
  }
}

/** One link's own programme over its load, in which each member takes part with a share of itself. */
export class Programme {
  readonly grid: LoadGrid
  readonly seats: Seat[]
  /** Row k is the value before member k is bid; the last row is minus the link's cost. */
  readonly values: Float64Array

  constructor(
    private readonly link: Link,
    steps: number,
  ) {
    this.grid = new LoadGrid(link, steps)
    this.seats = link.members.map((lot, k) => new Seat(this, lot, link.weights[k] * this.grid.perLoad, k))
    this.values = new Float64Array((link.members.length + 1) * (this.grid.steps + 1))
    this.lastRow(this.grid, this.values, this.seats[this.seats.length - 1].row)
  }

  private lastRow(grid: LoadGrid, values: Float64Array, row: number): void {
    for (let x = 0; x <= grid.steps; x++) values[row + x] = -linkCost(this.link, x / grid.perLoad)
  }

  /** `gains` is by lot. */
  solve(gains: GainTable[]): void {
    const { grid, values, seats } = this
    for (let k = seats.length - 1; k >= 0; k--) {
      const seat = seats[k]
      step(seat, seat.shift, gains[seat.lot], grid, values, seat.row, seat.row - grid.steps - 1)
    }
  }

  /**
   * A value that the programme without a grid cannot exceed. Interpolating is the same as rounding each
   * won load up or down at random, and that noise raises a hinge's cost by at most half its deviation.
   */
  bound(gains: GainTable[], steps: number, keenestChances: number[]): number {
    const grid = new LoadGrid(this.link, steps)
    const values = new Float64Array(grid.steps + 1)
    this.lastRow(grid, values, 0)
    let variance = 0
    for (let k = this.seats.length - 1; k >= 0; k--) {
      const seat = this.seats[k]
      const shift = this.link.weights[k] * grid.perLoad
      // In place: each point reads only itself and points above it.
      step(seat, shift, gains[seat.lot], grid, values, 0, 0)
      variance += keenestChances[seat.lot] * (shift % 1) * (1 - (shift % 1))
    }
    const rate = this.link.hinges.reduce((sum, hinge) => sum + Math.max(0, hinge.rate), 0)
    return values[0] + (rate * Math.sqrt(variance)) / (2 * grid.perLoad)
  }
}
