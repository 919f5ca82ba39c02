import erfcinv from '@stdlib/math-base-special-erfcinv'
import { deviation, mean, quantileSorted, range } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import type { Observation } from './observation'

/** More rivals than this count as this many. */
export const MOST_RIVALS = 60

/** The expected lowest of `count` standard normal draws (Blom's formula). */
const LOWEST_OF = range(MOST_RIVALS + 1).map(
  (count) => count && -Math.SQRT2 * erfcinv((2 * 0.625) / (count + 0.25)),
)

const lowestOf = (count: number): number => LOWEST_OF[Math.min(count, MOST_RIVALS)]

export interface Circumstances {
  size: number
  count: number
  /** How far this field of rivals prices above the market. */
  field: number
}

/** One thing that may move the lowest bid, or widen its spread. */
export interface Term {
  value(circumstances: Circumstances): number
  /** Its effect on the centre, as assumed before any result is seen. */
  assumed: number
  /** How far the truth is likely to lie from that, in spreads of the lowest bid. */
  doubt: number
}

/** A line in the log of the estimate, with more bends as the history grows; level beyond the sizes seen. */
export function sizeTerms(observations: Observation[]): Term[] {
  const sizes = observations.map(({ size }) => size).sort((a, b) => a - b)
  const at = (share: number) => quantileSorted(sizes, share) ?? 0
  const [least, middle, most] = [at(0.005), at(0.5), at(0.995)]
  const unit = Math.max(deviation(sizes) ?? 0, 0.25)
  const standard = (size: number) => (Math.min(Math.max(size, least), most) - middle) / unit
  const bends = Math.min(Math.floor(Math.sqrt(sizes.length) / 6), 5)
  const knots = range(1, bends + 1).map((k) => standard(at(k / (bends + 1))))
  return [
    { value: ({ size }) => standard(size), assumed: 0, doubt: 0.15 },
    ...knots.map((knot) => ({
      value: ({ size }: Circumstances) =>
        Math.max(knot < 0 ? knot - standard(size) : standard(size) - knot, 0),
      assumed: 0,
      doubt: 0.06,
    })),
  ]
}

/** Assumed at first: each rival draws a price independently, with the spread seen within tenders. */
export function countTerms(observations: Observation[], within: number, size?: Term): Term[] {
  const usual = mean(observations, ({ bids }) => lowestOf(bids.length)) ?? lowestOf(DEFAULT_MARKET.rivals)
  const crowding = ({ count }: Circumstances) => lowestOf(count) - usual
  const terms: Term[] = [
    { value: crowding, assumed: within, doubt: 0.25 },
    { value: ({ count }) => Number(count === 1), assumed: 0, doubt: 0.15 },
  ]
  if (size) terms.push({ value: (at) => crowding(at) * size.value(at), assumed: 0, doubt: 0.08 })
  return terms
}

export const fieldTerm = (within: number): Term => ({
  value: ({ field }) => field / within,
  assumed: within,
  doubt: 0.25,
})
