import { InputError } from '../portfolio/problem'
import type { Advice, Reason } from './answers'
import { Offer } from './curves/offer'
import { Pricing, type Prospect } from './curves/pricing'
import type { Lot, Model } from './model/model'
import { Path } from './paths'
import type { Policy } from './policy'

/** Above this chance of winning, a bid at the highest markup is held down by the limit, and is no long shot. */
const LONG_SHOT = 0.25

const SENTENCES: Record<Reason, string> = {
  best: 'This price earns the most on average, once the chance of winning and the rest of the plan are counted.',
  'at-minimum': 'A lower price would earn more, but this is the lowest markup that you allow.',
  'at-loss-limit': 'Another price would earn more on average, but it would break your loss limit.',
  'at-maximum':
    'Bid high, in case few turn up: at a price that usually wins, this job is worth less to you than that long shot.',
  'at-ceiling': "A higher price would earn more, but this is the owner's published ceiling.",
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
  'declined-not-estimated':
    'Do not bid: this tender gets no estimate, as the estimating hours earn more elsewhere.',
}
const HELD_DOWN = 'A higher price would earn more, but this is the highest markup that you allow.'
const OUTBID = 'Do not bid: no allowed price has a real chance of winning.'

/** A bid at the top of the range that counts on few rivals turning up. */
export const isLongShot = ({ tender, settledBy }: Lot, { markup, chance }: Prospect): boolean =>
  !settledBy && markup >= tender.markup.max && markup > tender.markup.min && chance < LONG_SHOT

function whyDeclined({ offer, cost }: Lot, delta: number): Reason {
  const { error, competition, tolerance } = offer.pricing
  const neutral =
    tolerance < Infinity ? new Offer(new Pricing(error, competition, Infinity), offer.ranges, true) : offer
  if (neutral.rank(delta / cost) > 0) return 'declined-risk'
  return neutral.rank(0) > 0 ? 'declined-crews' : 'declined-unprofitable'
}

function whyThisMarkup({ offer, tender, cap }: Lot, markup: number): Reason {
  if (!offer.ranges.flat().includes(markup)) return 'best'
  if (markup === cap) return 'at-ceiling'
  if (markup === tender.markup.min) return 'at-minimum'
  return markup === tender.markup.max ? 'at-maximum' : 'at-loss-limit'
}

export function adviceFor(lot: Lot, delta: number): Advice {
  const { tender, offer, cost, real, settledBy } = lot
  const bid = offer.polished(delta / cost)
  const known = { tender: tender.id, costOfWinning: 0 - delta }
  if (!bid) {
    const reason = settledBy ?? whyDeclined(lot, delta)
    const hopeless = !settledBy && offer.keenestChance < 1e-6
    const nothing = {
      markup: null,
      price: null,
      margin: null,
      winChance: 0,
      lossChanceIfWon: null,
      expectedProfit: 0,
    }
    return { ...known, ...nothing, reason, sentence: hopeless ? OUTBID : SENTENCES[reason] }
  }
  const { markup, chance, profit } = bid
  const reason = settledBy ?? whyThisMarkup(lot, markup)
  return {
    ...known,
    markup,
    price: tender.submitted?.price ?? Math.min((1 + markup) * tender.estimate, tender.ceiling ?? Infinity),
    margin: markup / (1 + markup),
    winChance: chance,
    lossChanceIfWon: real.chanceBelow(markup, 0).ifWon,
    expectedProfit: chance * profit * cost,
    reason,
    sentence: reason === 'at-maximum' && !isLongShot(lot, bid) ? HELD_DOWN : SENTENCES[reason],
  }
}

/** The Δ of each lot of the first day, submitted ones included. */
export function openingDeltas(model: Model, policy: Policy): number[] {
  const end = model.days[0]?.end ?? 0
  const path = new Path(model, policy)
  for (const stage of model.stages) if (stage.first < end) path.bid(stage)
  return [...path.deltas.subarray(0, end)]
}

/** One of the first day's lots, with its Δ. */
export function openingLot(model: Model, policy: Policy, tender: string): { lot: Lot; delta: number } {
  const at = model.lots.findIndex((lot) => lot.tender.id === tender)
  const delta = openingDeltas(model, policy).at(at < 0 ? Infinity : at)
  if (delta === undefined) throw new InputError(`Tender ${tender} is not among the next to be bid.`)
  return { lot: model.lots[at], delta }
}
