import type { RiskMeasure } from '../risk-measure'
import type { Prospect } from './pricing'

/** Prospects by rank, from the rarest win to the likeliest, each with the Δ from which it is the best. */
export interface Options {
  count: number
  from: Float64Array
  markups: Float64Array
  chances: Float64Array
  profits: Float64Array
  worths: Float64Array
}

/** A bid must beat declining by this share of the cost, so that one with almost no chance is not advised. */
const NEGLIGIBLE_GAIN = 1e-10
/** Chances that differ by less than this share are equal but for rounding, and have no break-even point. */
const SAME_CHANCE = 1e-12

/** The upper envelope of prospects that are added in order of rising chance: those that are the best for some Δ. */
export class Envelope {
  readonly options: Options

  constructor(
    capacity: number,
    private readonly risk: RiskMeasure,
  ) {
    const all = new Float64Array(5 * capacity)
    const [from, markups, chances, profits, worths] = [0, 1, 2, 3, 4].map((k) =>
      all.subarray(k * capacity, (k + 1) * capacity),
    )
    this.options = { count: 0, from, markups, chances, profits, worths }
  }

  add({ markup, chance, profit, worth }: Prospect): void {
    const { options } = this
    const { from, markups, chances, worths } = options
    let rank = options.count
    let start = -Infinity
    for (; rank > 0; rank--) {
      if (chance <= chances[rank - 1] * (1 + SAME_CHANCE)) return
      start = this.risk.breakEven(chances[rank - 1], worths[rank - 1], chance, worth)
      if (Number.isNaN(markups[rank - 1])) start += NEGLIGIBLE_GAIN / chance
      if (start > from[rank - 1]) break
    }
    from[rank] = rank ? start : -Infinity
    markups[rank] = markup
    chances[rank] = chance
    options.profits[rank] = profit
    worths[rank] = worth
    options.count = rank + 1
  }
}
