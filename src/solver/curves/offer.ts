import { breakEven, gamble } from '../risk-measure'
import { peakBetween } from '../search'
import type { Range } from './loss-limit'
import type { Pricing, Prospect } from './pricing'

const KNOTS_PER_DETAIL = 8
const MOST_KNOTS = 3000
const OPTIONS_PER_KNOT = 16
const BUCKETS = 256
/** A gain under this share of the cost is not worth the stamp. */
const NEGLIGIBLE_GAIN = 1e-10

export const DECLINE: Prospect = { markup: NaN, chance: 0, profit: 0, worth: 0 }

const knotCount = (pricing: Pricing, [low, high]: Range): number =>
  Math.min(MOST_KNOTS, Math.ceil(((Math.log1p(high) - Math.log1p(low)) * KNOTS_PER_DETAIL) / pricing.detail))

/** Prospects from the highest markup down: integrated at knots, and by cubics between them. */
function forEachProspect(pricing: Pricing, range: Range, visit: (prospect: Prospect) => void): void {
  const [low, high] = range
  const knots = knotCount(pricing, range)
  let b = pricing.at(high)
  visit(b)
  if (knots < 1) return
  const step = (Math.log1p(high) - Math.log1p(low)) / knots
  const knot = (k: number) => pricing.at(k === knots ? low : (1 + high) * Math.exp(-k * step) - 1)
  const shrink = Math.exp(-step / OPTIONS_PER_KNOT)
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
      const chance = wa * a.chance + wb * b.chance + wc * c.chance + wd * d.chance
      const profit = wa * a.profit + wb * b.profit + wc * c.profit + wd * d.profit
      const worth = wa * a.worth + wb * b.worth + wc * c.worth + wd * d.worth
      // A cubic that leaves its knots' span is following a cliff too sharp for it.
      if (chance > b.chance && chance < c.chance && b.chance > 0)
        visit({ markup: price - 1, chance, profit, worth })
    }
    visit(c)
    a = b
    b = c
    c = d
  }
}

/**
 * Equation 10 for one tender whose true cost is 1, solved for every Δ at once: the markups that are best
 * for some Δ, from declining down to the keenest price. Δ is what a win adds to the rest of the plan.
 */
export class Offer {
  readonly options: Prospect[] = []
  /** The Δ from which each option is the best. */
  readonly from: number[] = []
  private buckets?: { start: number; scale: number; first: Int32Array }

  /** `ranges` holds the allowed markups, lowest first. With none, the tender is declined. */
  constructor(
    readonly pricing: Pricing,
    readonly ranges: Range[],
    readonly mayDecline: boolean,
  ) {
    if (mayDecline || !ranges.length) this.add(DECLINE)
    for (const range of ranges.toReversed()) forEachProspect(pricing, range, (prospect) => this.add(prospect))
  }

  private add(prospect: Prospect): void {
    const { options, from } = this
    let start = -Infinity
    while (options.length) {
      const rarer = options[options.length - 1]
      if (prospect.chance <= rarer.chance * (1 + 1e-12)) return
      start = breakEven(rarer, prospect, this.pricing.tolerance)
      if (rarer === DECLINE) start += NEGLIGIBLE_GAIN / prospect.chance
      if (start > from[from.length - 1] || rarer === DECLINE) break
      options.pop()
      from.pop()
    }
    from.push(options.length ? start : -Infinity)
    options.push(prospect)
  }

  private index(): NonNullable<Offer['buckets']> {
    const { from } = this
    const start = Math.max(from[1] ?? 0, -2)
    const scale = BUCKETS / Math.max(Math.min(from[from.length - 1], 0.25) - start, 0.01)
    const first = new Int32Array(BUCKETS)
    for (let bucket = 1, k = 0; bucket < BUCKETS; bucket++) {
      while (k + 1 < from.length && from[k + 1] <= start + bucket / scale) k++
      first[bucket] = k
    }
    return { start, scale, first }
  }

  /** The position in `options` of the best one. */
  rank(delta: number): number {
    const { from } = this
    const { start, scale, first } = (this.buckets ??= this.index())
    const position = (delta - start) * scale
    let k = position > 0 ? first[position < BUCKETS ? position | 0 : BUCKETS - 1] : 0
    while (k + 1 < from.length && from[k + 1] <= delta) k++
    return k
  }

  best(delta: number): Prospect {
    return this.options[this.rank(delta)]
  }

  gainOf({ chance, worth }: Prospect, delta: number): number {
    return gamble(chance, worth + delta, this.pricing.tolerance)
  }

  /** g(Δ) */
  gain(delta: number): number {
    return this.gainOf(this.best(delta), delta)
  }

  /** `best`, with its markup refined between the neighbouring options. `null` is "do not bid". */
  polished(delta: number): Prospect | null {
    const option = this.best(delta)
    const range = this.ranges.find(([low, high]) => option.markup >= low && option.markup <= high)
    if (!range) return null
    const [low, high] = range
    if (low === high) return option
    const reach =
      (2 * (1 + option.markup) * (Math.log1p(high) - Math.log1p(low))) / knotCount(this.pricing, range)
    const near = reach / OPTIONS_PER_KNOT
    const height = (markup: number) => this.gainOf(this.pricing.at(markup), delta)
    return this.pricing.at(
      peakBetween(height, Math.max(low, option.markup - near), Math.min(high, option.markup + near), 14),
    )
  }
}
