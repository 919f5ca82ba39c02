import { planningError } from '../../portfolio/planning-error'
import type { EstimateError, Portfolio, Tender } from '../../portfolio/schema'
import type { BondingShortfall, Reason } from '../answers'
import { recentResults } from '../curves/cache'
import { withBudget } from '../curves/competition'
import { withEdge } from '../curves/edge'
import { errorDistribution, withSpread } from '../curves/estimate-error'
import { lossLimitFloor, rangesKeepingLimitIfWon, type Range } from '../curves/loss-limit'
import { Offer } from '../curves/offer'
import { Pricing } from '../curves/pricing'
import { rivalsCompetition } from '../curves/rivals'
import { entropic, type RiskMeasure } from '../risk-measure'
import type { Strategy } from '../strategy'
import { MARKUP_ROUNDING } from '../tolerances'

/** One tender taken alone: what may be bid on it, and what that brings. */
export interface BidTerms {
  tender: Tender
  /** The true cost, C. For a job that counts only in part, that part of it. */
  cost: number
  /** That it comes to market. `offer` counts it in, and `real` is for the case that it comes. */
  chance: number
  /** How the tender really behaves. `offer.pricing` is what the strategy believes. */
  real: Pricing
  offer: Offer
  /** The lowest markup that keeps the loss limit: -1 without one, Infinity if none does. */
  floor: number
  /** The published ceiling or the single bonding limit, whichever is lower, and the markup there. */
  highestPrice: number
  cap: number
  /** Set where there is nothing to decide. */
  settledBy?: Reason
  /** Set where it cannot be bonded, whatever else is won. */
  shortfall?: BondingShortfall
}

/** Four times the most tenders that a portfolio can have, which leaves room for a study's variants. */
const CACHE_SIZE = 4000
const pricings = recentResults<Pricing>(CACHE_SIZE)
const offers = recentResults<Offer>(CACHE_SIZE)
const limitedRanges = recentResults<Range[]>(CACHE_SIZE)
const pricingIds = new WeakMap<Pricing, number>()
let pricingCount = 0

/** `heldError` is the error that an observed curve of rivals' bids already holds. */
export function pricingOf(
  { rivals, budget, edge }: Pick<Tender, 'rivals' | 'budget' | 'edge'>,
  cost: number,
  { error, heldError, risk }: { error: EstimateError; heldError: EstimateError; risk: RiskMeasure },
): Pricing {
  const against = rivals.kind === 'curve' ? [rivals.ratios, rivals.winChance, heldError] : rivals
  const ownRisk = risk.inUnitsOf(cost)
  const ownBudget = budget && [budget.mean / cost, budget.sd / cost]
  return pricings(JSON.stringify([error, against, ownBudget, edge, ownRisk.aversion]), () => {
    let competition = rivalsCompetition(rivals, heldError)
    // In this order, because the budget meets the price itself, whatever our edge.
    if (edge) competition = withEdge(competition, edge)
    if (ownBudget) competition = withBudget(competition, ownBudget[0], ownBudget[1])
    const pricing = new Pricing(errorDistribution(error), competition, ownRisk)
    pricingIds.set(pricing, pricingCount++)
    return pricing
  })
}

const offerOf = (pricing: Pricing, ranges: Range[], mayDecline: boolean, chance: number): Offer =>
  offers(
    `${pricingIds.get(pricing)} ${mayDecline} ${chance} ${ranges.join()}`,
    () => new Offer(pricing, ranges, mayDecline, chance),
  )

/** The markups up to `high` that keep the loss limit, and the lowest that would if nothing capped it. */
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
    const reachable = floor <= high + MARKUP_ROUNDING
    return { ranges: reachable ? [[Math.min(Math.max(min, floor), high), high]] : [], floor }
  }
  const within = (range: Range) =>
    limitedRanges(`${pricingIds.get(real)} ${confidence} ${limit / cost} ${range.join()}`, () =>
      rangesKeepingLimitIfWon(real, confidence, limit / cost, range),
    )
  const ranges = within([min, high])
  // The floor is reported even where it lies outside the allowed markups, so look above and below them.
  const first = ranges[0] ?? within([high, 2 * high + 2])[0]
  const floor =
    first?.[0] === min ? (within([(min - 1) / 2, min]).at(-1)?.[0] ?? min) : (first?.[0] ?? Infinity)
  return { ranges, floor }
}

/** The markup at the owner's published ceiling. */
export const ceilingMarkup = ({ ceiling = Infinity, estimate }: Tender): number => ceiling / estimate - 1

/** The highest price that the surety will bond on this tender. */
const singleLimitOn = ({ bonding }: Portfolio, { bonded = true }: Tender): number =>
  bonded ? (bonding?.single ?? Infinity) : Infinity

/** The same tender with its markup fixed. Without a markup, it cannot be won. */
export function settled(
  terms: Omit<BidTerms, 'offer'>,
  believed: Pricing,
  settledBy: Reason,
  markup?: number,
): BidTerms {
  const ranges: Range[] = markup === undefined ? [] : [[markup, markup]]
  return { ...terms, offer: offerOf(believed, ranges, false, terms.chance), settledBy }
}

export interface TermsOptions {
  /** Another accuracy, in place of the tender's own. */
  spread?: number
  /** The share of the job's profit that counts. Its limits still meet the whole job. */
  share?: number
}

export function bidTermsOf(
  portfolio: Portfolio,
  tender: Tender,
  strategy: Strategy,
  { spread, share = 1 }: TermsOptions = {},
): BidTerms {
  const { estimate, effort, submitted } = tender
  const estimateError = planningError(tender)
  const { min, max } = tender.markup
  const sd = spread ?? (effort && effort !== 'none' ? portfolio.estimating?.[effort].sd : undefined)
  const error = sd === undefined ? estimateError : withSpread(estimateError, sd)
  const { mean } = errorDistribution(estimateError)
  const cost = estimate / mean
  const risk = entropic(portfolio.riskTolerance).inUnitsOf(share)
  const real = pricingOf(tender, cost, { error, heldError: estimateError, risk })
  const certain: EstimateError = { kind: 'normal', mean, sd: 0 }
  const believed =
    strategy.name === 'friedman'
      ? pricingOf(tender, cost, { error: certain, heldError: certain, risk })
      : real

  const ceiling = ceilingMarkup(tender)
  const single = singleLimitOn(portfolio, tender)
  const highestPrice = Math.min(tender.ceiling ?? Infinity, single)
  const cap = highestPrice / estimate - 1
  const { ranges, floor } = allowedMarkups(tender, real, cost, Math.max(min, Math.min(max, cap)))
  const chance = submitted ? 1 : (tender.chance ?? 1)
  const terms = { tender, cost: cost * share, chance, real, floor, highestPrice, cap }
  const reaches = (limit: number, markup: number) => limit >= markup - MARKUP_ROUNDING
  const overSingleLimit = (lowestMarkup: number): BidTerms => ({
    ...settled(terms, believed, 'declined-bonding'),
    shortfall: { limit: 'single', over: (1 + lowestMarkup) * estimate - single },
  })

  if (submitted) {
    const markup = submitted.price / estimate - 1
    return settled(terms, believed, 'submitted', reaches(ceiling, markup) ? markup : undefined)
  }
  if (effort === 'none') return settled(terms, believed, 'declined-not-estimated')
  if (strategy.name === 'flat') {
    const lowest = Math.min(strategy.markup, ceiling, min)
    if (!reaches(cap, lowest)) return overSingleLimit(lowest)
    return settled(terms, believed, 'flat', Math.min(strategy.markup, cap))
  }
  if (!reaches(ceiling, min)) return settled(terms, believed, 'declined-ceiling')
  if (!reaches(cap, min)) return overSingleLimit(floor < Infinity ? Math.max(min, floor) : min)
  if (ranges.length) return { ...terms, offer: offerOf(believed, ranges, !tender.mustBid, chance) }
  return reaches(Math.min(max, ceiling), floor)
    ? overSingleLimit(floor)
    : settled(terms, believed, 'declined-loss-limit')
}
