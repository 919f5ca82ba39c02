import { describe, expect, test } from 'vitest'
import { passes } from '../../src/history/filter'
import { estimateErrorOf } from '../../src/history/finished-jobs'
import { History } from '../../src/history/history'
import { Predictor } from '../../src/history/predictor'
import { readQuestions } from '../../src/history/questions-file'
import { likelySameBidders } from '../../src/history/spellings'
import { ourStanding, rivalStandings } from '../../src/history/standings'
import { noProgress } from '../../src/feedback/progress'
import { readPastedJobs } from '../../src/renderer/screens/rivals/pasted-jobs'
import { madeUpMarket, past } from './made-up'

const withUs = (result, amount, fared) => ({
  ...result,
  fared,
  bids: [...result.bids, { bidder: 'Us', amount, ours: true }],
})

test('standings agree with a count by hand', () => {
  const results = [
    withUs(past('A', null, 100, { Alder: 120, Birch: 110 }), 100),
    withUs(past('B', null, 200, { Alder: 180 }), 210),
    past('C', null, 100, { Alder: 100, Birch: 130 }),
    withUs(past('D', null, null, {}), 500, 'won'),
  ]
  expect(rivalStandings(results, ({ estimate }) => estimate)).toEqual([
    { name: 'Birch', bids: 2, lowest: 0, met: 1, beaten: 1, usualRatio: expect.closeTo(1.2) },
    { name: 'Alder', bids: 3, lowest: 2, met: 2, beaten: 1, usualRatio: 1 },
  ])
  expect(ourStanding(results)).toEqual({ bids: 3, won: 2, measured: 1, leftOnTable: 10, usualShareLeft: 0.1 })
})

test('a filter takes both its ends, and nothing that lacks the field', () => {
  const result = { ...past('A', '2026-03-01', 100, {}), client: 'The County' }
  const kept = [
    {},
    { from: '2026-03-01', to: '2026-03-01' },
    { minEstimate: 100, maxEstimate: 100 },
    { client: 'the county' },
  ]
  const dropped = [
    { from: '2026-03-02' },
    { to: '2026-02-28' },
    { minEstimate: 101 },
    { maxEstimate: 99 },
    { workType: 'Paving' },
  ]
  expect(kept.filter((filter) => passes(result, filter))).toEqual(kept)
  expect(dropped.filter((filter) => passes(result, filter))).toEqual([])
  expect(passes({ ...result, date: null }, { to: '2030-01-01' })).toBe(false)
})

test.each([
  ['Northfield Paving, Inc.', 'NORTHFIELD PAVING INCORPORATED', true],
  ['Béton Rivière', 'Beton Riviere SARL', true],
  ['Ash & Sons Const. Co.', 'Ash and Sons Construction', true],
  ['C. L. Trucking', 'CL Trucking LLC', true],
  ['Northfield Paving', 'Nrothfield Paving', true],
  ['AB Construction', 'AC Construction', false],
  ['Contractor 1001', 'Contractor 1002', false],
  ['Alder Paving', 'Alder Bridges', false],
])('%s and %s: suggested %s', (first, second, suggested) => {
  expect(likelySameBidders([first, 'Other', second])).toEqual(suggested ? [[first, second]] : [])
})

describe('the owner’s estimate and ours', () => {
  const published = madeUpMarket(300, ({ normal }) => 0.1 * normal())
  const predictor = (results, statedOwnerRatio = null) =>
    new Predictor(
      new History({ stamp: 's', results, bidders: [], distinct: [], statedOwnerRatio, usualMarkup: null }),
    )
  const evenOdds = (from) => from.predict({}, noProgress).landmarks[1].ratio

  test('no curve is handed out until the user says how they relate', () => {
    expect(() => predictor(published).curves([{}], noProgress)).toThrow('how the owners’ estimates compare')
    expect(evenOdds(predictor(published, 1.2)) / evenOdds(predictor(published, 1))).toBeCloseTo(1.2, 2)
  })

  test('it is learnt from tenders that have both', () => {
    const both = predictor(
      published.map((result, at) => (at < 5 ? { ...result, ourEstimate: result.estimate / 1.2 } : result)),
    )
    expect(both.curves([{}], noProgress)[0].source.ownerEstimateRatio).toBe(1.2)
    // Those five tenders are also the start of our own record, which moves the curve a little.
    expect(evenOdds(both) / evenOdds(predictor(published, 1.2))).toBeCloseTo(1, 1)
  })

  test('a filter that matches nothing gives no curve, not a default one', () => {
    expect(predictor(published, 1).curves([{ filter: { client: 'Nobody' } }], noProgress)).toEqual([null])
  })
})

describe('finished jobs', () => {
  test('give the mean and spread of estimate ÷ actual, from three jobs on', () => {
    const jobs = [90, 95, 100].map((estimated) => ({ name: '', estimated, actual: 100 }))
    expect(estimateErrorOf(jobs)).toEqual({ kind: 'normal', mean: 0.95, sd: 0.05 })
    expect(estimateErrorOf(jobs.slice(1))).toBeNull()
  })

  test('are read from pasted cells, under a heading in either order', () => {
    const job = { name: 'Depot', estimated: 1_200_000, actual: 1_250_000 }
    expect(readPastedJobs('Depot\t1.2m\t$1,250,000\r\n\t\t\r\n')).toEqual([job])
    expect(readPastedJobs('Job\tActual cost\tEstimate\nDepot\t1250000\t1200000')).toEqual([job])
    expect(() => readPastedJobs('A\t1\t1\nDepot\t100\ttbc')).toThrow('Row 2, actual cost')
    expect(() => readPastedJobs('Depot\t1200\t1250000')).toThrow('Check the units')
    expect(() => readPastedJobs('Depot\t1200')).toThrow('three columns')
  })
})

test.each([
  ['{"estimate": 1}', 'must be a list of tenders'],
  ['[{"estimate": 1}, {"estimate": 0}]', 'tender 2, estimate: must be more than 0'],
  ['[{"estimate": 1, "rivalcount": 3}]', 'tender 1, rivalcount: is an unknown field'],
  ['[{"estimate": 1, "rivalCount": 2.5}]', 'tender 1, rivalCount: must be a whole number'],
  ['[{"estimate": 1, "rivalCount": 1, "namedRivals": ["A", "B"]}]', 'is 1, but 2 rivals are named'],
  ['[{"client": "County"}]', 'tender 1, estimate: is missing'],
  ['[{"ourEstimate": 1, "date": "3/4/2027"}]', 'tender 1, date'],
  ['[{"estimate": 1}', 'cut off'],
])('the list of tenders %s is refused', (text, message) => {
  expect(() => readQuestions(new TextEncoder().encode(text))).toThrow(message)
})
