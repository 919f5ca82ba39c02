import { sum } from 'd3-array'
import { describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { withResults } from '../../src/solver/model/results'
import { planOf } from '../../src/solver/plan'
import { solverQueries, studyQueries } from '../../src/solver/queries'
import { loadCase, loadSample, withTenders } from './portfolios'

const ask = (name, portfolio, input = {}) =>
  ({ ...solverQueries, ...studyQueries })[name]({ portfolio, ...input }, noProgress)

describe('the explanation', () => {
  test("builds up from the paper's given markup to the advice", () => {
    const portfolio = withResults(loadCase('paper-var'), [], ['T1'])
    const { buildUp, advice, lossLimitMarkup } = ask('solver.explain', portfolio, { tender: 'T2' })
    expect(buildUp.map(({ step }) => step)).toEqual(['competition', 'estimate-error', 'crews', 'loss-limit'])
    expect(buildUp[2].markup).toBeCloseTo(0.185, 2)
    expect(buildUp[3].markup).toBe(advice.markup)
    expect(lossLimitMarkup).toBeCloseTo(1 / (1 - 0.1644854) - 1, 6)
  })

  test.each(['contractor', 'crews', 'cautious', 'owners', 'ranges', 'season', 'letting-day'])(
    'agrees with quotes on %s',
    (name) => {
      const portfolio = loadSample(name)
      const { advice, breakEvenPrice, nearlyAsGood, profitSpread, curve, buildUp } = ask(
        'solver.explain',
        portfolio,
        { tender: 'T1' },
      )
      const quote = (price) => ask('solver.quote', portfolio, { tender: 'T1', price })
      const best = quote(advice.price)
      expect(best).toMatchObject({
        givesUp: expect.closeTo(0, 3),
        winChance: expect.closeTo(advice.winChance, 9),
        breaks: null,
      })
      expect(buildUp.at(-1).markup).toBeCloseTo(advice.markup, 5)
      expect(quote(breakEvenPrice).gain).toBeCloseTo(0, 2)
      expect(
        quote(portfolio.tenders[0].estimate * (1 + nearlyAsGood.within1[0])).givesUp / best.gain,
      ).toBeCloseTo(0.01, 5)
      expect(Math.max(...curve.map(({ gain }) => gain))).toBeCloseTo(best.gain, 3)
      expect(sum(profitSpread.ifWon)).toBeCloseTo(1, 4)
      expect(sum(profitSpread.ifWon.filter((_, k) => profitSpread.edges[k] < 0))).toBeCloseTo(
        advice.lossChanceIfWon,
        4,
      )
    },
  )

  test('a quote gives up what the plan loses with that price submitted', () => {
    const portfolio = loadCase('contractor-12')
    const { givesUp } = ask('solver.quote', portfolio, { tender: 'T1', price: 1_100_000 })
    const forced = withTenders(portfolio, (_, at) =>
      at ? {} : { markup: { min: 1_100_000 / 1_005_700 - 1, max: 1_100_000 / 1_005_700 - 1 }, mustBid: true },
    )
    expect(planOf(portfolio).expectedProfit - planOf(forced).expectedProfit).toBeCloseTo(givesUp, 0)
  })

  test('a saving shows as a negative cost, and an idle crew lowers the bid', () => {
    const portfolio = loadSample('crews')
    const { synergyCost, advice } = ask('solver.explain', portfolio, { tender: 'T1' })
    expect(synergyCost).toBeLessThan(-10_000)
    const busy = { ...portfolio, crews: portfolio.crews.map((crew) => ({ ...crew, idleRate: 0 })) }
    expect(planOf(busy).next[0].markup).toBeGreaterThan(advice.markup)
  })

  test("the tornado's bars are the advice for the changed input", () => {
    const portfolio = loadCase('contractor-12')
    const bars = ask('study.sensitivity', portfolio, { tender: 'T1' })
    const dearer = withTenders(portfolio, ({ rivals }, at) =>
      at ? {} : { rivals: { ...rivals, meanRatio: rivals.meanRatio * 1.03, sdRatio: rivals.sdRatio * 1.03 } },
    )
    const smaller = { ...portfolio, crews: [{ ...portfolio.crews[0], capacity: 2470 * 0.9 }] }
    for (const [input, side, changed] of [
      ["Rivals' prices", 'high', dearer],
      ['Crew capacity', 'low', smaller],
    ]) {
      const plan = planOf(changed)
      expect(bars.find((bar) => bar.input === input)[side]).toMatchObject({
        markup: expect.closeTo(plan.next[0].markup, 4),
        expectedProfit: expect.closeTo(plan.expectedProfit, 0),
      })
    }
  })
})

describe('the overview', () => {
  test('its parts add up to the expected profit', () => {
    const { expectedProfit, jobProfit, capacityCost, synergySaving } = ask(
      'solver.overview',
      loadSample('crews'),
    )
    expect(jobProfit - capacityCost + synergySaving).toBeCloseTo(expectedProfit, -1)
  })

  test("an hour's worth is what one more hour adds to the plan", () => {
    const portfolio = loadSample('crews')
    const { load, expectedProfit } = ask('solver.overview', portfolio)
    for (const period of [0, 3, 9]) {
      const larger = structuredClone(portfolio)
      larger.crews[1].capacity = load[1].capacity.with(period, load[1].capacity[period] + 0.5)
      expect(2 * (planOf(larger).expectedProfit - expectedProfit)).toBeCloseTo(load[1].hourValue[period], 1)
    }
  })

  test("the day's chance of overload is that of winning too much", () => {
    const paper = loadCase('paper-equal')
    const portfolio = withTenders(paper, (_, at) => (at < 2 ? { bidDate: '2027-01-05' } : {}))
    const { next, dayOverloadChance, dayWins } = ask('solver.overview', portfolio)
    expect(dayWins[2]).toBeCloseTo(next[0].winChance * next[1].winChance, 9)
    expect(dayOverloadChance).toBeCloseTo(dayWins[2], 3)
  })
})

test('the tree holds the advice for each run of results, from any root', () => {
  const portfolio = loadCase('contractor-12')
  const root = ask('solver.tree', portfolio, { path: [], depth: 4 })
  expect(root.won.lost.advice.markup).toBeCloseTo(
    planOf(withResults(portfolio, ['T1'], ['T2'])).next[0].markup,
    4,
  )
  expect(ask('solver.tree', portfolio, { path: [false, false], depth: 2 })).toEqual(root.lost.lost)
  expect(root.won.reachChance + root.lost.reachChance).toBeCloseTo(1, 12)
  expect(ask('solver.tree', portfolio, { path: Array(12).fill(false), depth: 1 })).toBeNull()
})

describe('the studies of risk', () => {
  test('the plan gains over each strategy what their computed values say', () => {
    const portfolio = loadCase('paper-equal')
    const { strategies, bestFlatMarkup } = ask('study.strategies', portfolio, { runs: 40_000 })
    const valueOf = (strategy) => planOf(portfolio, { strategy }).expectedProfit
    const flat = (markup) => valueOf({ name: 'flat', markup })
    const values = [0.1263562, 0.069, valueOf({ name: 'one-at-a-time' }), flat(bestFlatMarkup)]
    strategies.forEach(({ planGains, planGainsError, histogram }, k) => {
      expect(Math.abs(planGains - (values[0] - values[k]))).toBeLessThanOrEqual(4 * planGainsError)
      expect(histogram.edges).toEqual(strategies[0].histogram.edges)
      expect(sum(histogram.chances)).toBeCloseTo(1, 9)
    })
    expect(flat(bestFlatMarkup)).toBeGreaterThan(
      Math.max(flat(bestFlatMarkup - 0.005), flat(bestFlatMarkup + 0.005)),
    )
  })

  test('Figure 4: a limit of 0 rescues the given model and hardly moves ours', () => {
    const { points } = ask('study.lossLimits', loadCase('paper-equal'))
    const [none, zero] = [null, 0].map((share) => points.find(({ limitShare }) => limitShare === share))
    expect(none.friedman.q05).toBeCloseTo(-0.2, 1)
    expect(Math.abs(zero.friedman.q05 + 0.069)).toBeLessThan(0.01)
    expect(Math.abs(zero.optimal.mean - none.optimal.mean)).toBeLessThan(0.003)
  })

  test('caution trades expected profit for a narrower year', () => {
    const frontier = ask('study.riskFrontier', loadCase('risk-averse'))
    expect(frontier.filter(({ current }) => current).map(({ riskTolerance }) => riskTolerance)).toEqual([
      400_000,
    ])
    expect(frontier.at(-1).mean).toBeLessThan(frontier[0].mean)
    expect(frontier.at(-1).sd).toBeLessThan(frontier[0].sd)
    expect(frontier.at(-1).lossChance).toBeLessThan(frontier[0].lossChance)
  })
})
