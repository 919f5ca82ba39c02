import type { Link } from '../model/links'

/** The load beyond which a link's value is a straight line: its last hinge, or its limit. */
export const topOf = ({ hinges, limit }: Link): number => hinges.at(-1)?.room ?? limit

/** A value against a link's load, on an even grid from no load to the link's top, and straight beyond it. */
export class LoadGrid {
  readonly steps: number
  readonly perLoad: number
  /** The change in value with each step beyond the top. */
  readonly slope: number

  constructor(link: Link, steps: number) {
    const top = topOf(link)
    // A synergy's loads are whole numbers, so its grid is exact.
    this.steps = Math.round(link.kind === 'synergy' ? top : steps) | 0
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
