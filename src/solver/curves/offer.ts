import { peakBetween } from '../search'
import { Envelope, type Options } from './envelope'
import type { Range } from './loss-limit'
import type { Pricing, Prospect } from './pricing'

/** A knot is a markup whose prospect is integrated. There are this many within the curve's sharpest feature. */
const KNOTS_PER_DETAIL = 8
/** Caps the work for a curve that is almost a step. */
const MOST_KNOTS = 3000
/** The options between two knots are interpolated, which costs far less than integrating. */
const OPTIONS_PER_KNOT = 12
/** The index that speeds up `rank`, and the Δs that it covers, as shares of the cost. It changes no answer. */
const BUCKETS = 256
const INDEXED = { lowest: -2, highest: 0.25, leastSpan: 0.01 }
/** Golden sections that refine an advised markup. They narrow it to a thousandth of the gap that they start from. */
const POLISH_ROUNDS = 14

export const DECLINE: Prospect = { markup: NaN, chance: 0, profit: 0, worth: 0 }

const knotCount = (pricing: Pricing, [low, high]: Range): number =>
  Math.min(MOST_KNOTS, Math.ceil(((Math.log1p(high) - Math.log1p(low)) * KNOTS_PER_DETAIL) / pricing.detail))

/** Prospects from the highest markup down: integrated at knots, and by Lagrange cubics between them. */
function addProspects(pricing: Pricing, range: Range, envelope: Envelope): void {
  const [low, high] = range
  const knots = knotCount(pricing, range)
  let b = pricing.at(high)
  envelope.add(b)
  if (knots < 1) return
  const step = (Math.log1p(high) - Math.log1p(low)) / knots
  const knot = (k: number) => pricing.at(k === knots ? low : (1 + high) * Math.exp(-k * step) - 1)
  const shrink = Math.exp(-step / OPTIONS_PER_KNOT)
  const between = { ...b }
  let a = knot(-1)
  let c = knot(1)
  for (let k = 0; k < knots; k++) {
    const d = knot(k + 2)
    let price = 1 + b.markup
    for (let part = 1; part < OPTIONS_PER_KNOT; part++) {
      const t = part / OPTIONS_PER_KNOT
      const wa = (-t * (t - 1) * (t - 2)) / 6
      const wb = ((t + 1) * (t - 1) * (t - 2)) / 2
      const wc = (-(t + 1) * t * (t - 2)) / 2
      const wd = 1 - wa - wb - wc
      price *= shrink
      between.markup = price - 1
      between.chance = wa * a.chance + wb * b.chance + wc * c.chance + wd * d.chance
      between.profit = wa * a.profit + wb * b.profit + wc * c.profit + wd * d.profit
      between.worth = wa * a.worth + wb * b.worth + wc * c.worth + wd * d.worth
      // A cubic that leaves its knots' span is following a cliff too sharp for it.
      if (between.chance > b.chance && between.chance < c.chance && b.chance > 0) envelope.add(between)
    }
    envelope.add(c)
    a = b
    b = c
    c = d
  }
}

/**
 * Equation 10 for one tender whose true cost is 1, solved for every Δ at once: the markups that are best
 * for some Δ, from declining down to the lowest price. Δ is what a win adds to the rest of the plan.
 */
export class Offer {
  readonly options: Options
  /** An even grid of Δ, holding the rank at which to start looking. */
  private readonly buckets = new Int32Array(BUCKETS)
  private readonly bucketStart: number
  private readonly bucketScale: number
  private withDecline?: Offer

  /**
   * `ranges` holds the allowed markups, lowest first. With none, the tender is declined. `comingChance` is the
   * chance that it comes to market: it scales every option's chance of winning, and changes no choice.
   */
  constructor(
    readonly pricing: Pricing,
    readonly ranges: Range[],
    readonly mayDecline: boolean,
    private readonly comingChance = 1,
  ) {
    const capacity = ranges.reduce((sum, range) => sum + 1 + knotCount(pricing, range) * OPTIONS_PER_KNOT, 1)
    const envelope = new Envelope(capacity, pricing.risk)
    if (mayDecline || !ranges.length) envelope.add(DECLINE)
    for (const range of ranges.toReversed()) addProspects(pricing, range, envelope)
    const { from, count, chances } = (this.options = envelope.options)
    if (comingChance < 1) for (let rank = 0; rank < count; rank++) chances[rank] *= comingChance

    this.bucketStart = count > 1 ? Math.max(from[1], INDEXED.lowest) : 0
    this.bucketScale =
      BUCKETS / Math.max(Math.min(from[count - 1], INDEXED.highest) - this.bucketStart, INDEXED.leastSpan)
    for (let bucket = 1, rank = 0; bucket < BUCKETS; bucket++) {
      while (rank + 1 < count && from[rank + 1] <= this.bucketStart + bucket / this.bucketScale) rank++
      this.buckets[bucket] = rank
    }
  }

  /** The same with "do not bid" among the options. Bounds use it for a forced bid that bonding may leave out. */
  get declinable(): Offer {
    if (this.mayDecline) return this
    return (this.withDecline ??= new Offer(this.pricing, this.ranges, true, this.comingChance))
  }

  /** The highest chance of winning that any option has. */
  get highestChance(): number {
    return this.options.chances[this.options.count - 1]
  }

  /** Which of `options` is the best. */
  rank(delta: number): number {
    const { from, count } = this.options
    const position = (delta - this.bucketStart) * this.bucketScale
    let rank = position > 0 ? this.buckets[position < BUCKETS ? position | 0 : BUCKETS - 1] : 0
    while (rank + 1 < count && from[rank + 1] <= delta) rank++
    return rank
  }

  /** The best option. A loop passes `into`, to spare the allocation. */
  best(delta: number, into: Prospect = { ...DECLINE }): Prospect {
    const { options } = this
    const rank = this.rank(delta)
    into.markup = options.markups[rank]
    into.chance = options.chances[rank]
    into.profit = options.profits[rank]
    into.worth = options.worths[rank]
    return into
  }

  chanceAt(delta: number): number {
    return this.options.chances[this.rank(delta)]
  }

  gainOf({ chance, worth }: Prospect, delta: number): number {
    return this.pricing.risk.gamble(chance, worth + delta)
  }

  /** g(Δ) */
  gain(delta: number): number {
    const rank = this.rank(delta)
    return this.pricing.risk.gamble(this.options.chances[rank], this.options.worths[rank] + delta)
  }

  /** `best` for the case that the tender comes, with its markup refined between the neighbouring options. `null` is "do not bid". */
  polished(delta: number): Prospect | null {
    const option = this.best(delta)
    const range = this.ranges.find(([low, high]) => option.markup >= low && option.markup <= high)
    if (!range) return null
    const [low, high] = range
    if (low === high) return this.pricing.at(low)
    const reach =
      (2 * (1 + option.markup) * (Math.log1p(high) - Math.log1p(low))) / knotCount(this.pricing, range)
    const near = reach / OPTIONS_PER_KNOT
    const height = (markup: number) => this.gainOf(this.pricing.at(markup), delta)
    return this.pricing.at(
      peakBetween(
        height,
        Math.max(low, option.markup - near),
        Math.min(high, option.markup + near),
        POLISH_ROUNDS,
      ),
    )
  }
}
