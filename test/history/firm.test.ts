import { existsSync, readFileSync } from 'node:fs'
import { least, mean, range, sum } from 'd3-array'
import { describe, expect, test } from 'vitest'
import { noProgress } from '../../src/feedback/progress'
import { KNOWING_NOTHING } from '../../src/history/fit/observation'
import { possibleFields } from '../../src/history/fit/possible-fields'
import { History } from '../../src/history/history'
import { Predictor } from '../../src/history/predictor'
import { rivalCurve } from '../../src/portfolio/rival-curve'
import { asked, firmOf, marketOf } from './asking'
import { markedAsOurs } from './firm-trial'
import { asLogged, dayNumber, lowestRival, madeUpFirm, OUR_ERROR, shareWon } from './made-up-firm'
import { advisedBySolver } from './solver-advice'
import { readTenders } from './public-data'

const RATIOS = [0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.3]
const SEEDS = range(20).map((run) => (run + 0.5) / 20)
const miss = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])))
const truthWhere = (options) => shareWon(madeUpFirm(20_000, { seed: 0.9, ...options }), RATIOS)
const truth = truthWhere()
const notOurs = (tender) => ({
  ...tender,
  id: `M${tender.id}`,
  ourEstimate: undefined,
  bids: tender.bids.slice(1),
})
const predictorOf = (results, stated = {}) => {
  const data = { stamp: 's', bidders: [], distinct: [], statedOwnerRatio: null, usualMarkup: null }
  return new Predictor(new History({ ...data, results, ...stated }))
}

describe('a firm’s curve', () => {
  const cheaper = { seed: 0.5, shift: () => -0.1 }
  const market = madeUpFirm(1500, cheaper).map(notOurs)

  test('starts at the market’s, and moves to its own record as that grows', () => {
    const chances = (own) =>
      asked(firmOf([...market, ...madeUpFirm(own)], { stated: 1.15 }), {}).winChance(RATIOS)
    expect(miss(chances(0), truthWhere(cheaper))).toBeLessThan(0.06)
    expect(miss(chances(400), truth)).toBeLessThan(0.04)
    const [none, two, many] = [0, 2, 400].map((own) => chances(own)[3])
    expect(two).toBeGreaterThan(none)
    expect(two).toBeLessThan(many - 0.1)
  })

  test('takes our estimate from our bid where only the usual markup is known', () => {
    const results = madeUpFirm(200)
    const published = results.map((result) => ({ ...result, ourEstimate: undefined }))
    const chances = (from, markup) => asked(firmOf(from, { markup }), {}).winChance(RATIOS)
    expect(miss(chances(published, 0.1), chances(results, null))).toBeLessThan(1e-6)
    expect(() => predictorOf(published).curves([{}], noProgress)).toThrow('what markup you usually bid')
  })

  test('finds a client that differs, and keeps the difference in its spread where the client is not given', () => {
    const shift = ({ client }) => (client === 'Client 0' ? 0.15 : 0)
    const firm = firmOf(madeUpFirm(600, { shift }))
    const missOf = (tender, options) => miss(asked(firm, tender).winChance(RATIOS), truthWhere(options))
    expect(missOf({ client: ' CLIENT 0' }, { shift: () => 0.15 })).toBeLessThan(0.06)
    expect(missOf({ client: 'Client 1' })).toBeLessThan(0.06)
    expect(missOf({}, { shift })).toBeLessThan(0.05)
    expect(missOf({ client: 'Never met' }, { shift })).toBeLessThan(0.05)
  })

  test('is the same with its one rival named, where it never met another', () => {
    const results = madeUpFirm(300, { rivals: 1 }).map((tender) => ({
      ...tender,
      bids: [tender.bids[0], { ...tender.bids[1], bidder: 'Alder' }],
    }))
    for (const learnt of [firmOf(results), marketOf(results)]) {
      const [named, unnamed] = [{ namedRivals: ['Alder'] }, {}].map((tender) =>
        asked(learnt, tender).winChance(RATIOS),
      )
      expect(miss(named, unnamed)).toBeLessThan(0.02)
    }
  })

  test('follows a lasting change in prices', () => {
    const firm = firmOf(madeUpFirm(450, { shift: ({ time }) => (time < 0.7 ? 0.1 : 0) }))
    expect(miss(asked(firm, { date: dayNumber(1060) }).winChance(RATIOS), truth)).toBeLessThan(0.08)
  })

  test.each([30, 300])('of %i tenders loses under 1.5% by knowing things that do not matter', (tenders) => {
    const later = madeUpFirm(300, { seed: 0.9 })
    const brier = (known) =>
      mean(SEEDS.slice(0, 8), (seed) => {
        const firm = firmOf(madeUpFirm(tenders, { seed }))
        return mean(later, (tender) => {
          const chances = asked(firm, known(tender)).winChance(RATIOS)
          return mean(shareWon([tender], RATIOS), (won, k) => (won - chances[k]) ** 2)
        })
      })
    const labelled = ({ client, workType, region }) => ({
      client,
      workType,
      region,
      date: dayNumber(3 * tenders),
    })
    expect(brier(labelled) / brier(() => ({}))).toBeLessThan(1.015)
  })

  test('is stored as a valid curve, with moves that add up to its price at even odds', () => {
    const shift = ({ client }) => (client === 'Client 0' ? 0.15 : 0)
    const predictor = predictorOf([...market, ...madeUpFirm(300, { shift })])
    const request = {
      estimate: 2e6,
      ownerEstimate: 2.6e6,
      client: 'Client 0',
      planHolders: ['Rival 1', 'New'],
    }
    const { curve, landmarks, backTest } = predictor.predict(request, noProgress)
    const { baseRatio, moves, ownTenders, likeTenders } = rivalCurve.parse(curve).source
    const moveOf = (name) => moves.find(({ term }) => term === name).shift
    expect(baseRatio + sum(moves, ({ shift }) => shift)).toBeCloseTo(landmarks[1].ratio, 3)
    expect(moveOf('client')).toBeGreaterThan(0.08)
    expect(Math.min(moveOf('own-record'), moveOf('owner-estimate'), moveOf('rivals'))).toBeGreaterThan(0.01)
    const like = madeUpFirm(300).filter(
      (past) => past.client === 'Client 0' && Math.abs(Math.log2(past.ourEstimate / 2e6)) < 1,
    )
    expect([ownTenders, likeTenders, backTest.chosen]).toEqual([300, like.length, 'own-record'])
  })
})

test('the profit promised on won jobs is what they earn, also where our estimate lay far under the owner’s', () => {
  const predictor = predictorOf(madeUpFirm(2000))
  const later = madeUpFirm(40_000, { seed: 0.9 })
  const gapOf = ({ estimate, ourEstimate }) => Math.log(estimate / ourEstimate)
  for (const gap of [0, 0.14, 0.3]) {
    const [curve] = predictor.curves([{ estimate: 1e6, ownerEstimate: 1e6 * Math.exp(gap) }], noProgress)
    const { markup, winChance, expectedProfit } = advisedBySolver(curve, OUR_ERROR)
    const alike = later.filter((tender) => Math.abs(gapOf(tender) - gap) < 0.02)
    const won = alike.filter((tender) => (1 + markup) * tender.ourEstimate < lowestRival(tender))
    const earned = mean(won, ({ ourEstimate, cost }) => ((1 + markup) * ourEstimate - cost) / cost)
    expect.soft(Math.abs(expectedProfit / winChance / 1e6 - earned), `profit at ${gap}`).toBeLessThan(0.012)
    expect.soft(Math.abs(winChance - won.length / alike.length), `chance at ${gap}`).toBeLessThan(0.05)
  }
})

describe('a log of wins and losses', () => {
  const markup = (random) => 0.08 + 0.04 * random()
  const firms = (withWinningPrice) =>
    SEEDS.map((seed) =>
      firmOf(madeUpFirm(300, { seed, markup }).map((tender) => asLogged(tender, withWinningPrice))),
    )
  const [bare, priced] = [firms(false), firms(true)]
  const meanMiss = (from, k) =>
    mean(from, (firm) => Math.abs(asked(firm, {}).winChance(RATIOS)[k] - truth[k]))

  test('fixes the chance near our own prices, and does not collapse away from them', () => {
    expect(meanMiss(bare, 3)).toBeLessThan(0.04)
    expect(meanMiss(bare, 1)).toBeLessThan(0.1)
    // Winning prices show the curve below our own prices. Above them, it rests on the assumed shape.
    RATIOS.forEach((ratio, k) => expect(meanMiss(priced, k)).toBeLessThan(ratio <= 1.1 ? 0.04 : 0.06))
  })

  test('has a band that widens away from our prices, and narrows with the winning price', () => {
    const oddsWidth = (from, ratio) =>
      mean(from, (firm) =>
        asked(firm, {})
          .band(ratio)
          .map((chance) => Math.log(chance / (1 - chance)))
          .reduce((low, high) => high - low),
      )
    expect(oddsWidth(bare, 1)).toBeGreaterThan(2 * oddsWidth(bare, 1.1))
    expect(oddsWidth(bare, 1)).toBeGreaterThan(1.5 * oddsWidth(priced, 1))
    const holds = (firm) =>
      asked(firm, {})
        .band(1.1)
        .every((end, side) => end > truth[3] === !!side)
    expect(mean(bare, holds)).toBeGreaterThanOrEqual(0.8)
  })

  test('learns nothing from a bid that is still open', () => {
    const log = madeUpFirm(60, { markup }).map((tender) => asLogged(tender, true))
    const open = log.map((row, at) => (at < 50 ? row : { ...row, fared: undefined, bids: [row.bids[0]] }))
    expect(firmOf(open).own).toHaveLength(50)
  })

  test('is back-tested only at the prices that we bid', () => {
    const { tenders, calibration } = bare[0].backTest(KNOWING_NOTHING)
    expect(sum(calibration, ({ trials }) => trials)).toBeLessThanOrEqual(tenders)
  })

  const FOLDER = '../shared/bid-data/own-logs'
  test.skipIf(!existsSync(FOLDER))('gives the curve of the full public record', () => {
    for (const { file, winChance } of JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'))) {
      const results = markedAsOurs(readTenders(`own-logs/${file}`), 'Us')
      // A plain `bidpath fit` takes the log as a market, against its own estimates.
      const asMarket = marketOf(results.map((result) => ({ ...result, estimate: result.ourEstimate })))
      const curves = [firmOf(results), asMarket].map((learnt) => asked(learnt, {}))
      for (const [ratio, chance] of Object.entries(winChance)) {
        const most = file === 'won-or-lost.csv' && ratio !== '1.1' ? 0.15 : 0.06
        for (const curve of curves) {
          const [said] = curve.winChance([Number(ratio)])
          expect.soft(Math.abs(said - chance), `${file}, ${curve.name}, at ${ratio}`).toBeLessThan(most)
        }
      }
    }
  })
})

test('a list of winners says nothing of how many bid', () => {
  const results = madeUpFirm(500, { rivals: 6 })
  const winners = results.map((tender) => ({
    ...notOurs(tender),
    estimate: tender.ourEstimate,
    bids: [{ bidder: 'Winner', amount: lowestRival(tender) }],
  }))
  const six = asked(marketOf(winners), { rivalCount: 6 })
  expect(six.countIgnored).toBe(true)
  expect(miss(six.winChance(RATIOS), truthWhere({ rivals: 6 }))).toBeLessThan(0.06)
})

test('a list of winners with us among them is no record of our own, so the owners’ ratio is asked for', () => {
  const winners = madeUpFirm(200).map((tender) => ({
    ...tender,
    ourEstimate: undefined,
    bids: [least(tender.bids, ({ amount }) => amount)],
  }))
  expect(() => predictorOf(winners, { usualMarkup: 0.1 }).curves([{}], noProgress)).toThrow(
    'owners’ estimates',
  )
})

test('tabulations that were kept only after a loss do not make named rivals look keener', () => {
  const results = madeUpFirm(400).map((tender) =>
    tender.bids[0].amount < lowestRival(tender) ? asLogged(tender, false) : { ...tender, fared: 'lost' },
  )
  const namedRivals = ['Rival 0', 'Rival 5', 'Rival 10', 'Rival 3']
  expect(miss(asked(firmOf(results), { namedRivals }).winChance(RATIOS), truth)).toBeLessThan(0.06)
})

describe('plan holders', () => {
  const shift = ({ bidder }) => (bidder === 'Rival 3' ? -0.15 : 0)
  const results = madeUpFirm(400, { shift })
  const planHolders = range(8).map((k) => `Rival ${k}`)

  test('turn into fields with the chances that they were given, and at least one rival', () => {
    const chances = new Map(Object.entries({ sure: 1, even: 0.5, rare: 0.125, never: 0 }))
    const fields = possibleFields(chances, 0.5)
    const share = (value) =>
      sum(fields, (field) => field.weight * value(field)) / sum(fields, ({ weight }) => weight)
    for (const [name, chance] of chances)
      expect(share(({ named }) => named.includes(name))).toBeCloseTo(chance, 9)
    expect(share(({ named, count }) => count - named.length)).toBeCloseTo(0.5, 1)
    expect(
      possibleFields(chances, 0.5, 2).every(({ named }) => named.length === 2 && named.includes('sure')),
    ).toBe(true)
    expect(possibleFields(new Map([['never', 0]]), 0)).toEqual([{ named: [], count: 1, weight: 1 }])
  })

  test('lower the chance as a cheap rival grows likelier, in whatever order they are listed', () => {
    const firm = firmOf(results)
    const chanceWith = (chance, listed = planHolders) =>
      asked(firm, { planHolders: listed, bidChances: [{ name: 'rival 3', chance }] }).winChance([1.05])[0]
    expect(chanceWith(0) - chanceWith(1)).toBeGreaterThan(0.2)
    expect(chanceWith(0.5)).toBeCloseTo((chanceWith(0) + chanceWith(1)) / 2, 1)
    expect(chanceWith(0.5, planHolders.toReversed())).toBeCloseTo(chanceWith(0.5), 9)
  })

  test('are matched to known rivals, and a firm that always holds plans and never bids is learnt', () => {
    const listed = results.map((result) => ({
      ...result,
      planHolders: [...result.bids.slice(1).map(({ bidder }) => bidder), 'Quarry'],
    }))
    const request = { planHolders: ['RIVAL 3, Inc.', 'Quarry', 'Us'] }
    expect(predictorOf(listed).planHolders(request)).toMatchObject([
      { knownAs: 'Rival 3', chance: expect.closeTo(1, 1) },
      { bids: 0, chance: expect.closeTo(0, 1) },
      { us: true },
    ])
  })
})
