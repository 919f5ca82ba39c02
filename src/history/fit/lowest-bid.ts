import { max, median, sum } from 'd3-array'
import { fitCentreAndSpread } from './centre-and-spread'
import { DEFAULT_MARKET } from './defaults'
import type { Observation, Prospect, WinModel } from './observation'
import { fitFieldLevels, spreadWithin } from './rival-prices'
import { chanceAbove, DEFAULT_SHAPE, effectiveCount, fitShape } from './shape'
import { countTerms, fieldTerm, MOST_RIVALS, sizeTerms, type Circumstances } from './terms'

/** What is known of the rivals on a coming tender. */
export type Knowledge = 'nothing' | 'count' | 'names'

export interface LowestBidOptions {
  knows: Knowledge
  bySize: boolean
  /** A tender counts half once this many have followed it. */
  halfLife: number
}

/** Old tenders never fade entirely: markets swing back, and rare sizes and counts need them. */
const LASTING_SHARE = 0.1

function recencyWeights(observations: Observation[], halfLife: number): number[] {
  const now = max(observations, ({ time }) => time) ?? 0
  const fading = observations.map(({ time }) => 0.5 ** ((now - time) / halfLife))
  const lasting = (LASTING_SHARE * sum(fading)) / fading.length
  const weights = fading.map((weight) => weight + lasting)
  const scale = effectiveCount(weights) / sum(weights)
  return weights.map((weight) => weight * scale)
}

/** The lowest bid's own distribution, moved and stretched to suit the tender. With no observations, the default market. */
export function fitLowestBid(all: Observation[], { knows, bySize, halfLife }: LowestBidOptions): WinModel {
  const observations = knows === 'nothing' ? all : all.filter(({ bids }) => bids.length)
  const weights = recencyWeights(observations, halfLife)
  const within = knows === 'nothing' ? 0 : spreadWithin(observations)
  const fields = knows === 'names' ? fitFieldLevels(observations, weights, within) : undefined
  const terms = bySize ? sizeTerms(observations) : []
  if (knows !== 'nothing') terms.push(...countTerms(observations, within, terms[0]))
  if (fields) terms.push(fieldTerm(within))

  const rowOf = (circumstances: Circumstances) => [1, ...terms.map((term) => term.value(circumstances))]
  const rows = observations.map((seen, i) =>
    rowOf({ size: seen.size, count: seen.bids.length, field: fields?.without(seen, weights[i]) ?? 0 }),
  )
  const values = observations.map(({ lowest }) => lowest)
  const { centre, spread, leverage } = fitCentreAndSpread(terms, rows, values, weights)
  const misses = rows.map((row, i) => (values[i] - centre(row)) / spread(row))
  const shape = fitShape(misses, weights, DEFAULT_SHAPE)
  // A coming tender misses by more than those that the centre was fitted to.
  const widening = Math.sqrt(1 + 1 / (sum(weights) + 2))
  const usualCount = Math.round(median(observations, ({ bids }) => bids.length) ?? DEFAULT_MARKET.rivals)

  const circumstancesOf = ({ size, count = usualCount, named = [] }: Prospect): Circumstances => ({
    size,
    count: Math.min(count, MOST_RIVALS),
    field: fields?.of(named, count) ?? 0,
  })
  const curve = (circumstances: Circumstances, levels: number[]): number[] => {
    const row = rowOf(circumstances)
    const [middle, width] = [centre(row), spread(row) * widening]
    return levels.map((level) => chanceAbove(shape, (level - middle) / width))
  }

  return {
    evidence: (prospect) => 1 / leverage(rowOf(circumstancesOf(prospect))),
    winChance(prospect, levels) {
      const asked = circumstancesOf(prospect)
      if (knows === 'nothing') return curve(asked, levels)
      // Walks out from the usual count, so that one more rival never raises the chance at any price.
      let count = Math.min(usualCount, MOST_RIVALS)
      let chances = curve({ ...asked, count }, levels)
      const bound = asked.count > count ? Math.min : Math.max
      while (count !== asked.count) {
        count += Math.sign(asked.count - count)
        const next = curve({ ...asked, count }, levels)
        chances = chances.map((chance, k) => bound(chance, next[k]))
      }
      return chances
    },
  }
}
