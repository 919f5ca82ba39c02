import type { EstimateError } from '../../portfolio/schema'
import type { BuildUpStep, Explanation } from '../answers'
import { Offer } from '../curves/offer'
import { Pricing } from '../curves/pricing'
import { pricingOf } from '../model/bid-terms'
import type { Lot } from '../model/model'
import { EXPECTATION } from '../risk-measure'
import type { CostParts } from './cost-parts'

/** The best markup, were the tender bid, as one consideration after another joins. */
export function buildUpOf(lot: Lot, delta: number, parts: CostParts): Explanation['buildUp'] {
  const { tender, cost, real, cap, offer } = lot
  const { synergyCost, unadvertisedCost, bondingCost } = parts
  const { min, max } = tender.markup
  const high = Math.max(min, Math.min(max, cap))
  const certain: EstimateError = { kind: 'normal', mean: real.error.mean, sd: 0 }
  const errorFree = { error: certain, heldError: certain, risk: EXPECTATION }
  const neutral = new Pricing(real.error, real.competition, EXPECTATION)

  const steps: Explanation['buildUp'] = []
  const add = (
    step: BuildUpStep,
    pricing: Pricing,
    given: number,
    ranges: Offer['ranges'] = [[min, high]],
  ) => {
    const best = new Offer(pricing, ranges, false).polished(given / cost)
    if (best) steps.push({ step, markup: best.markup })
  }
  add('competition', pricingOf({ rivals: tender.rivals }, cost, errorFree), 0, [[min, max]])
  if (tender.edge)
    add('edge', pricingOf({ rivals: tender.rivals, edge: tender.edge }, cost, errorFree), 0, [[min, max]])
  if (tender.budget || tender.ceiling) add('owner', pricingOf(tender, cost, errorFree), 0)
  add('estimate-error', neutral, 0)
  add('crews', neutral, delta + bondingCost + unadvertisedCost + synergyCost)
  if (synergyCost) add('synergies', neutral, delta + bondingCost + unadvertisedCost)
  if (unadvertisedCost) add('unadvertised', neutral, delta + bondingCost)
  if (bondingCost) add('bonding', neutral, delta)
  if (!real.risk.neutral) add('risk', real, delta)
  if (tender.valueAtRisk && !tender.submitted) add('loss-limit', real, delta, offer.ranges)
  return steps
}
