import type { Progress } from '../../feedback/progress'
import { adviceFor } from '../advice'
import type { Explanation } from '../answers'
import type { Range } from '../curves/loss-limit'
import { openingDecision } from '../decision'
import type { Lot } from '../model/model'
import { evenlySpaced, lastThatHolds } from '../search'
import type { Solution } from '../solve'
import { buildUpOf } from './build-up'
import { costPartsOf } from './cost-parts'
import { profitSpreadOf } from './profit-spread'
import { gainOf, prospectAt } from './quote'

const CURVE_POINTS = 101
/** Prices from a hundredth of the estimate to a hundred times it, about 2% apart, as markups. */
const ALL_MARKUPS = evenlySpaced(Math.log(0.01), Math.log(101), 462).map(Math.expm1)
/** Markups tried between the advice and a limit, before bisection finds the edge of a stretch. */
const STRETCH_POINTS = 50

function breakEvenPrice({ real, cost, tender }: Lot, delta: number): number | null {
  const pays = (markup: number) => real.at(markup).worth * cost + delta >= 0
  const first = ALL_MARKUPS.findIndex(pays)
  if (first < 0) return null
  return (
    tender.estimate *
    (1 + (first ? lastThatHolds(pays, ALL_MARKUPS[first], ALL_MARKUPS[first - 1]) : ALL_MARKUPS[0]))
  )
}

/** The unbroken stretch of allowed markups around `markup` that gives up less than `share` of its gain. */
function stretchWithin(lot: Lot, delta: number, markup: number, share: number): Range {
  const gainAt = (at: number) => gainOf(lot, prospectAt(lot, at), delta)
  const least = gainAt(markup) - share * Math.abs(gainAt(markup))
  const good = (at: number) => gainAt(at) >= least
  const [low, high] = lot.offer.ranges.find(([from, to]) => markup >= from && markup <= to) ?? [
    markup,
    markup,
  ]
  const edge = (limit: number): number => {
    const steps = evenlySpaced(markup, limit, STRETCH_POINTS)
    const failed = steps.findIndex((at) => !good(at))
    return failed < 1 ? limit : lastThatHolds(good, steps[failed - 1], steps[failed])
  }
  return [edge(low), edge(high)]
}

function curveOf(lot: Lot, delta: number, advised: number | null): Explanation['curve'] {
  const { markup: limits, estimate } = lot.tender
  const markups = evenlySpaced(limits.min, Math.max(limits.min, Math.min(limits.max, lot.cap)), CURVE_POINTS)
  return [...new Set(advised === null ? markups : [...markups, advised])]
    .sort((a, b) => a - b)
    .map((markup) => {
      const prospect = prospectAt(lot, markup)
      return {
        markup,
        price: (1 + markup) * estimate,
        winChance: prospect.chance,
        expectedProfit: prospect.chance * prospect.profit * lot.cost,
        gain: gainOf(lot, prospect, delta),
      }
    })
}

export function explain({ model, policy }: Solution, tender: string, progress: Progress): Explanation {
  const { lot, delta } = openingDecision(model, policy, tender)
  const advice = adviceFor(lot, delta)
  const { markup } = advice
  const parts = costPartsOf(model, lot, progress)
  return {
    advice,
    buildUp: buildUpOf(lot, delta, parts),
    curve: curveOf(lot, delta, markup),
    breakEvenPrice: breakEvenPrice(lot, delta),
    nearlyAsGood:
      markup === null
        ? null
        : {
            within1: stretchWithin(lot, delta, markup, 0.01),
            within5: stretchWithin(lot, delta, markup, 0.05),
          },
    lossLimitMarkup: lot.floor > -1 && lot.floor < Infinity ? lot.floor : null,
    profitSpread: markup === null ? null : profitSpreadOf(lot, markup),
    ...parts,
  }
}
