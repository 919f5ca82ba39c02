import { deviation, mean, range, sum } from 'd3-array'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { circumstancesOf } from '../../src/history/fit/forecast'
import { tabulate } from '../../src/history/fit/tabulate'
import { bestMarkup } from '../../src/history/replay/advise'
import { replay } from '../../src/history/replay/replay'
import { asked, firmOf } from './asking'
import { asLogged, lowestRival, madeUpFirm } from './made-up-firm'
import { advisedBySolver } from './solver-advice'

const replayed = (results, options = {}, progress = noProgress) =>
  replay(results, { usualMarkup: null, accuracy: 0.05, withoutOwnerEstimate: false, ...options }, progress)

const unlabelled = (result) => ({ ...result, client: undefined, workType: undefined, region: undefined })

test.each([
  [0.05, undefined],
  [0, undefined],
  [0.05, 1.45e6],
  [0.03, 1e6],
])(
  'the advice is the solver’s, at an accuracy of %d and an owner’s estimate of %s',
  (accuracy, ownerEstimate) => {
    const firm = firmOf(madeUpFirm(600))
    const tender = { estimate: 1e6, ownerEstimate }
    const { curve, knows } = asked(firm, tender)
    const ownerGap = firm.ownerGap(circumstancesOf(tender, 1e6), knows)
    const rivals = { kind: 'curve', ...tabulate(curve), ownerGap }
    const markup = bestMarkup(curve, accuracy, 0.35, ownerGap)
    // The peak is flat, so what counts is the profit that the solver sees at our markup.
    const [best, ours] = [undefined, { min: markup, max: markup }].map((range) =>
      advisedBySolver(rivals, accuracy, range),
    )
    expect(Math.abs(markup - best.markup)).toBeLessThan(0.01)
    expect(ours.expectedProfit / best.expectedProfit).toBeGreaterThan(0.995)
  },
)

test('changing any result on or after a day changes no advice up to that day', () => {
  // Every third tender is the market's alone, and some have only the winner's price.
  const results = madeUpFirm(90).map((tender, at) => {
    const bids = tender.bids.slice(Number(at % 3 === 0), at % 7 ? undefined : 2)
    return { ...tender, region: undefined, ourEstimate: undefined, bids }
  })
  const adviceUpTo = (from, day) =>
    replayed(from, { usualMarkup: 0.1 })
      .tenders.filter(({ date }) => date <= day)
      .map(({ id, advice, winChance }) => [id, advice, winChance])
  const unchanged = adviceUpTo(results, results.at(-1).date)
  const factors = fc.array(fc.double({ min: 0.5, max: 2, noNaN: true }), { minLength: 1, maxLength: 9 })
  const property = fc.property(fc.integer({ min: 36, max: 86 }), factors, (at, factors) => {
    const day = results[at].date
    const changed = results.map((result, k) => {
      if (result.date < day) return result
      const factor = factors[k % factors.length]
      const ours = result.bids.filter(({ ours }) => ours)
      const rivals = factors
        .slice(k % 3)
        .map((each, n) => ({ bidder: `New ${n}`, amount: each * result.cost }))
      if (result.date === day) return { ...result, bids: [...ours, ...rivals] }
      const bids = [...ours.map((bid) => ({ ...bid, amount: factor * bid.amount })), ...rivals]
      return { ...result, estimate: result.estimate / factor, client: 'Another', bids }
    })
    const advice = adviceUpTo(changed, day)
    expect(advice.length).toBeGreaterThan(0)
    expect(advice).toEqual(unchanged.slice(0, advice.length))
    expect(advice.at(-1)[0]).toBe(results.findLast(({ date }) => date === day).id)
  })
  fc.assert(property, { seed: 4, numRuns: 12 })
})

describe('the rows', () => {
  const results = madeUpFirm(400, { markup: () => 0.01 })
  const answer = replayed(results.toReversed())

  test('start on the day after our twentieth bid, and add up by hand', () => {
    const expected = results.filter(({ date }) => date > results[19].date)
    expect(answer.tenders.map(({ id }) => id).sort()).toEqual(expected.map(({ id }) => id).sort())
    const rows = answer.tenders.map(({ id, advice }) => {
      const tender = results.find((result) => result.id === id)
      const profitAt = (price) =>
        price !== null && price < lowestRival(tender) ? price - tender.ourEstimate : 0
      return { actualProfit: profitAt(tender.bids[0].amount), advisedProfit: profitAt(advice) }
    })
    const differences = rows.map((row) => row.advisedProfit - row.actualProfit)
    expect(answer.tenders).toMatchObject(rows)
    expect(answer.advisedProfit - answer.actualProfit).toBeCloseTo(sum(differences), 2)
    expect(answer.standardError).toBeCloseTo(deviation(differences) * Math.sqrt(rows.length), 2)
    expect(answer.running.at(-1)).toMatchObject({
      actual: answer.actualProfit,
      advised: answer.advisedProfit,
    })
  })

  test('show chances that came true, and that we bid too low', () => {
    expect(mean(answer.tenders, ({ winChance, won }) => winChance - won)).toBeCloseTo(0, 1)
    expect(answer.verdict).toBe('advice')
    expect(answer.tendencies.filter(({ by }) => by === 'client').map(({ lean }) => lean)).toEqual([
      'low',
      'low',
      'low',
    ])
  })

  test('leave the owner’s estimate of their own tender out when told to', () => {
    const moved = results
      .slice(0, 42)
      .map((result, at) => (at > 38 ? { ...result, estimate: 2 * result.estimate } : result))
    const last = (from, withoutOwnerEstimate) =>
      replayed(from, { withoutOwnerEstimate }).tenders.at(-1).advice
    expect(last(moved, true)).toBe(last(results.slice(0, 42), true))
    expect(last(moved, false)).toBeGreaterThan(last(results.slice(0, 42), false))
  })
})

test('a firm that already bids well is seldom told of a difference', () => {
  const answers = range(40).map((run) => {
    const results = madeUpFirm(70, { seed: (run + 0.5) / 40, markup: () => 0.11 })
    return replayed(results.map(unlabelled), { withoutOwnerEstimate: true })
  })
  expect(mean(answers, ({ actualProfit, advisedProfit }) => advisedProfit / actualProfit)).toBeCloseTo(1, 1)
  expect(mean(answers, ({ verdict }) => verdict !== 'unclear')).toBeLessThanOrEqual(0.05)
  expect(mean(answers, ({ tendencies }) => tendencies.some(({ lean }) => lean))).toBeLessThanOrEqual(0.05)
})

test('a log of wins and losses scores only what it can tell, and its range holds the truth', () => {
  const results = madeUpFirm(200, { markup: (random) => 0.04 + 0.12 * random() })
  const answer = replayed(results.map((tender) => asLogged(tender, false)))
  let difference = 0
  for (const { id, advice, estimate, ourBid, won, actualProfit, advisedProfit } of answer.tenders) {
    const truly = advice < lowestRival(results.find((result) => result.id === id)) ? advice - estimate : 0
    expect(advisedProfit).toBe((won ? advice <= ourBid : advice >= ourBid) ? truly : null)
    difference += truly - actualProfit
  }
  expect(answer.verdict).toBe('unknown')
  expect(difference).toBeGreaterThan(answer.differenceRange[0])
  expect(difference).toBeLessThan(answer.differenceRange[1])
})

test('another assumed markup gives what a whole replay with it gives', () => {
  const published = madeUpFirm(120).map((result) => ({ ...unlabelled(result), ourEstimate: undefined }))
  const { assumed } = replayed(published, { usualMarkup: 0.1 })
  expect(assumed.alternatives.map(({ markup }) => markup)).toEqual([0.05, 0.15])
  for (const { markup, actualProfit, advisedProfit } of assumed.alternatives) {
    const whole = replayed(published, { usualMarkup: markup })
    expect(actualProfit).toBeCloseTo(whole.actualProfit, 2)
    expect(advisedProfit / whole.advisedProfit).toBeCloseTo(1, 1)
  }
})

test('too few bids are refused with the reason, and progress can cancel', () => {
  const undated = madeUpFirm(30).map((result, at) => (at < 15 ? { ...result, date: null } : result))
  expect(() => replayed(undated)).toThrow(/with a date and an estimate: 15.*Without a date: 15/)
  const cancel = (done) => {
    if (done > 0.5) throw new Error('cancelled')
  }
  expect(() => replayed(madeUpFirm(60), {}, cancel)).toThrow('cancelled')
})
