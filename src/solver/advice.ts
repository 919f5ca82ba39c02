import { countsOnFewRivals } from '../portfolio/long-shot'
import { marginOf } from '../portfolio/margin'
import type { Advice, Reason } from './answers'
import { Offer } from './curves/offer'
import { Pricing, type Prospect } from './curves/pricing'
import { ceilingMarkup } from './model/bid-terms'
import type { Lot } from './model/model'
import { EXPECTATION } from './risk-measure'

const SENTENCES: Record<Reason, string> = {
  best: 'This price earns the most on average, once the chance of winning and the rest of the plan are counted.',
  'at-minimum': 'A lower price would earn more, but this is the lowest markup that you allow.',
  'at-loss-limit': 'Another price would earn more on average, but it would break your loss limit.',
  'at-maximum':
    'Bid high, in case few turn up: at a price that usually wins, this job is worth less to you than that long shot.',
  'held-down': 'A higher price would earn more, but this is the highest markup that you allow.',
  'at-ceiling': "A higher price would earn more, but this is the owner's published ceiling.",
  'at-single-limit':
    'A higher price would earn more, but this is the most that your surety will bond on one job.',
  flat: 'This is the flat markup, whatever the tender.',
  submitted: 'This price is handed in, and stays a chance in the plan until its result is recorded.',
  'declined-unprofitable':
    'Do not bid: at every allowed price, the times you would win are the times the job loses money.',
  'declined-crews':
    'Do not bid: winning would cost more in crews, savings and later work than the job earns at any allowed price.',
  'declined-risk':
    'Do not bid: the job would earn money on average, but too little for the risk that your firm accepts.',
  'declined-loss-limit':
    'Do not bid: keeping your loss limit needs a higher price than your highest markup or the ceiling allows.',
  'declined-ceiling': "Do not bid: the owner's published ceiling is below your lowest allowed price.",
  'declined-bonding': 'Do not bid: it does not fit under your bonding limit.',
  'declined-not-estimated':
    'Do not bid: this tender gets no estimate, as the estimating hours earn more elsewhere.',
}
const FORCED =
  'Bid high: winning would leave you worse off at any allowed price, but this tender must be bid.'
const ONLY_MARKUP = 'This is the only markup that you allow.'
/** A chance of winning under this is none. */
const NO_CHANCE = 1e-6
const OUTBID = 'Do not bid: no allowed price has a real chance of winning.'

/** `chance` is that of winning, if the tender comes. */
export const isLongShot = ({ tender, settledBy }: Lot, markup: number, chance: number): boolean =>
  !settledBy && countsOnFewRivals(tender, markup, chance)

function whyDeclined({ offer, cost }: Lot, delta: number): Reason {
  const { error, competition, risk } = offer.pricing
  const neutral = risk.neutral
    ? offer
    : new Offer(new Pricing(error, competition, EXPECTATION), offer.ranges, true)
  if (neutral.rank(delta / cost) > 0) return 'declined-risk'
  return neutral.rank(0) > 0 ? 'declined-crews' : 'declined-unprofitable'
}

function whyThisMarkup(lot: Lot, bid: Prospect): Reason {
  const { offer, tender, cap } = lot
  const { markup } = bid
  if (!offer.ranges.flat().includes(markup)) return 'best'
  if (markup === cap) return cap === ceilingMarkup(tender) ? 'at-ceiling' : 'at-single-limit'
  if (markup === tender.markup.min) return 'at-minimum'
  if (markup < tender.markup.max) return 'at-loss-limit'
  return isLongShot(lot, markup, bid.chance) ? 'at-maximum' : 'held-down'
}

function sentenceFor(
  { tender, offer, cost, settledBy }: Lot,
  bid: Prospect,
  delta: number,
  reason: Reason,
): string {
  if (settledBy || bid.markup < tender.markup.max) return SENTENCES[reason]
  if (tender.markup.min === tender.markup.max) return ONLY_MARKUP
  return offer.gainOf(bid, delta / cost) < 0 ? FORCED : SENTENCES[reason]
}

export function adviceFor(lot: Lot, delta: number): Advice {
  const { tender, offer, cost, real, settledBy, shortfall, highestPrice } = lot
  const bid = offer.polished(delta / cost)
  const known = { tender: tender.id, costOfWinning: 0 - delta }
  if (!bid) {
    const reason = settledBy ?? whyDeclined(lot, delta)
    const hopeless = !settledBy && offer.highestChance < NO_CHANCE * lot.chance
    const nothing = {
      markup: null,
      price: null,
      margin: null,
      winChance: 0,
      lossChanceIfWon: null,
      expectedProfit: 0,
    }
    const sentence = hopeless ? OUTBID : SENTENCES[reason]
    return { ...known, ...nothing, reason, sentence, ...(shortfall && { bondingShortfall: shortfall }) }
  }
  const { markup, chance, profit } = bid
  const reason = settledBy ?? whyThisMarkup(lot, bid)
  return {
    ...known,
    markup,
    price: tender.submitted?.price ?? Math.min((1 + markup) * tender.estimate, highestPrice),
    margin: marginOf(markup),
    winChance: chance,
    lossChanceIfWon: real.chanceBelow(markup, 0).ifWon,
    expectedProfit: chance * profit * cost,
    reason,
    sentence: sentenceFor(lot, bid, delta, reason),
  }
}
