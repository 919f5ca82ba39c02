import type { Portfolio } from '../src/portfolio/schema'
import { gainAt } from '../src/solver/curves/gain-table'
import { gainsOf } from '../src/solver/exact/jobs'
import { modelOf } from '../src/solver/model/model'
import { OPTIMAL } from '../src/solver/strategy'
import { oneCrew } from './one-crew'

/** The baseline that goes depth first over all outcomes, with g tabulated: typed arrays, no allocation, one thread. */
export function plainRecursion(portfolio: Portfolio): number {
  const { room, rates, hours } = oneCrew(portfolio)
  const model = modelOf(portfolio, OPTIMAL)
  const gains = model.lots.map((lot) => gainsOf(model, lot))
  const periods = room.length

  const value = (at: number): number => {
    if (at === gains.length) {
      let total = 0
      for (let period = 0; period < periods; period++)
        if (room[period] < 0) total += rates[period] * room[period]
      return total
    }
    const own = hours[at]
    const lost = value(at + 1)
    for (let period = 0; period < periods; period++) room[period] -= own[period]
    const won = value(at + 1)
    for (let period = 0; period < periods; period++) room[period] += own[period]
    return lost + gainAt(gains[at], won - lost)
  }
  return value(0)
}
