import type { EstimateError, Portfolio, Tender } from '../../portfolio/schema'
import type { Reason } from '../answers'
import { recentResults } from '../curves/cache'
import { withBudget } from '../curves/competition'
import { rivalsCompetition } from '../curves/rivals'
import { errorDistribution, withSpread } from '../curves/estimate-error'
import { lossLimitFloor, rangesKeepingLimitIfWon, type Range } from '../curves/loss-limit'
import { Offer } from '../curves/offer'
import { Pricing } from '../curves/pricing'
import { entropic, type RiskMeasure } from '../risk-measure'
import type { Strategy } from '../strategy'

/** One tender taken alone: what may be bid on it, and what that brings. */
export interface BidTerms {
  tender: Tender
  /** The true cost, C. */
  cost: number
  /** How the tender really behaves. `offer.pricing` is what the strategy believes. */
  real: Pricing
  offer: Offer
  /** The lowest markup that keeps the loss limit: -1 without one, Infinity if none does. */
  floor: number
  /** The markup at the published ceiling. */
  cap: number
  /** Set where there is nothing to decide. */
  settledBy?: Reason
}

const pricings = recentResults<Pricing>(4000)
const offers = recentResults<Offer>(4000)
const limitedRanges = recentResults<Range[]>(4000)
const pricingIds = new WeakMap<Pricing, number>()
let pricingCount = 0

/** `heldError` is the error that an observed curve of rivals' bids already holds. */
export function pricingOf(
  { rivals, budget }: Pick<Tender, 'rivals' | 'budget'>,
  cost: number,
  { error, heldError, risk }: { error: EstimateError; heldError: EstimateError; risk: RiskMeasure },
): Pricing {
  const against = rivals.kind === 'curve' ? [rivals.ratios, rivals.winChance, heldError] : rivals
  const ownRisk = risk.inUnitsOf(cost)
  const key = JSON.stringify([
    error,
    against,
    budget && [budget.mean / cost, budget.sd / cost],
    ownRisk.aversion,
  ])
  return pricings(key, () => {
    const others = rivalsCompetition(rivals, heldError)
    const competition = budget ? withBudget(others, budget.mean / cost, budget.sd / cost) : others
    const pricing = new Pricing(errorDistribution(error), competition, ownRisk)
    pricingIds.set(pricing, pricingCount++)
    return pricing
  })
}

const offerOf = (pricing: Pricing, ranges: Range[], mayDecline: boolean): Offer =>
  offers(
    `${pricingIds.get(pricing)} ${mayDecline} ${ranges.join()}`,
    () => new Offer(pricing, ranges, mayDecline),
  )

function allowedMarkups(
  tender: Tender,
  real: Pricing,
  cost: number,
  high: number,
): { ranges: Range[]; floor: number } {
  const { min } = tender.markup
  const { confidence, limit, given } = tender.valueAtRisk ?? {}
  if (confidence === undefined || limit === undefined) return { ranges: [[min, high]], floor: -1 }
  if (given !== 'won') {
    const floor = lossLimitFloor(real.error, confidence, limit / cost)
    return { ranges: floor <= high + 1e-12 ? [[Math.min(Math.max(min, floor), high), high]] : [], floor }
  }
  const within = (range: Range) =>
    limitedRanges(`${pricingIds.get(real)} ${confidence} ${limit / cost} ${range.join()}`, () =>
      rangesKeepingLimitIfWon(real, confidence, limit / cost, range),
    )
  const ranges = within([min, high])
  const first = ranges[0] ?? within([high, 2 * high + 2])[0]
  const floor =
    first?.[0] === min ? (within([(min - 1) / 2, min]).at(-1)?.[0] ?? min) : (first?.[0] ?? Infinity)
  return { ranges, floor }
}

/** `spread` puts another accuracy in place of the tender's own. */
export function bidTermsOf(
  portfolio: Portfolio,
  tender: Tender,
  strategy: Strategy,
  spread?: number,
): BidTerms {
  const { estimate, estimateError, effort, submitted } = tender
  const sd = spread ?? (effort && effort !== 'none' ? portfolio.estimating?.[effort].sd : undefined)
  const error = sd === undefined ? estimateError : withSpread(estimateError, sd)
  const { mean } = errorDistribution(estimateError)
  const cost = estimate / mean
  const risk = entropic(portfolio.riskTolerance)
  const real = pricingOf(tender, cost, { error, heldError: estimateError, risk })
  const cap = (tender.ceiling ?? Infinity) / estimate - 1
  const high = Math.min(tender.markup.max, cap)
  const underCeiling = high >= tender.markup.min - 1e-12
  const { ranges, floor } = allowedMarkups(tender, real, cost, Math.max(high, tender.markup.min))

  const certain: EstimateError = { kind: 'normal', mean, sd: 0 }
  const believed =
    strategy.name === 'friedman'
      ? pricingOf(tender, cost, { error: certain, heldError: certain, risk })
      : real
  const terms = { tender, cost, real, floor, cap }
  const settled = (settledBy: Reason, markup?: number): BidTerms => {
    const offer = offerOf(believed, markup === undefined ? [] : [[markup, markup]], false)
    return { ...terms, offer, settledBy }
  }

  if (submitted) return settled('submitted', submitted.price / estimate - 1)
  if (effort === 'none') return settled('declined-not-estimated')
  if (strategy.name === 'flat') return settled('flat', Math.min(strategy.markup, cap))
  if (!underCeiling) return settled('declined-ceiling')
  if (!ranges.length) return settled('declined-loss-limit')
  return { ...terms, offer: offerOf(believed, ranges, !tender.mustBid) }
}
