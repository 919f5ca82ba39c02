import { median } from 'd3-array'
import { LEAST_FOR_BACK_TEST } from './fit/models'
import type { EstimateOf } from './fit/observe'
import { ourBid, rivalBids, type Result } from './result'

const LEAST_TO_LEARN_RATIO = 3

/** What the user has said of how our estimates stand to the figures that the history has. */
export interface StatedBasis {
  /** The owner's estimate ÷ ours. */
  statedOwnerRatio: number | null
  usualMarkup: number | null
}

/** How our own estimates are known. Each ratio is the owner's estimate ÷ ours. */
export interface Basis {
  ourBids: number
  ourBidsWithoutEstimate: number
  /** Our usual markup: as the user stated it, and its median over the bids that have our estimate. */
  usualMarkup: number | null
  learntMarkup: number | null
  /** Tenders with only the owner's estimate, and with both. */
  ownerOnly: number
  pairs: number
  learnt: number | null
  stated: number | null
  /** What the user must say before a tender can be given a curve. */
  ask: 'markup' | 'owner-ratio' | null
  /** The two figures in use: what was stated, or else what was learnt. */
  markup: number | null
  ownerRatio: number
}

/** Our estimate as recorded, or else our bid less the `markup`. */
export function ownEstimate(result: Result, markup: number | null): number | undefined {
  if (result.ourEstimate || markup === null) return result.ourEstimate
  const price = ourBid(result)?.amount
  return price ? price / (1 + markup) : undefined
}

/** The results, with our estimate worked back from our bid where it is missing. */
export const withOwnEstimates = <Kind extends Result>(results: Kind[], markup: number | null): Kind[] =>
  results.map((result) => {
    const ourEstimate = ownEstimate(result, markup)
    return ourEstimate === result.ourEstimate ? result : { ...result, ourEstimate }
  })

/** Our price alone may come from a list of winners, which has none of our losses and so is no fair record of us. */
const isFairRecord = (result: Result): boolean =>
  !!result.ourEstimate || !!result.fared || rivalBids(result).length > 0

/** The figures are learnt from `all` results, and the counts are of those `inUse`. */
export function basisOf(all: Result[], { statedOwnerRatio, usualMarkup }: StatedBasis, inUse = all): Basis {
  const markups = all.flatMap((result) => {
    const price = ourBid(result)?.amount
    return price && result.ourEstimate ? [price / result.ourEstimate - 1] : []
  })
  const learntMarkup = markups.length >= LEAST_TO_LEARN_RATIO ? (median(markups) ?? null) : null
  const markup = usualMarkup ?? learntMarkup
  const { pairs, ratio: learnt } = learnOwnerRatio(withOwnEstimates(all.filter(isFairRecord), markup))
  const ours = inUse.filter(ourBid)
  const ourBidsWithoutEstimate = ours.filter(({ ourEstimate }) => !ourEstimate).length
  const ownerOnly = inUse.filter((result) => result.estimate && !ownEstimate(result, markup)).length
  const ownRecord = inUse.filter((result) => isFairRecord(result) && ownEstimate(result, markup)).length
  // Our own record needs no ratio to the owners' estimates, once it can stand without the rest of the market.
  const needsRatio = ownerOnly > 0 && !statedOwnerRatio && !learnt && ownRecord < LEAST_FOR_BACK_TEST
  const needsMarkup = markup === null && ourBidsWithoutEstimate >= LEAST_TO_LEARN_RATIO
  return {
    ourBids: ours.length,
    ourBidsWithoutEstimate,
    usualMarkup,
    learntMarkup,
    ownerOnly,
    pairs,
    learnt,
    stated: statedOwnerRatio,
    ask: needsMarkup ? 'markup' : needsRatio ? 'owner-ratio' : null,
    markup,
    ownerRatio: statedOwnerRatio ?? learnt ?? 1,
  }
}

/** Our estimate as the fit takes it: recorded, or from our bid, or else from the owner's. */
export const estimateOn =
  ({ markup, ownerRatio }: Basis): EstimateOf =>
  (result) =>
    ownEstimate(result, markup) ?? (result.estimate && result.estimate / ownerRatio)

/** The owner's estimate ÷ ours, as it usually is on the tenders that have both. */
export function learnOwnerRatio(results: Result[]): { pairs: number; ratio: number | null } {
  const ratios = results.flatMap(({ estimate, ourEstimate }) =>
    estimate && ourEstimate ? [estimate / ourEstimate] : [],
  )
  const ratio = ratios.length >= LEAST_TO_LEARN_RATIO ? median(ratios) : undefined
  // Beyond these, one of the two was entered in other units.
  return { pairs: ratios.length, ratio: ratio && ratio > 0.1 && ratio < 10 ? ratio : null }
}

/** The owner's estimate, or what it would have been, judging by ours. */
export const ownerEstimateOf =
  (ownerRatio: number): EstimateOf =>
  ({ estimate, ourEstimate = 0 }) =>
    estimate ?? ourEstimate * ownerRatio
