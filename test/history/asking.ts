import { evidenceOf } from '../../src/history/fit/evidence'
import { Firm } from '../../src/history/fit/firm'
import { forecast } from '../../src/history/fit/forecast'
import { Market } from '../../src/history/fit/market'

export const marketOf = (results) => new Market(evidenceOf(results), ({ estimate }) => estimate)

export const firmOf = (results, basis = {}) => Firm.from(results, { markup: null, stated: null, ...basis })

/** A forecast that speaks in prices ÷ estimate, rather than in their logs. */
export function asked(learnt, tender) {
  const made = forecast(learnt, tender)
  return {
    ...made,
    winChance: (ratios) => made.curve.winChance(ratios.map(Math.log)),
    band: (ratio) => made.curve.band(Math.log(ratio)),
  }
}
