import { gainAt, type GainTable } from '../curves/gain-table'
import { linkCost, type Link } from '../model/links'

/** A value against a link's load, on an even grid from no load to the last hinge, and straight beyond it. */
export class LoadGrid {
  readonly steps: number
  readonly perLoad: number
  /** The change in value with each step beyond the last hinge. */
  readonly slope: number

  constructor(link: Link, steps: number) {
    const top = link.hinges[link.hinges.length - 1].room
    // A synergy's loads are whole numbers, so its grid is exact.
    this.steps = link.isSynergy ? top : steps
    this.perLoad = this.steps / top
    this.slope = -link.hinges.reduce((sum, { rate }) => sum + rate, 0) / this.perLoad
  }

  /** The value `position` steps along the row that starts at `row`. */
  at(values: Float64Array, row: number, position: number): number {
    if (position >= this.steps) return values[row + this.steps] + this.slope * (position - this.steps)
    const k = position | 0
    const left = values[row + k]
    return left + (position - k) * (values[row + k + 1] - left)
  }
}

/** One link's own programme over its load, in which each member takes part with a share of itself and an offset to its Δ. */
export class Programme {
  readonly grid: LoadGrid
  readonly shares: Float64Array
  readonly offsets: Float64Array
  /** Row k is the value before member k is bid; the last row is minus the link's cost. */
  readonly values: Float64Array

  constructor(
    readonly link: Link,
    steps: number,
  ) {
    this.grid = new LoadGrid(link, steps)
    this.shares = new Float64Array(link.members.length)
    this.offsets = new Float64Array(link.members.length)
    this.values = new Float64Array((link.members.length + 1) * (this.grid.steps + 1))
  }

  /** v(k, x) = v(k+1, x) + s · g((v(k+1, x + load) − v(k+1, x) + c) / s), from the row at `from` into the row at `to`. */
  private step(
    k: number,
    gains: GainTable,
    grid: LoadGrid,
    values: Float64Array,
    from: number,
    to: number,
  ): void {
    const shift = this.link.weights[k] * grid.perLoad
    const share = this.shares[k]
    const perShare = 1 / share
    const offset = this.offsets[k]
    for (let x = 0; x <= grid.steps; x++) {
      const lost = values[from + x]
      values[to + x] =
        lost + share * gainAt(gains, (grid.at(values, from, x + shift) - lost + offset) * perShare)
    }
  }

  private lastRow(grid: LoadGrid, values: Float64Array, row: number): void {
    for (let x = 0; x <= grid.steps; x++) values[row + x] = -linkCost(this.link, x / grid.perLoad)
  }

  /** `gains` is by lot. */
  solve(gains: GainTable[]): void {
    const { members } = this.link
    const size = this.grid.steps + 1
    this.lastRow(this.grid, this.values, members.length * size)
    for (let k = members.length - 1; k >= 0; k--)
      this.step(k, gains[members[k]], this.grid, this.values, (k + 1) * size, k * size)
  }

  /**
   * A value that the programme without a grid cannot exceed. Interpolating is the same as rounding each
   * won load up or down at random, and that noise raises a hinge's cost by at most half its deviation.
   */
  bound(gains: GainTable[], steps: number, highestChances: number[]): number {
    const { members, weights, hinges } = this.link
    const grid = new LoadGrid(this.link, steps)
    const values = new Float64Array(grid.steps + 1)
    this.lastRow(grid, values, 0)
    let variance = 0
    for (let k = members.length - 1; k >= 0; k--) {
      // In place: each point reads only itself and points above it.
      this.step(k, gains[members[k]], grid, values, 0, 0)
      const fraction = (weights[k] * grid.perLoad) % 1
      variance += highestChances[members[k]] * fraction * (1 - fraction)
    }
    const rate = hinges.reduce((sum, hinge) => sum + Math.max(0, hinge.rate), 0)
    return values[0] + (rate * Math.sqrt(variance)) / (2 * grid.perLoad)
  }

  /** What member k's win changes in the value after member `after`, at this load. */
  difference(k: number, after: number, load: number): number {
    const { grid, values } = this
    const row = (after + 1) * (grid.steps + 1)
    const position = load * grid.perLoad
    return (
      grid.at(values, row, position + this.link.weights[k] * grid.perLoad) - grid.at(values, row, position)
    )
  }
}
