import { describe, expect, test } from 'vitest'
import { errorDistribution, withSpread } from '../../src/solver/curves/estimate-error'
import { bidTermsOf } from '../../src/solver/model/bid-terms'
import { overviewOf } from '../../src/solver/overview'
import { planOf } from '../../src/solver/plan'
import { Random } from '../../src/solver/random'
import { loadCase } from './portfolios'
import { scenariosOf, winChance } from './reference'

const RUNS = 100_000
const ERRORS = [
  { kind: 'normal', mean: 1.02, sd: 0.06 },
  { kind: 'lognormal', mean: 0.97, sd: 0.06 },
  { kind: 'three-point', low: 0.92, likely: 1, high: 1.2 },
  { kind: 'scenarios', ratios: [1, 0.84, 0.93, 0.97, 1.03, 1.08], weights: [14, 1, 4, 9, 8, 3] },
]

const alone = (fields) => {
  const portfolio = loadCase('contractor-12')
  return {
    ...portfolio,
    committed: [],
    tenders: [{ ...portfolio.tenders[0], estimate: 1e6, work: [], ...fields }],
  }
}
const termsOf = (fields) => bidTermsOf(alone(fields), alone(fields).tenders[0], { name: 'optimal' })

/** Pairs of our estimate and the price to beat, both as ratios to the true cost. */
function drawsOf({ real }) {
  const random = new Random(5)
  return Array.from({ length: RUNS }, () => [real.error.draw(random), real.competition.draw(random)])
}
const shareOf = (list, holds) => list.filter(holds).length / list.length

test.each([
  [0.3, 1.2, 0.005],
  [40, 1.3, 0.1],
  [900, 1.6, 0.15],
  [3, 1.2, 0.9],
  [3, 1.2, 2.5],
])(
  'equation 14 holds for %f rivals at %f ± %f, as tabulated and as drawn',
  (meanCount, meanRatio, sdRatio) => {
    const rivals = { kind: 'poisson-gamma', meanCount, meanRatio, sdRatio }
    const terms = termsOf({ rivals, estimateError: { kind: 'normal', mean: 1, sd: 0 } })
    const draws = drawsOf(terms)
    for (const price of [0.3, 0.9, 1.05, 1.15, 1.195, 1.21, 1.5]) {
      const chance = winChance({ rivals }, 1, price)
      expect(terms.real.at(price - 1).chance).toBeCloseTo(chance, 5)
      expect(Math.abs(shareOf(draws, ([, lowest]) => price < lowest) - chance)).toBeLessThan(0.006)
    }
  },
)

test('normal draws have the right tails', () => {
  const random = new Random(3)
  const draws = Array.from({ length: 1_000_000 }, () => random.normal())
  for (const [z, below] of [
    [-3.6, 1.591e-4],
    [-2, 0.02275],
    [0.3, 0.61791],
    [3, 0.99865],
  ]) {
    expect(Math.abs(shareOf(draws, (draw) => draw < z) - below)).toBeLessThan(
      4 * Math.sqrt((below * (1 - below)) / 1e6),
    )
  }
})

describe.each(ERRORS)('a $kind error', (estimateError) => {
  test('has the quantiles of its definition', () => {
    for (const p of [0.01, 0.05, 0.5, 0.9]) {
      expect(errorDistribution(estimateError).quantile(p)).toBeCloseTo(
        scenariosOf(estimateError).quantile(p),
        7,
      )
    }
  })

  test('keeps its bias when its spread is changed', () => {
    const [before, after] = [estimateError, withSpread(estimateError, 0.03)].map(errorDistribution)
    expect(after.mean).toBeCloseTo(before.mean, 9)
    expect(after.sd).toBeCloseTo(0.03, 2)
  })

  test('keeps a loss limit on won jobs, and no higher than it must', () => {
    const fields = {
      estimateError,
      valueAtRisk: { confidence: 0.97, limit: -20_000, given: 'won' },
      markup: { min: 0, max: 0.6 },
    }
    const terms = termsOf(fields)
    const draws = drawsOf(terms)
    const breaches = (markup) =>
      shareOf(
        draws.filter(([ratio, lowest]) => (1 + markup) * ratio < lowest),
        ([ratio]) => ((1 + markup) * ratio - 1) * terms.cost < 20_000,
      )
    const [advice] = planOf(alone(fields)).next
    expect(advice.reason).toBe('at-loss-limit')
    expect(breaches(advice.markup)).toBeLessThan(0.035)
    expect(breaches(advice.markup - 0.01)).toBeGreaterThan(0.03)
  })

  const ratios = Array.from({ length: 151 }, (_, k) => 0.5 + k / 100)
  const logistic = (centre, width) => (ratio) => 1 / (1 + (ratio / centre) ** (1 / width))
  test.each([
    ['bell-shaped', logistic(1.02, 0.06)],
    ['long-tailed', (ratio) => 0.7 * logistic(0.98, 0.045)(ratio) + 0.3 * logistic(1.05, 0.16)(ratio)],
    ['sometimes unopposed', (ratio) => 0.1 + 0.9 * logistic(1, 0.07)(ratio)],
  ])('is not counted twice: the simulated model reproduces a %s curve', (_, observed) => {
    const fields = { estimateError, rivals: { kind: 'curve', ratios, winChance: ratios.map(observed) } }
    const draws = drawsOf(termsOf(fields))
    for (let ratio = 0.7; ratio <= 1.5; ratio += 0.02) {
      expect(
        Math.abs(shareOf(draws, ([estimate, lowest]) => ratio * estimate < lowest) - observed(ratio)),
      ).toBeLessThan(0.02)
    }
    expect(overviewOf(alone(fields)).warnings).toEqual([])
  })

  test('brings a warning when it is wider than the history allows', () => {
    const rivals = { kind: 'curve', ratios, winChance: ratios.map(logistic(1.1, 0.012)) }
    expect(overviewOf(alone({ estimateError, rivals })).warnings[0].message).toMatch(
      /looser than the bid history allows/,
    )
  })
})

test("a scenario's quantile is the first whose cumulative weight exceeds p", () => {
  const error = errorDistribution({ kind: 'scenarios', ratios: [1.1, 0.8, 0.9, 1], weights: [4, 1, 1, 4] })
  expect([1 - 0.95, 1 - 0.9, 1 - 0.8].map(error.quantile)).toEqual([0.8, 0.9, 1])
})

describe('limits on the price', () => {
  const adviceFor = (fields) => planOf(alone(fields)).next[0]

  test('a published ceiling caps it', () => {
    expect(adviceFor({ ceiling: 1_090_000 })).toMatchObject({ price: 1_090_000, reason: 'at-ceiling' })
    expect(adviceFor({ ceiling: 990_000 })).toMatchObject({ markup: null, reason: 'declined-ceiling' })
  })

  test('a likely winner at the highest markup is a sharp price, not a long shot', () => {
    expect(adviceFor({ markup: { min: 0, max: 0.08 } })).toMatchObject({ markup: 0.08, reason: 'held-down' })
  })

  test('an unpublished budget ends the windfall of bidding unopposed', () => {
    const rivals = { kind: 'poisson-gamma', meanCount: 0, meanRatio: 1.2, sdRatio: 0.1 }
    expect(adviceFor({ rivals })).toMatchObject({ markup: 0.35, winChance: expect.closeTo(1, 8) })
    expect(adviceFor({ rivals, budget: { mean: 1.2e6, sd: 0 } }).markup).toBeLessThan(0.2)
  })

  test('a loss limit beyond the highest markup declines, or with mustBid is an error', () => {
    const valueAtRisk = { confidence: 0.95, limit: -400_000 }
    expect(adviceFor({ valueAtRisk })).toMatchObject({ markup: null, reason: 'declined-loss-limit' })
    expect(() => adviceFor({ valueAtRisk, mustBid: true })).toThrow(
      /tender T1 .*valueAtRisk: the loss limit needs a markup of 55\.3%/,
    )
  })
})

test('an edit to one tender leaves the curves of the others as they were', () => {
  const portfolio = loadCase('contractor-12')
  const offers = (own) => own.tenders.map((tender) => bidTermsOf(own, tender, { name: 'optimal' }).offer)
  const edited = structuredClone(portfolio)
  edited.tenders[3].rivals.meanCount++
  const before = offers(portfolio)
  expect(offers(edited).flatMap((offer, at) => (offer === before[at] ? [] : [at]))).toEqual([3])
})
