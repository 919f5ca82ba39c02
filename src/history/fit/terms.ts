// What may move the lowest bid, or widen its spread. Each `priorSd` is the size of effect that would be no surprise.
import erfcinv from '@stdlib/math-base-special-erfcinv'
import { ascending, bisectRight, deviation, mean, median, quantileSorted, range, rollup } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import type { Term } from './design-matrix'
import type { Circumstances, Label, Observation } from './observation'

/** More rivals than this count as this many. */
export const MOST_RIVALS = 60
/** Of clients, types of work or regions, the commonest have an effect of their own. A spread takes more to learn. */
export const MOST_LABELS = { centre: 50, logSpread: 8 }
const MOST_REGULARS = 30
const LEAST_MEETINGS = 3
const MOST_ERAS = 12
const LEAST_IN_ERA = 8
/** In days: after this long, half of a passing rise or fall in prices is expected to remain. */
const PASSING = 180

export const constant = (priorMean: number, priorSd: number): Term<unknown> => ({
  priorMean,
  priorSd,
  write: (_, put) => put(1),
})

export const linear = <Case>(value: (of: Case) => number, priorSd: number, priorMean = 0): Term<Case> => ({
  priorMean,
  priorSd,
  write: (of, put) => put(value(of)),
})

/** The log of the estimate, in standard deviations from the median. It stays level beyond the sizes seen. */
export function standardSize(observations: Observation[]): (tender: Circumstances) => number {
  const sizes = observations.map(({ size }) => size).sort(ascending)
  const [least, middle, most] = [0.005, 0.5, 0.995].map((share) => quantileSorted(sizes, share) ?? 0)
  const unit = Math.max(deviation(sizes) ?? 0, 0.25)
  return ({ size = middle }) => (Math.min(Math.max(size, least), most) - middle) / unit
}

/** A linear spline in the size, with more knots as the history grows. */
export function sizeTerms(observations: Observation[], priorSd: number): Term<Circumstances>[] {
  const standard = standardSize(observations)
  const sizes = observations.map(standard).sort(ascending)
  const count = Math.min(Math.floor(Math.sqrt(sizes.length) / 6), 5)
  const knots = range(1, count + 1).map((k) => quantileSorted(sizes, k / (count + 1)) ?? 0)
  const bends: Term<Circumstances> = {
    columns: count,
    priorMean: 0,
    priorSd: 0.15 * priorSd,
    write(tender, put) {
      const size = standard(tender)
      knots.forEach((knot, k) => put(Math.max(knot < 0 ? knot - size : size - knot, 0), k))
    },
  }
  return [linear(standard, priorSd), bends]
}

/** The values that occur, the commonest first, with how often. */
function commonest(values: string[]): [value: string, count: number][] {
  return [...rollup(values, ({ length }) => length, String)].sort((a, b) => b[1] - a[1])
}

/** For each label, the values that have an effect of their own. */
export const labelsMet = (observations: Observation[]): Record<Label, Set<string>> => {
  const met = (label: Label) =>
    new Set(
      commonest(observations.flatMap((tender) => tender[label] ?? []))
        .slice(0, MOST_LABELS.centre)
        .map(([name]) => name),
    )
  return { client: met('client'), workType: met('workType'), region: met('region') }
}

/** A random effect for each client, type of work or region. One that was never met has the prior's full doubt. */
export function labelTerms(
  observations: Observation[],
  labels: Label[],
  priorSd: number,
  most: number,
): Term<Circumstances>[] {
  return labels.flatMap((label): Term<Circumstances>[] => {
    const met = commonest(observations.flatMap((tender) => tender[label] ?? []))
    if (!met.length) return []
    const ranks = new Map(met.map(([name], rank) => [name, rank]))
    const neverMet = Math.min(met.length, most)
    const write: Term<Circumstances>['write'] = ({ [label]: name }, put) => {
      if (name === undefined) return
      const rank = ranks.get(name)
      if (rank === undefined || rank < neverMet) put(1, rank ?? neverMet)
    }
    return [{ columns: neverMet + 1, priorMean: 0, priorSd, write }]
  })
}

/** A random effect for each rival that is often met. One firm matters less in a larger field. */
export function rivalTerm(observations: Observation[], priorSd: number): Term<Circumstances> {
  const regulars = commonest(observations.flatMap(({ named }) => named ?? []))
    .filter(([, meetings]) => meetings >= LEAST_MEETINGS)
    .slice(0, MOST_REGULARS)
  const columns = new Map(regulars.map(([name], column) => [name, column]))
  return {
    columns: columns.size,
    priorMean: 0,
    priorSd,
    write({ named = [], count = 1 }, put) {
      const present = new Set(named.flatMap((name) => columns.get(name) ?? []))
      for (const column of [...present].sort(ascending)) put(1 / Math.sqrt(count), column)
    },
  }
}

/**
 * The level of prices over time, as a first-order autoregression. The record is cut into eras of equally many
 * tenders. Each brings a rise or fall that fades from its middle, unless its `halfLife` is endless: a random walk.
 */
export function driftTerm(
  observations: Observation[],
  priorSd: number,
  halfLife = PASSING,
): Term<Circumstances> {
  const days = observations.flatMap(({ day }) => day ?? [])
  const eras = Math.min(Math.floor(days.length / LEAST_IN_ERA), MOST_ERAS)
  const starts = [...new Set(range(eras).map((era) => days[Math.floor((era * days.length) / eras)]))]
  const lastDays = [...starts.slice(1), days[days.length - 1]]
  const middles = starts.map(
    (start, era) => median(days.filter((day) => day >= start && day <= lastDays[era])) ?? start,
  )
  const left = (elapsed: number) => 0.5 ** (Math.max(elapsed, 0) / halfLife)
  const leftAt = starts.map((_, era) =>
    middles.slice(0, era + 1).map((middle) => left(middles[era] - middle)),
  )
  return {
    columns: starts.length,
    priorMean: 0,
    priorSd,
    write({ day }, put) {
      if (day === undefined || !starts.length) return
      const era = Math.max(bisectRight(starts, day) - 1, 0)
      const since = day > lastDays[era] ? left(day - middles[era]) : 1
      leftAt[era].forEach((share, earlier) => put(share * since, earlier))
    },
  }
}

/** The expected lowest of `count` standard normal draws (Blom's formula). */
const LOWEST_OF = range(MOST_RIVALS + 1).map(
  (count) => count && -Math.SQRT2 * erfcinv((2 * 0.625) / (count + 0.25)),
)

const lowestOf = (count: number): number => LOWEST_OF[Math.min(count, MOST_RIVALS)]

/** How far the number of rivals moves the lowest of independent bids from where it usually lies, in their spreads. */
export function crowding(observations: Observation[]): (tender: Circumstances) => number {
  const usual = mean(observations, ({ count }) => count && lowestOf(count)) ?? lowestOf(DEFAULT_MARKET.rivals)
  return ({ count }) => (count ? lowestOf(count) - usual : 0)
}

export const loneRival = ({ count }: Circumstances): number => Number(count === 1)
