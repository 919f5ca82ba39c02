import { randomLcg, randomNormal } from 'd3-random'
import type { Portfolio, Tender } from '../src/portfolio/schema'
import { peakBetween } from '../src/solver/search'
import { oneCrew } from './one-crew'

const SCENARIOS = 1000
/** Enough golden sections to place a markup within the contract's 0.001. */
const SEARCH_ROUNDS = 12

function prepared({ estimateError: error, rivals, markup }: Tender, random: () => number) {
  if (error.kind !== 'normal' || rivals.kind !== 'poisson-gamma')
    throw new Error("The paper's method needs the paper's model.")
  const shape = Math.round((rivals.meanRatio / rivals.sdRatio) ** 2)
  const inverses = Float64Array.from({ length: shape }, (_, k) => 1 / k)
  // Equation 14, as printed.
  const winChance = (price: number): number => {
    const x = (price * shape) / rivals.meanRatio
    let [term, sum] = [1, 1]
    for (let k = 1; k < shape; k++) sum += term *= x * inverses[k]
    return Math.exp(-rivals.meanCount * (1 - Math.exp(-x) * sum))
  }
  const estimates = Float64Array.from(
    { length: SCENARIOS },
    randomNormal.source(random)(error.mean, error.sd),
  )
  return { markup, winChance, estimates }
}

/** The baseline of section 2.4: a one-dimensional search in every state, over 1,000 scenarios. True costs are 1. */
export function paperMethod(portfolio: Portfolio): number {
  const { room, rates, hours } = oneCrew(portfolio)
  const random = randomLcg(1)
  const tenders = portfolio.tenders.map((tender) => prepared(tender, random))

  const value = (at: number, left: Float64Array): number => {
    if (at === tenders.length)
      return left.reduce((sum, spare, period) => sum + rates[period] * Math.min(spare, 0), 0)
    const { markup, winChance, estimates } = tenders[at]
    const lost = value(at + 1, left)
    const won = value(
      at + 1,
      left.map((spare, period) => spare - hours[at][period]),
    )
    const objective = (m: number): number => {
      let total = 0
      for (let s = 0; s < SCENARIOS; s++) {
        const price = (1 + m) * estimates[s]
        total += winChance(price) * (price - 1 + won - lost)
      }
      return lost + total / SCENARIOS
    }
    return objective(peakBetween(objective, markup.min, markup.max, SEARCH_ROUNDS))
  }
  return value(0, room)
}
