// The gap log(owner's estimate ÷ ours): what is usual, and so how much of one tender's gap is news.
import { fitCensoredRegression } from './censored-regression'
import type { Circumstances, Knowledge, Observation } from './observation'
import { constant, driftTerm, labelTerms, MOST_LABELS, sizeTerms } from './terms'

/** Assumed at first of the gap's standard deviation, and how far the log of the true one may lie from it. */
const ASSUMED_SD = 0.14
const LOG_SD_DOUBT = 0.4
/** In standard deviations. A wider gap is more likely a slip, or another scope of work, than news of prices. */
const FURTHEST = 4

/** How much of an unusual gap the lowest bid follows, until the firm's record shows. On public data, 0.2 to 0.6. */
export const OWNERS_WEIGHT = 0.4

export interface UsualGap {
  mean: number
  sd: number
}

export interface GapModel {
  /** On tenders like this one. */
  at(tender: Circumstances): UsualGap
  /** How many of our tenders had both estimates. */
  tenders: number
}

/** How far the gap lies above the usual one. */
export const surpriseOf = (gap: number, { mean, sd }: UsualGap): number =>
  Math.max(Math.min(gap - mean, FURTHEST * sd), -FURTHEST * sd)

/** `overall` is the gap that was stated or learnt for the whole history. */
export function fitOwnerGap(
  observations: Observation[],
  overall: number,
  { labels, date }: Knowledge,
): GapModel {
  const pairs = observations.filter(({ gap }) => gap !== undefined)
  const byKind = (priorSd: number, mostLabels: number) => [
    ...sizeTerms(pairs, priorSd),
    ...labelTerms(pairs, labels, priorSd, mostLabels),
  ]
  const { at } = fitCensoredRegression<Circumstances>(
    {
      centre: [
        constant(overall, 0.05),
        ...byKind(0.02, MOST_LABELS.centre),
        ...(date ? [driftTerm(pairs, 0.007)] : []),
      ],
      logSpread: [constant(Math.log(ASSUMED_SD), LOG_SD_DOUBT), ...byKind(0.08, MOST_LABELS.logSpread)],
    },
    pairs,
    pairs.map(({ gap = 0 }) => ({ value: gap, censoring: 'seen', weight: 1 })),
  )
  return {
    tenders: pairs.length,
    at(tender) {
      const { centre, spread, centreVariance } = at(tender)
      return { mean: centre, sd: Math.sqrt(spread ** 2 + centreVariance) }
    },
  }
}
