import { bisectLeft, deviation, mean, nice, tickStep } from 'd3-array'
import type { Portfolio } from '../portfolio/schema'
import { securedProfitOf } from '../portfolio/secured-profit'
import type { Simulation, Statistics } from './answers'

const BARS = 40
/** As a share of the spread. A job bid exactly at cost can come out a rounding error under it, which is no loss. */
const ROUNDING = 1e-9

/** Between the two nearest of the sorted totals. */
function quantileOf(totals: Float64Array, p: number): number {
  const position = p * (totals.length - 1)
  const below = totals[Math.floor(position)]
  return below + (position % 1) * (totals[Math.ceil(position)] - below)
}

/** `totals` must be sorted. */
export function statisticsOf(totals: Float64Array, portfolio: Portfolio): Statistics {
  const quantile = (p: number) => quantileOf(totals, p)
  const sd = deviation(totals) ?? 0
  const chanceBelow = (amount: number) => bisectLeft(totals, amount - ROUNDING * sd) / totals.length
  const { overhead } = portfolio
  const secured = securedProfitOf(portfolio)
  return {
    mean: mean(totals) ?? 0,
    sd,
    median: quantile(0.5),
    q05: quantile(0.05),
    q95: quantile(0.95),
    lossChance: chanceBelow(0),
    yearLossChance: chanceBelow(-secured),
    ...(overhead !== undefined && { coverChance: 1 - chanceBelow(overhead - secured) }),
    standardError: sd / Math.sqrt(totals.length),
  }
}

/** Round edges of bars that cover `low` to `high`. */
export function edgesBetween(low: number, high: number): number[] {
  const margin = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1
  const [from, to] = nice(low - margin, high + margin, BARS)
  const step = tickStep(from, to, BARS)
  return Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) =>
    Number((from + k * step).toPrecision(12)),
  )
}

/** Several sorted samples on the same bars. The rarest outcomes are counted in the end bars. */
export function simulationsOf(samples: Float64Array[], portfolio: Portfolio): Simulation[] {
  const quantiles = (p: number) => samples.map((totals) => quantileOf(totals, p))
  const edges = edgesBetween(Math.min(...quantiles(0.002)), Math.max(...quantiles(0.998)))
  return samples.map((totals) => {
    const counts = edges.slice(1).map(() => 0)
    let bar = 0
    for (const total of totals) {
      while (bar + 1 < counts.length && total >= edges[bar + 1]) bar++
      counts[bar]++
    }
    const histogram = { edges, chances: counts.map((count) => count / totals.length) }
    return { ...statisticsOf(totals, portfolio), runs: totals.length, histogram }
  })
}
