import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkPortfolio } from '../../src/portfolio/check'
import { InputError } from '../../src/feedback/problem'
import { noProgress } from '../../src/feedback/progress'
import { planOf } from '../../src/solver/plan'
import { solverQueries, studyQueries } from '../../src/solver/queries'
import { loadCase, randomPortfolio, withTenders } from './portfolios'

const contractor = loadCase('contractor-12')

function unfinite(value, path = '') {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [path]
  return value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, own]) => unfinite(own, `${path}.${key}`))
    : []
}

function answersFor(portfolio, queries) {
  const [tender] = planOf(portfolio).next
  const input = {
    portfolio,
    tender: tender?.tender,
    price: 2 * (portfolio.tenders[0]?.estimate ?? 1),
    path: [],
    depth: 3,
    runs: 50,
  }
  const asked = Object.entries(queries).filter(([name]) => tender || !/explain|quote|sensitivity/.test(name))
  return Object.fromEntries(asked.map(([name, query]) => [name, query(input, noProgress)]))
}

test.each([
  ['no tenders', { ...contractor, tenders: [] }],
  ['no rivals', withTenders(contractor, ({ rivals }) => ({ rivals: { ...rivals, meanCount: 0 } }))],
  ['no capacity', { ...contractor, crews: [{ ...contractor.crews[0], capacity: 0 }] }],
  ['no hours', withTenders(contractor, () => ({ work: [] }))],
  ['estimates from 1 to 10^12', withTenders(contractor, (_, at) => ({ estimate: 10 ** ((12 * at) / 11) }))],
  ['one allowed markup', withTenders(contractor, () => ({ markup: { min: 0.1, max: 0.1 } }))],
  ['hardly any tolerance of risk', { ...contractor, riskTolerance: 1 }],
])('every answer is finite with %s', (_, portfolio) => {
  const estimating = {
    budgetHours: 30,
    hourlyCost: 50,
    rough: { hours: 20, sd: 0.1 },
    careful: { hours: 60, sd: 0.05 },
  }
  expect(unfinite(answersFor({ ...portfolio, estimating }, { ...solverQueries, ...studyQueries }))).toEqual(
    [],
  )
})

test('the answer scales with the unit of money', () => {
  const plan = planOf(contractor)
  for (const scale of [1e-6, 1e6]) {
    const crews = [{ ...contractor.crews[0], outsourcingRate: 43 * scale }]
    const scaled = planOf({
      ...withTenders(contractor, ({ estimate }) => ({ estimate: estimate * scale })),
      crews,
    })
    expect(scaled.expectedProfit / scale).toBeCloseTo(plan.expectedProfit, 2)
    expect(scaled.next[0].markup).toBeCloseTo(plan.next[0].markup, 5)
  }
})

test('a vast tolerance of risk is indifference to it', () => {
  expect(planOf({ ...contractor, riskTolerance: 1e15 }).certaintyEquivalent).toBeCloseTo(
    planOf(contractor).expectedProfit,
    0,
  )
})

test('with no tenders, the plan is the cost of the work in hand', () => {
  const portfolio = { ...contractor, tenders: [], crews: [{ ...contractor.crews[0], capacity: 1000 }] }
  expect(planOf(portfolio)).toMatchObject({ expectedProfit: -43 * (482 + 235), exact: true, next: [] })
})

test('any valid extreme gives finite answers or a clear refusal', () => {
  const of = fc.constantFrom
  const tenderFields = fc.record(
    {
      estimate: of(1e-6, 1, 1e12, 1e15),
      estimateError: of(
        { kind: 'normal', mean: 0.01, sd: 0.005 },
        { kind: 'normal', mean: 100, sd: 1e-8 },
        { kind: 'lognormal', mean: 1, sd: 10 },
        { kind: 'scenarios', ratios: [0.01, 100], weights: [1e15, 1e-300] },
        { kind: 'three-point', low: 0.01, likely: 0.01, high: 100 },
        { kind: 'three-point', low: 1, likely: 1, high: 1 },
        { kind: 'three-point', low: 0.9, likely: 1.1, high: 1.1 },
      ),
      rivals: of(
        { kind: 'poisson-gamma', meanCount: 1000, meanRatio: 0.01, sdRatio: 10 },
        { kind: 'poisson-gamma', meanCount: 1000, meanRatio: 1.1, sdRatio: 1e-12 },
        { kind: 'poisson-gamma', meanCount: 1e-9, meanRatio: 100, sdRatio: 0.1 },
        { kind: 'curve', ratios: [0.01, 100], winChance: [1, 1] },
        { kind: 'curve', ratios: [0.5, 2], winChance: [0, 0] },
        { kind: 'curve', ratios: [1.1, 1.1000001], winChance: [1, 0] },
      ),
      markup: of({ min: -0.999999, max: 100 }, { min: 0, max: 1e-13 }, { min: 100, max: 100 }),
      valueAtRisk: fc.record({
        confidence: of(1e-12, 0.5, 1 - 1e-15),
        limit: of(-1e15, 0, 1e15),
        given: of('all', 'won'),
      }),
      ceiling: of(1e-9, 1e15),
      budget: fc.record({ mean: of(1e-9, 1e6, 1e15), sd: of(0, 1e15) }),
    },
    { requiredKeys: [] },
  )
  const extremes = fc.record({
    seed: fc.nat(1000),
    first: tenderFields,
    second: tenderFields,
    riskTolerance: of(undefined, 1e-6, 1e5, 1e15),
  })
  fc.assert(
    fc.property(extremes, ({ seed, first, second, riskTolerance }) => {
      const base = randomPortfolio(seed, { count: 3, mixed: true, perDay: 2 })
      const portfolio = checkPortfolio({
        ...withTenders(base, (_, at) => [first, second][at]),
        riskTolerance,
      })
      try {
        expect(
          unfinite([answersFor(portfolio, solverQueries), planOf(portfolio, { method: 'approximate' })]),
        ).toEqual([])
      } catch (error) {
        if (!(error instanceof InputError && /must be bid/.test(error.message))) throw error
      }
    }),
    { seed: 7, numRuns: 80 },
  )
})
