import type { Quote } from '../answers'
import type { Prospect } from '../curves/pricing'
import { ceilingMarkup } from '../model/bid-terms'
import type { Lot } from '../model/model'
import { MARKUP_ROUNDING } from '../tolerances'

/** A price rounded to the cent still counts as on a limit, unless a cent is more than this share of the estimate. */
const HALF_CENT = 0.005
const MOST_SLACK = 1e-6
/** The chance of a loss is integrated to about this. */
const CHANCE_ERROR = 1e-6

/** What a markup brings. Above the published ceiling, nothing. */
export function prospectAt({ real, tender }: Lot, markup: number): Prospect {
  const prospect = real.at(markup)
  return markup > ceilingMarkup(tender) + MARKUP_ROUNDING ? { ...prospect, chance: 0 } : prospect
}

/** What the bid adds to the plan over not bidding, in money. */
export const gainOf = ({ offer, cost }: Lot, prospect: Prospect | null, delta: number): number =>
  prospect ? cost * offer.gainOf(prospect, delta / cost) : 0

function limitBroken({ tender, real, cost, cap, shortfall }: Lot, markup: number): Quote['breaks'] {
  const slack = Math.min(HALF_CENT / tender.estimate, MOST_SLACK) + MARKUP_ROUNDING
  if (markup > ceilingMarkup(tender) + slack) return 'ceiling'
  if (markup > cap + slack) return 'single-limit'
  if (shortfall?.limit === 'aggregate') return 'aggregate-limit'
  if (markup > tender.markup.max + slack) return 'maximum'
  if (tender.valueAtRisk) {
    const { confidence, limit, given } = tender.valueAtRisk
    const { allBids, ifWon } = real.chanceBelow(markup + slack, -limit / cost)
    if ((given === 'won' ? ifWon : allBids) > 1 - confidence + CHANCE_ERROR) return 'loss-limit'
  }
  return markup < tender.markup.min - slack ? 'minimum' : null
}

export function quoteFor(lot: Lot, delta: number, price: number): Quote {
  const markup = price / lot.tender.estimate - 1
  const prospect = prospectAt(lot, markup)
  const gain = gainOf(lot, prospect, delta)
  const givesUp = gainOf(lot, lot.offer.polished(delta / lot.cost), delta) - gain
  const breaks = limitBroken(lot, markup)
  return {
    markup,
    price,
    margin: 1 - lot.tender.estimate / price,
    winChance: prospect.chance,
    lossChanceIfWon: lot.real.chanceBelow(markup, 0).ifWon,
    expectedProfit: prospect.chance * prospect.profit * lot.cost,
    gain,
    givesUp: breaks || lot.settledBy ? givesUp : Math.max(0, givesUp),
    breaks,
  }
}
