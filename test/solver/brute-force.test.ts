import { describe, expect, test } from 'vitest'
import { planOf } from '../../src/solver/plan'
import { simulate } from '../../src/solver/simulate'
import { solve } from '../../src/solver/solve'
import { loadCase, randomPortfolio, seeds, sumOfEstimates } from './portfolios'
import { bruteForce } from './brute-force'

const valueOf = (plan) => plan.certaintyEquivalent ?? plan.expectedProfit

test.each(seeds(15))('equations 9–11, transcribed, agree on random portfolio %i', (seed) => {
  const portfolio = randomPortfolio(seed, { count: 6 })
  const [plan, { value, markups }] = [planOf(portfolio), bruteForce(portfolio)]
  expect(Math.abs(plan.expectedProfit - value)).toBeLessThan(1e-6 * sumOfEstimates(portfolio))
  if (markups[0] === null) expect(plan.next[0].markup).toBeNull()
  else expect(Math.abs(plan.next[0].markup - markups[0])).toBeLessThan(0.001)
})

describe.each(seeds(24))('random portfolio %i, mixing every feature', (seed) => {
  const portfolio = randomPortfolio(100 + seed, { count: 5, mixed: true, perDay: 2, averse: seed % 3 === 0 })
  const slack = 1e-6 * sumOfEstimates(portfolio)

  test('agrees with brute force, and no bound is below it', () => {
    const { value } = bruteForce(portfolio, 250)
    const [plan, approximate] = [planOf(portfolio), planOf(portfolio, { method: 'approximate' })]
    expect(Math.abs(valueOf(plan) - value)).toBeLessThan(slack)
    expect(valueOf(approximate)).toBeLessThan(value + slack)
    if (portfolio.riskTolerance) expect([plan.upperBound, approximate.upperBound]).toEqual([null, null])
    else expect(approximate.upperBound).toBeGreaterThanOrEqual(value)
  })

  test.each([
    { method: 'auto' },
    { method: 'approximate' },
    { strategy: { name: 'one-at-a-time' } },
    { strategy: { name: 'flat', markup: 0.12 } },
  ])("the simulation's mean agrees with the plan for %j", (options) => {
    const [{ mean, standardError }] = simulate([solve(portfolio, options)], { runs: 20_000, seed })
    expect(Math.abs(mean - planOf(portfolio, options).expectedProfit)).toBeLessThan(4 * standardError + slack)
  })
})

test.each(seeds(4))('three bids on one day agree with brute force, seed %i', (seed) => {
  const portfolio = randomPortfolio(300 + seed, { count: 3, mixed: true, periods: 2 })
  for (const tender of portfolio.tenders) tender.bidDate = '2027-01-05'
  const [plan, { value }] = [planOf(portfolio), bruteForce(portfolio, 90)]
  expect(plan.exact).toBe(true)
  expect(plan.expectedProfit).toBeGreaterThan(value - 1e-6 * sumOfEstimates(portfolio))
  // The brute force's coarse grid leaves it this much short at most.
  expect(plan.expectedProfit).toBeLessThan(value + 2e-5 * sumOfEstimates(portfolio))
})

test('two equal tenders for one crew are best bid unequally', () => {
  const paper = loadCase('paper-given')
  const crews = [{ ...paper.crews[0], outsourcingRate: 0.2 }]
  const portfolio = {
    ...paper,
    crews,
    tenders: paper.tenders.slice(0, 2).map((tender) => ({ ...tender, bidDate: '2027-01-05' })),
  }
  const [plan, { value }] = [planOf(portfolio), bruteForce(portfolio, 500)]
  expect(Math.abs(plan.next[0].markup - plan.next[1].markup)).toBeGreaterThan(0.1)
  expect(plan.expectedProfit).toBeCloseTo(value, 5)
})
