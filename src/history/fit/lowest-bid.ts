// The market's model: the lowest bid against the estimate that came with the results.
import { max, median, sum } from 'd3-array'
import type { Location } from './censored-regression'
import { DEFAULT_MARKET } from './defaults'
import type { Term } from './design-matrix'
import { fallingWithCount } from './more-rivals'
import type { Circumstances, Knowledge, Observation, WinModel } from './observation'
import { fitResidualCurves, roughLocation, seenLowest } from './residual-curve'
import { fitFieldLevels, spreadWithin } from './rival-prices'
import { effectiveCount } from './shape'
import {
  constant,
  crowding,
  labelTerms,
  linear,
  loneRival,
  MOST_LABELS,
  sizeTerms,
  standardSize,
} from './terms'

export interface LowestBidOptions {
  knows: Knowledge
  bySize: boolean
  /** A tender counts half once this many have followed it. */
  halfLife: number
}

export interface LowestBidModel extends WinModel {
  locate(tender: Circumstances): Location
}

/** Old tenders never fade entirely: markets swing back, and rare sizes and counts need them. */
const LASTING_SHARE = 0.1

/** Scaled to add up to their effective sample size. */
export function recencyWeights(
  observations: Observation[],
  halfLife: number,
  lastingShare = LASTING_SHARE,
): number[] {
  const now = max(observations, ({ time }) => time) ?? 0
  const fading = observations.map(({ time }) => 0.5 ** ((now - time) / halfLife))
  const lasting = (lastingShare * sum(fading)) / fading.length
  const weights = fading.map((weight) => weight + lasting)
  const scale = effectiveCount(weights) / sum(weights)
  return weights.map((weight) => weight * scale)
}

export const usualCount = (observations: Observation[]): number =>
  Math.round(median(observations, ({ count }) => count) ?? DEFAULT_MARKET.rivals)

interface MarketCase {
  tender: Circumstances
  /** How far this field of rivals prices above the market. */
  field: number
}

export const ofTender = <Case extends { tender: Circumstances }>(term: Term<Circumstances>): Term<Case> => ({
  ...term,
  write: ({ tender }, put) => term.write(tender, put),
})

/** With no observations, this is the default market. */
export function fitLowestBid(
  observations: Observation[],
  { knows, bySize, halfLife }: LowestBidOptions,
): LowestBidModel {
  const weights = recencyWeights(observations, halfLife)
  const within = knows.rivals === 'nothing' ? 0 : spreadWithin(observations)
  const fields = knows.rivals === 'names' ? fitFieldLevels(observations, weights, within) : undefined
  const [size, crowded] = [standardSize(observations), crowding(observations)]

  /** `unit` scales the priors. `byCount` is assumed of the rivals at first: that they price independently. */
  function termsOf(unit: number, byCount: number, mostLabels: number): Term<MarketCase>[] {
    const terms = [
      ...(bySize ? sizeTerms(observations, 0.15 * unit) : []),
      ...labelTerms(observations, knows.labels, 0.15 * unit, mostLabels),
    ]
    if (knows.rivals !== 'nothing')
      terms.push(linear(crowded, 0.25 * unit, byCount), linear(loneRival, 0.15 * unit))
    if (knows.rivals !== 'nothing' && bySize) terms.push(linear((at) => crowded(at) * size(at), 0.08 * unit))
    const byField = linear(({ field }: MarketCase) => field / within, 0.25 * unit, byCount)
    return [...terms.map(ofTender), ...(fields ? [byField] : [])]
  }

  const { locate, curve } = fitResidualCurves<MarketCase>(
    {
      centre: [
        constant(DEFAULT_MARKET.lowest, DEFAULT_MARKET.lowestSd),
        ...termsOf(roughLocation(seenLowest(observations)).spread, within, MOST_LABELS.centre),
      ],
      logSpread: [
        constant(Math.log(DEFAULT_MARKET.spread), DEFAULT_MARKET.logSpreadSd),
        ...termsOf(0.5, 0, MOST_LABELS.logSpread),
      ],
    },
    observations.map((tender, i) => ({ tender, field: fields?.beforeEach[i] ?? 0 })),
    observations,
    weights,
  )
  const caseOf = (tender: Circumstances): MarketCase => ({ tender, field: fields?.of(tender) ?? 0 })
  const usual = usualCount(observations)
  return {
    locate: (tender) => locate(caseOf(tender)),
    curve: (tender) => fallingWithCount((at) => curve(caseOf(at)), tender, usual),
  }
}
