// The solver's figures are of what is still to win. Every headline adds the profit that is already secured.
import type { Plan, Simulation, Statistics } from '../solver/answers'

export const yearProfitOf = ({ expectedProfit, securedProfit }: Plan): number =>
  securedProfit + expectedProfit

/** Until some profit is secured there is only one figure, and it needs only the short name. */
export const yearProfitLabel = (securedProfit: number): string =>
  securedProfit ? 'Expected profit for the year' : 'Expected profit'

export const withSecured = <Year extends Statistics>(year: Year, secured: number): Year => ({
  ...year,
  mean: year.mean + secured,
  median: year.median + secured,
  q05: year.q05 + secured,
  q95: year.q95 + secured,
  lossChance: year.yearLossChance ?? year.lossChance,
})

export const simulationWithSecured = <Year extends Simulation>(year: Year, secured: number): Year => ({
  ...withSecured(year, secured),
  histogram: { ...year.histogram, edges: year.histogram.edges.map((edge) => edge + secured) },
})
