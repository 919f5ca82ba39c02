import type { EstimateError } from '../../portfolio/schema'
import { openingLot } from '../advice'
import type { BuildUpStep, Explanation } from '../answers'
import { Offer } from '../curves/offer'
import { Pricing } from '../curves/pricing'
import { pricingOf } from '../model/bid-terms'
import type { Lot, Model } from '../model/model'
import { EXPECTATION } from '../risk-measure'
import { solve } from '../solve'
import type { Progress } from '../../feedback/progress'

/** How much of the lot's cost of winning goes if the synergies are left out. */
export function synergyCostOf({ portfolio, synergies, lots }: Model, lot: Lot, progress: Progress): number {
  if (!synergies.some(({ members }) => members.includes(lots.indexOf(lot)))) return 0
  const [without, within] = [[], portfolio.synergies].map((synergies) => {
    const { model, policy } = solve({ ...portfolio, synergies }, { method: 'quick' }, progress)
    return openingLot(model, policy, lot.tender.id).delta
  })
  return without - within
}

/** The best markup, were the tender bid, as one consideration after another joins. */
export function buildUpOf(lot: Lot, delta: number, synergyCost: number): Explanation['buildUp'] {
  const { tender, cost, real, cap, offer } = lot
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
  if (tender.budget || tender.ceiling) add('owner', pricingOf(tender, cost, errorFree), 0)
  add('estimate-error', neutral, 0)
  add('crews', neutral, delta + synergyCost)
  if (synergyCost) add('synergies', neutral, delta)
  if (!real.risk.neutral) add('risk', real, delta)
  if (tender.valueAtRisk && !tender.submitted) add('loss-limit', real, delta, offer.ranges)
  return steps
}
