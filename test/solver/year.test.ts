import { describe, expect, test } from 'vitest'
import { isWave } from '../../src/solver/model/model'
import { Path } from '../../src/solver/paths'
import { planOf } from '../../src/solver/plan'
import { Random } from '../../src/solver/random'
import { simulate } from '../../src/solver/simulate'
import { solve } from '../../src/solver/solve'
import { realYear } from '../../bench/made-up'
import { bidPeriod, bondingRoom, bruteForce } from './brute-force'
import { randomYear, seeds, sumOfEstimates } from './portfolios'

const valueOf = (plan) => plan.certaintyEquivalent ?? plan.expectedProfit

const WAYS_OF_BIDDING = [
  { method: 'auto' },
  { method: 'approximate' },
  { strategy: { name: 'friedman' } },
  { strategy: { name: 'one-at-a-time' } },
  { strategy: { name: 'flat', markup: 0.03 } },
]

function expectSimulationAgrees(portfolio, options, seed) {
  const plan = planOf(portfolio, options)
  const [{ mean, standardError }] = simulate([solve(portfolio, options)], { runs: 8000, seed })
  const noise = Math.hypot(standardError, plan.standardError)
  expect(Math.abs(mean - plan.expectedProfit)).toBeLessThan(4 * noise + 1e-6 * sumOfEstimates(portfolio))
}

// Seed 74 wins a submitted bid that takes the firm over its limit.
describe.each([...seeds(14), 74])('random year %i, with chances, edges and bonding', (seed) => {
  const portfolio = randomYear(seed, { count: 5, perDay: 2, averse: seed % 3 === 0 })
  // The brute force's grid of markups leaves it this much short at most.
  const slack = 2e-6 * sumOfEstimates(portfolio)

  test('agrees with brute force, and no bound is below it', () => {
    const { value } = bruteForce(portfolio, 150)
    const [plan, approximate] = [planOf(portfolio), planOf(portfolio, { method: 'approximate' })]
    expect(Math.abs(valueOf(plan) - value)).toBeLessThan(slack)
    expect(valueOf(approximate)).toBeLessThan(value + slack)
    if (portfolio.riskTolerance) expect([plan.upperBound, approximate.upperBound]).toEqual([null, null])
    else expect(approximate.upperBound).toBeGreaterThanOrEqual(value)
  })

  test('the simulation agrees with each plan', () => {
    for (const options of WAYS_OF_BIDDING.filter(({ strategy }) => strategy?.name !== 'friedman'))
      expectSimulationAgrees(portfolio, options, seed)
  })
})

describe.each(seeds(15))('random year %i, with a stream too', (seed) => {
  const portfolio = randomYear(seed, { count: 3, periods: 4, streams: true, averse: seed % 3 === 0 })

  test('earns nearly what brute force does, and its bound holds for the stream itself', () => {
    const { value } = bruteForce(portfolio, 150)
    const plan = planOf(portfolio)
    expect(Math.abs(valueOf(plan) - value)).toBeLessThan(
      4 * plan.standardError + 1e-4 * sumOfEstimates(portfolio),
    )
    if (portfolio.riskTolerance) expect(plan.upperBound).toBeNull()
    else expect(plan.upperBound).toBeGreaterThanOrEqual(value)
  })

  test('the simulation agrees with the plan', () => expectSimulationAgrees(portfolio, {}, seed))
})

/** Plays the policy, and checks every bid by the brute force's reading of the limits. Returns the least room left. */
function leastRoomLeft(portfolio, options, runs) {
  const { model, policy } = solve(portfolio, options)
  const path = new Path(model, policy)
  const random = new Random(1)
  const { single = Infinity } = portfolio.bonding
  let least = Infinity

  function handIn(bids, jobs, period) {
    const bonded = bids.filter(({ tender, markup }) => tender.bonded !== false && !Number.isNaN(markup))
    if (!bonded.length) return
    if (bonded.some(({ tender, markup }) => (1 + markup) * tender.estimate > single + 0.001))
      least = -Infinity
    least = Math.min(
      least,
      bondingRoom(portfolio, jobs, period) - sumOfEstimates({ tenders: bonded.map(({ tender }) => tender) }),
    )
  }

  for (let run = 0; run < runs; run++) {
    const arrivals = []
    path.draw(random, model.risk, (arrival, { markup }, won) => arrivals.push({ arrival, markup, won }))
    const jobs = portfolio.tenders.filter(({ outcome }) => outcome?.result === 'won')
    let undecided = portfolio.tenders.filter(({ outcome, submitted }) => submitted && !outcome)
    for (const step of model.sequence) {
      if (isWave(step)) {
        for (const { arrival, markup, won } of arrivals.filter((own) => own.arrival.period === step.period)) {
          handIn([{ tender: arrival.tender, markup }], [...jobs, ...undecided], step.period + 1)
          if (won) jobs.push(arrival.tender)
        }
        continue
      }
      const day = model.days.find(({ first }) => first === step.first)
      if (!day) continue
      const lots = model.lots.slice(day.first, day.end)
      const bids = lots.map(({ tender, index }) => ({ tender, markup: path.bids[index].markup }))
      const period = bidPeriod(portfolio, lots.at(-1).tender)
      handIn(
        bids.filter(({ tender }) => !tender.submitted),
        [...jobs, ...undecided],
        period,
      )
      jobs.push(...lots.filter(({ index }) => path.position.won[index]).map(({ tender }) => tender))
      undecided = []
    }
  }
  return least
}

describe.each(WAYS_OF_BIDDING)('no bid passes a bonding limit with %j', (options) => {
  test('on random years with up to four bids a day', () => {
    const rooms = seeds(60).map((seed) => {
      const shape = { count: 9, perDay: 1 + (seed % 4), streams: seed % 2 === 0, averse: seed % 5 === 0 }
      return leastRoomLeft(randomYear(seed, shape), options, 60)
    })
    expect(rooms.filter((room) => room < -0.001)).toEqual([])
    // The limits are really tested.
    expect(rooms.filter((room) => room < 1e5).length).toBeGreaterThan(10)
  })

  test('on a full year with three streams', () => {
    const room = leastRoomLeft(realYear(8), options, 30)
    expect(room).toBeGreaterThanOrEqual(0)
    expect(room).toBeLessThan(1e5)
  })
})
