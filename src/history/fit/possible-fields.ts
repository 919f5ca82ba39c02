// The fields of rivals that a list of plan holders may turn into.
import { ascending, range, shuffler, sum } from 'd3-array'
import { randomLcg } from 'd3-random'
import type { WinCurve } from './observation'

const DRAWS = 96
const SEED = 0.4

export interface RivalField {
  named: string[]
  /** Those named, and strangers. */
  count: number
}

export type WeightedField = RivalField & { weight: number }

function poissonQuantile(share: number, mean: number): number {
  let [count, chance] = [0, Math.exp(-mean)]
  for (let left = share - chance; left > 0 && chance > 0; left -= chance) chance *= mean / ++count
  return count
}

const odds = (chance: number): number => chance / (1 - chance)

/**
 * A seeded Latin hypercube sample of who bids, given each firm's chance and the mean number of strangers. Like every
 * curve, it supposes at least one rival. Where the `count` is known, that many are drawn, by Pareto sampling.
 */
export function possibleFields(
  chances: Map<string, number>,
  strangers: number,
  count?: number,
): WeightedField[] {
  const shuffle = shuffler(randomLcg(SEED))
  const shares = () => shuffle(range(DRAWS).map((draw) => (draw + 0.5) / DRAWS))
  const strangerShares = shares()
  const firms = [...chances]
    .sort(([a], [b]) => ascending(a, b))
    .map(([name, chance]) => ({ name, chance, shares: shares() }))
    .filter(({ chance }) => chance > 0)

  const fields = new Map<string, WeightedField>()
  for (let draw = 0; draw < DRAWS; draw++) {
    const rank = ({ chance, shares }: (typeof firms)[number]) => odds(shares[draw]) / odds(chance)
    const bidding =
      count === undefined
        ? firms.filter(({ chance, shares }) => shares[draw] < chance)
        : firms.toSorted((a, b) => rank(a) - rank(b)).slice(0, count)
    const named = bidding.map(({ name }) => name).sort()
    const field = { named, count: count ?? named.length + poissonQuantile(strangerShares[draw], strangers) }
    const key = JSON.stringify(field)
    if (field.count) fields.set(key, { ...field, weight: (fields.get(key)?.weight ?? 0) + 1 })
  }
  return fields.size ? [...fields.values()] : [{ named: [], count: 1, weight: 1 }]
}

export function averageOverFields(
  fields: WeightedField[],
  curveOf: (field: RivalField) => WinCurve,
): WinCurve {
  const total = sum(fields, ({ weight }) => weight)
  const curves = fields.map(({ named, count }) => curveOf({ named, count }))
  const average = (valuesOf: (curve: WinCurve) => number[]): number[] =>
    curves
      .reduce<number[]>(
        (sums, curve, at) => valuesOf(curve).map((value, k) => (sums[k] ?? 0) + fields[at].weight * value),
        [],
      )
      .map((value) => value / total)
  return {
    winChance: (levels) => average((curve) => curve.winChance(levels)),
    band(level) {
      const [low, high] = average((curve) => curve.band(level))
      return [low, high]
    },
  }
}
