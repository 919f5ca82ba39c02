import { mean, range } from 'd3-array'
import { randomGamma, randomLcg } from 'd3-random'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fitCensoredRegression } from '../../src/history/fit/censored-regression'
import { Cholesky } from '../../src/history/fit/cholesky'
import { levelAt } from '../../src/history/fit/level-at'
import { KNOWING_NOTHING } from '../../src/history/fit/observation'
import { fitPoissonGamma } from '../../src/history/fit/poisson-gamma'
import { Scorecard, worstMiss } from '../../src/history/fit/scorecard'
import { tabulate } from '../../src/history/fit/tabulate'
import { constant, linear } from '../../src/history/fit/terms'
import { asked, marketOf } from './asking'
import { madeUpMarket, past } from './made-up'

const RATIOS = range(50, 201).map((percent) => percent / 100)
const gap = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])))

/** The independent answer: how often each price would have won, over many fresh draws. */
const shareWon = (results) => {
  const lowest = results.map(({ bids, estimate }) => Math.min(...bids.map(({ amount }) => amount)) / estimate)
  return RATIOS.map((ratio) => mean(lowest, (value) => Number(value > ratio)))
}
const correlated = ({ shared, normal }) => 0.1 + 0.1 * shared + 0.08 * normal()

test('the Cholesky factor solves a system worked by hand', () => {
  // [[4, 2], [2, 6]] x = [7, 16]
  const factor = new Cholesky([Float64Array.of(4), Float64Array.of(2, 6)])
  expect([...factor.solve(Float64Array.of(7, 16))]).toEqual([
    expect.closeTo(0.5, 12),
    expect.closeTo(2.5, 12),
  ])
  expect([...factor.inverse()[0]]).toEqual([expect.closeTo(0.3, 12), expect.closeTo(-0.1, 12)])
})

test.each(['seen', 'half seen', 'never seen'])(
  'the regression recovers a known line from values %s',
  (kind) => {
    const random = randomLcg(0.2)
    const cases = range(30_000).map(() => 2 * random() - 1)
    const responses = cases.map((x) => {
      const share = random()
      const value = 0.3 + 0.5 * x + (0.2 / 1.75) * Math.log(share / (1 - share))
      const bound = 1.6 * random() - 0.5
      const seen = kind === 'seen' || (kind === 'half seen' && value < bound)
      const censoring = seen ? 'seen' : value > bound ? 'above' : 'below'
      return { value: seen ? value : bound, censoring, weight: 1 }
    })
    const formula = { centre: [constant(0, 1), linear((x) => x, 1)], logSpread: [constant(-1, 1)] }
    const { at } = fitCensoredRegression(formula, cases, responses)
    expect(gap([at(0).centre, at(1).centre, at(0).spread], [0.3, 0.8, 0.2])).toBeLessThan(0.02)
  },
)

test('the scorecard agrees with a sum by hand', () => {
  const card = new Scorecard([0, 1])
  for (let copies = 0; copies < 10; copies++) {
    card.add([0.8, 0.4], 0.5)
    card.add([0.8, 0.2], -1)
  }
  expect(card.brier).toBeCloseTo((0.04 + 0.16 + 0.64 + 0.04) / 4)
  expect([worstMiss(card.byPrice), worstMiss(card.byChance)]).toEqual([
    expect.closeTo(0.3),
    expect.closeTo(0.4),
  ])
})

describe('the paper’s model', () => {
  const gamma = randomGamma.source(randomLcg(0.7))(100, 0.012)
  const market = marketOf(madeUpMarket(3000, () => Math.log(gamma()), { meanCount: 5 }))

  test('recovers the paper’s parameters', () => {
    const { meanCount, shape, scale } = fitPoissonGamma(market.observations)
    expect(meanCount).toBeCloseTo(5, 0.8)
    expect(Math.abs(shape - 100)).toBeLessThan(3)
    expect(shape * scale).toBeCloseTo(1.2, 2)
  })

  test('is the likeliest fit, and its curve is equation 14', () => {
    // With these bids the likelihood peaks at a shape of exactly 1, where log(mean) − mean(log) is Euler's constant.
    const level = Math.acosh(Math.exp(0.5772156649015329))
    const bids = [level, -level].map((level) => ({ rival: '', level }))
    const fitted = fitPoissonGamma([{ time: 0, size: 0, lowest: -level, bids }])
    expect(fitted.shape).toBeCloseTo(1, 9)
    const undercuts = 1 - Math.exp(-1.3 / Math.cosh(level))
    expect(fitted.curve({}).winChance([Math.log(1.3)])[0]).toBeCloseTo(Math.exp(-2 * undercuts), 8)
  })

  test('loses the back-test where bids move together', () => {
    const backTest = marketOf(madeUpMarket(800, correlated)).backTest(KNOWING_NOTHING)
    const miss = (name) => backTest.scores.find(({ model }) => model === name).worstMiss
    expect(miss('poisson-gamma')).toBeGreaterThan(2 * miss(backTest.chosen))
  })
})

describe('the chosen model finds', () => {
  const fresh = madeUpMarket(20_000, correlated, { seed: 0.9 })
  const market = marketOf(madeUpMarket(2500, correlated))

  test('the lowest bid’s distribution', () => {
    expect(gap(asked(market, {}).winChance(RATIOS), shareWon(fresh))).toBeLessThan(0.03)
  })

  test.each([1, 3, 7])('the effect of %i rivals', (rivalCount) => {
    const truth = shareWon(fresh.filter(({ bids }) => bids.length === rivalCount))
    expect(gap(asked(market, { rivalCount }).winChance(RATIOS), truth)).toBeLessThan(0.05)
  })

  test.each([-1.5, 1.5])('the effect of size %d', (at) => {
    const sized = marketOf(madeUpMarket(1500, (draw) => correlated(draw) - 0.07 * draw.size))
    const truth = shareWon(madeUpMarket(10_000, (draw) => correlated(draw) - 0.07 * at, { seed: 0.9 }))
    expect(gap(asked(sized, { estimate: 1e6 * Math.exp(at) }).winChance(RATIOS), truth)).toBeLessThan(0.06)
  })

  test('a market that has moved, in whatever order the results come', () => {
    const results = madeUpMarket(1000, (draw) => correlated(draw) - (draw.time < 0.7 ? 0.25 : 0))
    const forecast = asked(marketOf(results.toReversed()), {})
    expect(forecast.name).toBe('lowest-bid-latest')
    expect(gap(forecast.winChance(RATIOS), shareWon(fresh))).toBeLessThan(0.1)
    expect(gap(shareWon(results), shareWon(fresh))).toBeGreaterThan(0.4)
  })

  test('a keen rival, and trusts one bid far less than many', () => {
    const results = madeUpMarket(1000, (draw) => correlated(draw) - (draw.rival === 3 ? 0.15 : 0))
    results[900].bids.push({ bidder: 'Newcomer', amount: results[900].estimate * Math.exp(-0.05) })
    const named = marketOf(results)
    const [keen, once, unknown] = ['RIVAL 3', 'Newcomer', 'Nobody'].map(
      (name) => asked(named, { namedRivals: [name], rivalCount: 2 }).winChance([1])[0],
    )
    expect(unknown - keen).toBeGreaterThan(0.2)
    expect(unknown - once).toBeGreaterThan(0)
    expect(unknown - once).toBeLessThan((unknown - keen) / 4)
  })

  test('the truth when rivals’ prices are known only for tenders that we lost', () => {
    const results = madeUpMarket(1500, correlated).map((result, at) => {
      const ours = { bidder: 'Us', amount: result.estimate * (0.9 + (at % 9) * 0.05), ours: true }
      const won = result.bids.every(({ amount }) => amount > ours.amount)
      return { ...result, fared: won ? 'won' : 'lost', bids: won ? [ours] : [ours, ...result.bids] }
    })
    expect(gap(asked(marketOf(results), {}).winChance(RATIOS), shareWon(fresh))).toBeLessThan(0.04)
    const ignoringWins = marketOf(results.filter(({ fared }) => fared === 'lost'))
    expect(gap(asked(ignoringWins, {}).winChance(RATIOS), shareWon(fresh))).toBeGreaterThan(0.1)
  })
})

describe('with few results', () => {
  const width = (tenders) => {
    const { curve } = asked(marketOf(madeUpMarket(tenders, correlated)), {})
    const [low, high] = curve.band(levelAt(curve, 0.5))
    return high - low
  }

  test('none gives the defaults, and the band narrows as they come', () => {
    const forecast = asked(marketOf([]), {})
    expect([forecast.name, marketOf([]).backTest(KNOWING_NOTHING)]).toEqual(['defaults', null])
    expect(forecast.winChance([1.03])[0]).toBeCloseTo(0.5, 2)
    expect(width(0)).toBeGreaterThan(0.7)
    expect(width(5)).toBeGreaterThan(0.4)
    expect(width(1000)).toBeLessThan(0.1)
  })

  test('the 90% band holds the true chance about nine times in ten', () => {
    const [truth] = shareWon(madeUpMarket(20_000, correlated, { seed: 0.9 })).slice(55)
    const held = mean(range(200), (run) => {
      const forecast = asked(marketOf(madeUpMarket(12, correlated, { seed: (run + 0.5) / 200 })), {})
      const [low, high] = forecast.band(1.05)
      return Number(low < truth && truth < high)
    })
    expect(held).toBeGreaterThan(0.85)
  })
})

test('flagged bids and our own stay out, unless a flagged one is included', () => {
  const levels = (...bids) =>
    marketOf([{ ...past('A', null, 100, {}), bids }]).observations.map(({ lowest }) => Math.exp(lowest))
  const [rival, ours, flagged] = [
    { bidder: 'A', amount: 110 },
    { bidder: 'B', amount: 100, ours: true },
    { bidder: 'C', amount: 90, flag: 'non-responsive' },
  ]
  expect(levels(rival, ours, flagged)).toEqual([expect.closeTo(1.1)])
  expect(levels(rival, ours, { ...flagged, included: true })).toEqual([expect.closeTo(0.9)])
})

test('a stored curve leaves no chance at any price, unless there is no rival', () => {
  const market = marketOf(madeUpMarket(180, correlated))
  const last = (question) => tabulate(asked(market, question).curve).winChance.at(-1)
  expect([{}, { rivalCount: 1 }, { rivalCount: 0 }].map(last)).toEqual([0, 0, 1])
})

test('our bid alone is a win where the source lists only winners, and nothing where it lists only us', () => {
  const alone = { ...past('A', null, 100, {}), bids: [{ bidder: 'Us', amount: 130, ours: true }] }
  const winners = Array(30).fill(past('B', null, 100, { Alder: 110 }))
  expect(marketOf([...winners, alone]).observations.at(-1)).toMatchObject({
    censoring: 'above',
    lowest: expect.closeTo(Math.log(1.3)),
  })
  expect(marketOf(Array(40).fill(alone)).observations).toEqual([])
})

test('any history gives finite curves that fall with the price and with more rivals', () => {
  const estimate = fc.constantFrom(1, 5e4, 5e4, 3e6, 1e12, null)
  const ratio = fc.oneof(
    fc.constant(1),
    fc.double({ min: 0.7, max: 1.5, noNaN: true }),
    fc.constantFrom(1e-4, 2012),
  )
  const result = fc
    .tuple(
      estimate,
      fc.constantFrom(null, '2020-01-01', '2021-06-01', '2024-02-29'),
      fc.array(ratio, { maxLength: 5 }),
    )
    .map(([estimate, date, ratios]) =>
      past('T', date, estimate, Object.fromEntries(ratios.map((r, k) => [`R${k}`, r * (estimate ?? 1)]))),
    )
  const history = fc.oneof(
    fc.array(result, { maxLength: 60, size: 'max' }),
    result.map((one) => Array(40).fill(one)),
  )
  const falls = (values) => values.every((value, k) => value >= 0 && value <= (k ? values[k - 1] + 1e-12 : 1))

  const property = fc.property(history, estimate, (results, size) => {
    const market = marketOf(results)
    const question = { estimate: size ?? undefined }
    const byCount = [0, 1, 2, 3, 8, 1000].map((rivalCount) => asked(market, { ...question, rivalCount }))
    const forecasts = [
      ...byCount,
      asked(market, question),
      asked(market, { ...question, namedRivals: ['R0', 'R9'] }),
    ]
    const curves = forecasts.map((forecast) => forecast.winChance(RATIOS))
    expect(curves.every(falls)).toBe(true)
    expect(RATIOS.every((_, k) => falls(byCount.map((_, n) => curves[n][k])))).toBe(true)
    expect(Math.min(...curves[0])).toBe(1)
    for (const forecast of forecasts) {
      const { ratios, winChance } = tabulate(forecast.curve)
      expect(falls(winChance) && ratios.length > 1 && ratios.length === winChance.length).toBe(true)
      expect(ratios.every((ratio, k) => ratio > (k ? ratios[k - 1] : 0.0099) && ratio <= 100)).toBe(true)
      expect(falls(forecast.band(1).toReversed())).toBe(true)
    }
    expect(asked(marketOf(results), question).winChance(RATIOS)).toEqual(curves[6])
  })
  fc.assert(property, { seed: 11, numRuns: 120 })
})
