import { describe, expect, test } from 'vitest'
import { onLettingDays, tightSeason } from '../../bench/made-up'
import { sliding, withCrewsAndDays } from '../../bench/portfolios'
import { layoutOf } from '../../src/solver/exact/layout'
import { modelOf } from '../../src/solver/model/model'
import { planOf } from '../../src/solver/plan'
import { Position } from '../../src/solver/position'
import { simulate } from '../../src/solver/simulate'
import { solve } from '../../src/solver/solve'
import { loadCase, randomPortfolio, seeds, sumOfEstimates, withTenders } from './portfolios'

const layoutFor = (portfolio) => {
  const model = modelOf(portfolio, { name: 'optimal' })
  return layoutOf(model, model.stages)
}

/** Every outcome, with no forgetting, no tables and no pruning. */
function everyOutcome(portfolio) {
  const model = modelOf(portfolio, { name: 'optimal' })
  const position = new Position(model)
  const value = (at) => {
    if (at === model.lots.length) return -position.finalCost()
    const { offer, cost } = model.lots[at]
    const lost = value(at + 1)
    return lost + cost * offer.gain((position.supposing(at, () => value(at + 1)) - lost) / cost)
  }
  return value(0)
}

function expectSimulationAgrees(portfolio, options = {}, runs = 10_000) {
  const plan = planOf(portfolio, options)
  const [{ mean, standardError }] = simulate([solve(portfolio, options)], { runs })
  expect(Math.abs(mean - plan.expectedProfit)).toBeLessThan(4 * Math.hypot(standardError, plan.standardError))
  return plan
}

describe('the exact method', () => {
  test.each(seeds(8))('tables and the pruned search agree with trying every outcome, seed %i', (seed) => {
    const mixed = randomPortfolio(seed, {
      count: 21,
      mixed: true,
      averse: seed % 4 === 0,
      periods: seed % 2 ? 2 : 5,
    })
    const portfolio = withTenders(mixed, (_, at) => ({
      submitted: undefined,
      outcome: at < 3 ? { result: 'lost' } : undefined,
    }))
    const plan = planOf(portfolio)
    expect(plan.exact).toBe(true)
    const miss = (plan.certaintyEquivalent ?? plan.expectedProfit) - everyOutcome(portfolio)
    expect(Math.abs(miss)).toBeLessThan(1e-7 * sumOfEstimates(portfolio))
  })

  test('holds at most 19 of a staggered hundred at once, the one being bid included', () => {
    expect(layoutFor(loadCase('staggered-100')).width + 1).toBe(19)
  })

  test.each(['dense-24', 'staggered-100'])('its policy earns its value on %s', (name) => {
    expectSimulationAgrees(loadCase(name))
  })

  test('is exact at width 24, and still simulates where its tables are too large to keep', () => {
    const portfolio = sliding(loadCase('season-60'), 38, 24)
    expect(layoutFor(portfolio).width).toBe(24)
    const solution = solve(portfolio)
    const [{ mean, standardError }] = simulate([solution], { runs: 3000 })
    const { value, exact } = solution.worth()
    expect(exact).toBe(true)
    expect(Math.abs(mean - value)).toBeLessThan(4 * standardError)
    expect(planOf(portfolio, { method: 'approximate' }).upperBound).toBeGreaterThan(value)
  })

  test('refuses, when forced, a portfolio that is too wide', () => {
    expect(() => planOf(loadCase('season-60'), { method: 'exact' })).toThrow(
      /too wide to solve exactly: 5\d of its/,
    )
  })

  test('can be cancelled, and reports progress that only rises', () => {
    const reports = []
    planOf(loadCase('staggered-100'), {}, (done) => reports.push(done))
    expect(reports.every((done, k) => done <= 1 && done >= (reports[k - 1] ?? 0) - 1e-9)).toBe(true)
    const cancel = (done) => {
      if (done > 0.3) throw new Error('cancelled')
    }
    expect(() => planOf(loadCase('staggered-100'), {}, cancel)).toThrow('cancelled')
  })
})

describe('the approximate method', () => {
  test.each(['contractor-12', 'dense-24', 'staggered-60', 'staggered-100', 'paper-equal'])(
    'loses at most a quarter of a per cent on %s',
    (name) => {
      const best = planOf(loadCase(name)).expectedProfit
      const plan = expectSimulationAgrees(loadCase(name), { method: 'approximate' })
      expect(plan.exact).toBe(false)
      expect(plan.expectedProfit).toBeGreaterThan(0.9975 * best)
      expect(plan.upperBound).toBeGreaterThanOrEqual(best)
    },
  )

  test.each(['season-60', 'wide-300'])(
    'takes over by itself on %s, within five per cent of its bound',
    (name) => {
      const plan = expectSimulationAgrees(loadCase(name), {}, 3000)
      expect(plan.exact).toBe(false)
      expect(plan.expectedProfit).toBeGreaterThan(0.95 * plan.upperBound)
      expect({ ...planOf(loadCase(name)), seconds: 0 }).toEqual({ ...plan, seconds: 0 })
    },
  )

  test.each(['dear-hours-60', 'no-spare-hours-60', 'bonding-60'])(
    'loses at most half a per cent on %s, within a tenth of its bound',
    (name) => {
      const portfolio = loadCase(`year/${name}`)
      const best = planOf(portfolio).expectedProfit
      const plan = expectSimulationAgrees(portfolio, { method: 'approximate' })
      expect(plan.expectedProfit).toBeGreaterThan(0.995 * best)
      expect(plan.upperBound).toBeGreaterThanOrEqual(best)
      expect(plan.gap).toBeLessThan(0.1)
    },
  )

  test.each([
    ['three bids a day', onLettingDays(tightSeason(3, { dearness: 200 }), 30, 3)],
    ['nine bids a day', onLettingDays(tightSeason(1, { dearness: 200 }), 18, 9)],
    ['bonding and three bids a day', onLettingDays(tightSeason(23, { dearness: 20, bonded: true }), 30, 3)],
    ['risk aversion', { ...tightSeason(2, { dearness: 20 }), riskTolerance: 150_000 }],
  ])('loses at most 2.5%% with dear hours and %s', (_, portfolio) => {
    const [best, plan] = ['exact', 'approximate'].map((method) => solve(portfolio, { method }).worth())
    expect(plan.value).toBeGreaterThan(0.975 * best.value)
  })

  test('never gives a bound below the exact value', () => {
    for (const seed of seeds(150)) {
      const portfolio = randomPortfolio(seed, {
        count: 2 + (seed % 9),
        mixed: seed % 2 === 0,
        periods: 2 + (seed % 5),
      })
      const { upperBound } = planOf(portfolio, { method: 'approximate' })
      expect(upperBound, `seed ${seed}`).toBeGreaterThanOrEqual(planOf(portfolio).expectedProfit)
    }
  })

  test('values a risk-averse policy by its certainty equivalent, and gives no bound', () => {
    const portfolio = { ...loadCase('staggered-60'), riskTolerance: 600_000 }
    const [best, plan] = [planOf(portfolio), expectSimulationAgrees(portfolio, { method: 'approximate' })]
    expect(plan.upperBound).toBeNull()
    expect(Math.abs(plan.certaintyEquivalent / best.certaintyEquivalent - 1)).toBeLessThan(0.0025)
    expect(plan.certaintyEquivalent).toBeLessThan(plan.expectedProfit)
  })
})

describe('same-day bids', () => {
  const oneDay = (name, count) =>
    withTenders(loadCase(name), (_, at) => (at < count ? { bidDate: '2027-01-05' } : {}))

  test('twenty on one day are priced together, under the bound of bidding them in turn', () => {
    const portfolio = oneDay('dense-24', 20)
    portfolio.tenders.length = 20
    const plan = expectSimulationAgrees(portfolio)
    const inTurn = planOf(withTenders(portfolio, () => ({ bidDate: undefined }))).expectedProfit
    expect(plan.next).toHaveLength(20)
    expect(plan.exact).toBe(false)
    expect(plan.expectedProfit).toBeLessThan(inTurn)
    expect(plan.upperBound / inTurn).toBeCloseTo(1, 3)
    expect(planOf(portfolio, { method: 'approximate' }).expectedProfit / plan.expectedProfit).toBeCloseTo(
      1,
      2,
    )
  })

  test('a wide season with three crews and ten a day earns what it says', () => {
    const plan = expectSimulationAgrees(withCrewsAndDays(loadCase('season-60')), {}, 4000)
    expect(plan.next).toHaveLength(10)
    expect(plan.upperBound).toBeGreaterThan(plan.expectedProfit)
  })

  test('tenders of one date are bid at once even with an undated one between them', () => {
    const portfolio = withTenders(loadCase('contractor-12'), (_, at) =>
      at === 0 || at === 2 ? { bidDate: '2027-01-05' } : {},
    )
    expect(planOf(portfolio).next.map(({ tender }) => tender)).toEqual(['T1', 'T3'])
  })

  test('the next bid is priced between its prices for a submitted bid won and lost', () => {
    const first = (fields) => withTenders(loadCase('contractor-12'), (_, at) => (at ? {} : fields))
    const [lost, pending, won] = [
      { outcome: { result: 'lost' } },
      { submitted: { price: 1_100_000 } },
      { outcome: { result: 'won' } },
    ].map((fields) => planOf(first(fields)).next[0])
    expect(pending.tender).toBe('T2')
    expect(pending.costOfWinning).toBeGreaterThan(lost.costOfWinning)
    expect(pending.costOfWinning).toBeLessThan(won.costOfWinning)
  })
})
