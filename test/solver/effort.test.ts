import { sum } from 'd3-array'
import { expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { planOf } from '../../src/solver/plan'
import { planEffort } from '../../src/solver/studies/effort'
import { loadCase, randomPortfolio, seeds, withTenders } from './portfolios'

const valueOf = (portfolio) => {
  const plan = planOf(portfolio)
  return plan.certaintyEquivalent ?? plan.expectedProfit
}

function bestByBruteForce(portfolio) {
  const { rough, careful, budgetHours, hourlyCost } = portfolio.estimating
  const hours = { none: 0, rough: rough.hours, careful: careful.hours }
  const all = portfolio.tenders.reduce(
    (heads, { mustBid }) =>
      heads.flatMap((head) =>
        Object.keys(hours)
          .slice(mustBid ? 1 : 0)
          .map((level) => [...head, level]),
      ),
    [[]],
  )
  const spent = (levels) => sum(levels, (level) => hours[level])
  const values = all
    .filter((levels) => spent(levels) <= budgetHours)
    .map(
      (levels) =>
        valueOf(withTenders(portfolio, (_, at) => ({ effort: levels[at] }))) - spent(levels) * hourlyCost,
    )
  return Math.max(...values)
}

test.each(seeds(8))('comes within one per cent of brute force on random portfolio %i', (seed) => {
  const count = seed < 3 ? 5 : 8
  const random = randomPortfolio(seed, { count, mixed: seed % 2 === 0, averse: seed === 5 })
  const estimating = {
    budgetHours: count * (20 + 4 * seed),
    hourlyCost: 60,
    rough: { hours: 20, sd: 0.1 },
    careful: { hours: 70, sd: 0.04 },
  }
  const portfolio = {
    ...withTenders(random, () => ({ submitted: undefined, outcome: undefined, mustBid: false })),
    estimating,
  }
  const [plan, best] = [planEffort(portfolio, noProgress), bestByBruteForce(portfolio)]
  expect(plan.exhaustive).toBe(count === 5)
  expect(plan.hours).toBeLessThanOrEqual(estimating.budgetHours)
  expect(plan.value).toBeGreaterThanOrEqual(best - 0.01 * Math.abs(best))
  expect(
    valueOf(withTenders(portfolio, (_, at) => ({ effort: plan.tenders[at].effort }))) - plan.cost,
  ).toBeCloseTo(plan.value, 3)
})

// With these levels, 250 hours spread evenly buy an accuracy of 0.1, or else five careful estimates.
const paper = (budgetHours) => ({
  ...loadCase('paper-equal'),
  estimating: {
    budgetHours,
    hourlyCost: 0,
    rough: { hours: 20, sd: 0.12 },
    careful: { hours: 30, sd: 0.08 },
  },
})

test("concentrating effort beats spreading it in the paper's example", () => {
  const plan = planEffort(paper(250), noProgress)
  expect(plan.tenders.filter(({ effort }) => effort === 'careful')).toHaveLength(5)
  expect(plan.value).toBeGreaterThanOrEqual(0.1322269 - 1e-5)
  expect(plan.evenSplit).toEqual({ hours: 250, value: expect.closeTo(0.1263562, 5) })
  expect(plan.value).toBeGreaterThan(plan.evenSplit.value)
})

test('a budget too small for the tenders that must be bid is an error at its field', () => {
  expect(() => planEffort(paper(150), noProgress)).toThrow(/estimating.budgetHours: is too small.*200 hours/)
})
