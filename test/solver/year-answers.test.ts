import { describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { checkPortfolio } from '../../src/portfolio/check'
import { overviewOf } from '../../src/solver/overview'
import { planOf } from '../../src/solver/plan'
import { solverQueries, studyQueries } from '../../src/solver/queries'
import { loadCase, loadSample, randomYear, seeds, withTenders } from './portfolios'

const ask = (name, input) => ({ ...solverQueries, ...studyQueries })[name](input, noProgress)
const year = loadSample('year')
const withStream = (portfolio, fields) => ({
  ...portfolio,
  unadvertised: [{ ...portfolio.unadvertised[0], ...fields }],
})
const withCrew = (portfolio, fields) => ({ ...portfolio, crews: [{ ...portfolio.crews[0], ...fields }] })
const total = (values) => values.reduce((sum, value) => sum + value, 0)

/** The paths of the numbers in an answer that are NaN or endless. */
const brokenNumbers = (value, path = '') =>
  typeof value === 'number'
    ? Number.isFinite(value)
      ? []
      : [path]
    : Object.entries(value && typeof value === 'object' ? value : {}).flatMap(([key, own]) =>
        brokenNumbers(own, `${path}.${key}`),
      )

describe('work not yet advertised', () => {
  test('takes the advice from 11.7% to 16.8%, as one step of the build-up', () => {
    const { buildUp } = ask('solver.explain', { portfolio: loadCase('year/unadvertised'), tender: 'T1' })
    expect(buildUp.slice(-2)).toEqual([
      { step: 'crews', markup: expect.closeTo(0.117, 2) },
      { step: 'unadvertised', markup: expect.closeTo(0.168, 2) },
    ])
  })

  test('its hours and profit add up in the overview', () => {
    const { streams, load, jobProfit, capacityCost, expectedProfit } = overviewOf(year)
    expect(total(streams[0].hours)).toBeCloseTo(total(load[0].unadvertised), 6)
    expect((jobProfit - capacityCost) / expectedProfit).toBeCloseTo(1, 1)
  })

  test('with crews to spare, a stream earns its mean number of tenders times the profit of one', () => {
    const { perPeriod, sizes, ...typical } = year.unadvertised[0]
    const spare = { ...withCrew(year, { outsourcingRate: 0 }), bonding: undefined, tenders: [] }
    const one = planOf({ ...spare, unadvertised: [], tenders: [typical] }).expectedProfit
    // The jobs bid in the last four months have two thirds of their hours inside the calendar, a third, or none.
    const counted = [1, 1, 1, 1, 1, 1, 1, 1, 3700 / 5350, 1600 / 5350, 0, 0]
    const tenders =
      total(perPeriod.map((mean, period) => mean * counted[period])) * (total(sizes) / sizes.length)
    expect(planOf(spare).expectedProfit / (tenders * one)).toBeCloseTo(1, 5)
  })

  test('a thousand sizes are planned by bands of them, with no bound', () => {
    const evenly = (count) => withStream(year, { sizes: seeds(count).map((k) => 0.5 + (k - 0.5) / count) })
    const [few, many] = [planOf(evenly(10)), planOf(evenly(1000))]
    expect(few.upperBound).toBeGreaterThan(few.expectedProfit)
    expect(many.upperBound).toBeNull()
    expect(Math.abs(many.expectedProfit / few.expectedProfit - 1)).toBeLessThan(0.02)
  })

  test('the study of loss limits sets them on streams too', () => {
    const { points } = ask('study.lossLimits', {
      portfolio: { ...withCrew(year, { outsourcingRate: 0 }), tenders: [] },
    })
    expect(points[0].optimal.mean).toBeLessThan(0.9 * points.at(-1).optimal.mean)
  })
})

describe('bonding', () => {
  const listed = { ...year, unadvertised: undefined }

  test('a bid that exactly fills the limit fits, and one more dollar does not', () => {
    const adviceAt = (aggregate) => planOf({ ...listed, bonding: { aggregate } }).next[0]
    expect(adviceAt(2_540_000 + 1_240_000).price).toBeGreaterThan(0)
    expect(adviceAt(2_540_000 + 1_239_999)).toMatchObject({
      price: null,
      reason: 'declined-bonding',
      bondingShortfall: { limit: 'aggregate', over: expect.closeTo(1, 3) },
    })
  })

  test.each(['exact', 'approximate'])(
    'the %s method hands in only the bids of a day that fit together',
    (method) => {
      const portfolio = withTenders(listed, (_, at) => (at < 3 ? { bidDate: '2027-03-04' } : {}))
      const { next } = planOf(portfolio, { method })
      const bonded = total(next.map(({ price }, at) => (price === null ? 0 : portfolio.tenders[at].estimate)))
      const declined = next.findIndex(({ reason }) => reason === 'declined-bonding')
      expect(bonded).toBeLessThanOrEqual(3_960_000)
      expect(next[declined].bondingShortfall.over).toBeCloseTo(
        bonded + portfolio.tenders[declined].estimate - 3_960_000,
        2,
      )
    },
  )

  test('the tree declines a bid that an earlier win has left no room for', () => {
    const { won, lost } = ask('solver.tree', { portfolio: year, path: [], depth: 2 })
    expect(won.advice.bondingShortfall).toEqual({ limit: 'aggregate', over: expect.closeTo(130_000, 2) })
    expect(lost.advice.price).toBeGreaterThan(0)
  })

  test('a price of the user’s own is told which limit it breaks', () => {
    const quote = (bonding) =>
      ask('solver.quote', { portfolio: { ...listed, bonding }, tender: 'T1', price: 1.4e6 })
    expect([{ single: 1.3e6 }, { aggregate: 3e6 }, {}].map((bonding) => quote(bonding).breaks)).toEqual([
      'single-limit',
      'aggregate-limit',
      null,
    ])
  })
})

test('the chance of covering overhead counts the secured profit', () => {
  const coverChance = (overhead) => ask('solver.simulate', { portfolio: { ...year, overhead } }).coverChance
  const { median, q05 } = ask('solver.simulate', { portfolio: year })
  expect(coverChance(285_000 + median)).toBeCloseTo(0.5, 3)
  expect(coverChance(285_000 + q05)).toBeCloseTo(0.95, 3)
  expect(coverChance(undefined)).toBeUndefined()
})

const short = withStream(year, { perPeriod: [1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] })

test.each([
  ['streams and no tender', { ...short, tenders: [] }],
  ['a stream with no hours', withStream(short, { work: [] })],
  ['a stream with no arrivals', withStream(short, { perPeriod: 0 })],
  ['a stream too large to bond', withStream(short, { estimate: 5e7 })],
  ['a firm far over its limit', { ...short, bonding: { aggregate: 1 } }],
  [
    'no hours to spare and great caution',
    { ...withCrew(short, { outsourcingRate: 9000 }), riskTolerance: 20_000 },
  ],
  ['a random cautious year', randomYear(3, { count: 6, perDay: 3, streams: true, averse: true })],
])('every question has a finite answer with %s', (_, given) => {
  const portfolio = checkPortfolio(JSON.parse(JSON.stringify(given)))
  const overview = ask('solver.overview', { portfolio })
  const tender = overview.next[0]?.tender
  const questions = [
    'solver.tree',
    'study.strategies',
    ...(tender ? ['solver.explain', 'study.sensitivity'] : []),
  ]
  const answers = questions.map((name) => ask(name, { portfolio, tender, path: [], depth: 4, runs: 500 }))
  expect(brokenNumbers([overview, ...answers])).toEqual([])
})
