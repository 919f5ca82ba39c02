import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { Bidders } from '../../src/history/bidders'
import { History } from '../../src/history/history'
import { poolOwnResults } from '../../src/history/own-results'
import { equalButForCents, equalIfRounded } from '../../src/history/same-price'
import { openDatabase } from '../../src/main/store/database'
import { setUs } from '../../src/main/store/history/bidder-notes'
import { addImport, undoImport } from '../../src/main/store/history/imports'
import { linkOwnRecords } from '../../src/main/store/history/link-own'
import { loadHistory } from '../../src/main/store/history/load'
import { syncOutcomes } from '../../src/main/store/history/outcomes'
import { createPortfolio } from '../../src/main/store/portfolios'
import { past } from './made-up'

const base = JSON.parse(readFileSync('test/fixtures/cases/paper-equal.json', 'utf8'))
const DAY = '2027-01-12'
const tabulation = (ourPrice, others = { Alder: 1_180_250.5, Birch: 1_260_000 }, id = 'C-42') =>
  past(id, DAY, 1_200_000, { 'Our Firm Inc': ourPrice, ...others })
const logged = (price, fared, date = DAY) => ({
  ...past('Job 7', date, null, { Us: price }),
  ourEstimate: 1_000_000,
  fared,
  field: 'partial',
})

let db, portfolioId
beforeEach(() => {
  db = openDatabase(':memory:')
  portfolioId = createPortfolio(db, base).id
})

function record(price, outcome, facts = {}) {
  const tender = { ...base.tenders[0], bidDate: DAY, estimate: 1_000_000, submitted: { price }, outcome }
  syncOutcomes(db, portfolioId, { ...base, tenders: [{ ...tender, ...facts }] })
}
const bring = (...tenders) => addImport(db, 'file', tenders).importId
function claim(name) {
  setUs(db, name, true)
  linkOwnRecords(db)
}
const results = () => new History(loadHistory(db)).matching({})
const sides = ({ bids }) => ({
  ours: bids.filter(({ ours }) => ours).map(({ amount }) => amount),
  rivals: bids.filter(({ ours }) => !ours).map(({ bidder }) => bidder),
})
const ordersOf = (steps) =>
  steps.length < 2
    ? [steps]
    : steps.flatMap((step, at) => ordersOf(steps.toSpliced(at, 1)).map((rest) => [step, ...rest]))

test('a rounded price is told from another price', () => {
  expect(equalButForCents(1_100_000, 1_100_000.4)).toBe(true)
  expect(equalButForCents(1_100_001, 1_100_000.6)).toBe(true)
  expect(equalButForCents(1_100_000.1, 1_100_000.4)).toBe(false)
  expect(equalButForCents(1, 1.4)).toBe(false)
  expect(equalIfRounded(1_100_000, 1_102_340)).toBe(true)
  expect(equalIfRounded(1_100_000, 1_120_000)).toBe(false)
  expect(equalIfRounded(1_101_500, 1_102_340)).toBe(false)
})

describe('our own record and the published result become one tender with one bid of ours', () => {
  const steps = {
    recorded: () => record(1_100_000, { result: 'won' }),
    logged: () => bring(logged(1_100_000, 'won')),
    named: () => claim('Our Firm Inc'),
  }
  const cases = [
    [1_100_000.4, ['recorded']],
    [1_100_000.4, ['logged']],
    [1_100_000.4, ['recorded', 'named']],
    [1_100_000, ['recorded', 'named']],
    [1_102_340, ['recorded', 'logged', 'named']],
  ].flatMap(([price, names]) => ordersOf(['published', ...names]).map((order) => [price, order]))

  test.each(cases)('published as %d, in the order %j', (price, order) => {
    for (const step of order) (steps[step] ?? (() => bring(tabulation(price))))()
    expect(results().map(sides)).toEqual([{ ours: [price], rivals: ['Alder', 'Birch'] }])
    expect(results()[0]).toMatchObject({ estimate: 1_200_000, ourEstimate: 1_000_000, fared: 'won' })
    expect(results()[0].field).toBeUndefined()
  })

  test('where only a rival’s price shows that they are the same', () => {
    record(1_100_000, { result: 'lost', rivalBids: [{ bidder: 'Unnamed', amount: 1_050_123 }] })
    bring(tabulation(1_102_340, { Alder: 1_050_123.45 }))
    expect(results().map(sides)).toEqual([{ ours: [1_102_340], rivals: ['Alder'] }])
  })

  test('where we noted the day before the opening', () => {
    bring(tabulation(1_100_123.4), logged(1_100_123, 'won', '2027-01-11'))
    expect(results()).toHaveLength(1)
  })

  test('where our own row was pasted among the rivals', () => {
    const rivalBids = tabulation(1_100_000.4).bids
    record(1_100_000, { result: 'won', rivalBids })
    expect(results().map(sides)).toEqual([{ ours: [1_100_000.4], rivals: ['Alder', 'Birch'] }])
  })

  test('in files given to the command', () => {
    for (const files of ordersOf([logged(1_100_000, 'won'), tabulation(1_100_000.4)])) {
      const pooled = poolOwnResults(files, new Bidders([]))
      expect(pooled.map(sides)).toEqual([{ ours: [1_100_000.4], rivals: ['Alder', 'Birch'] }])
    }
  })

  test('until the import is undone', () => {
    bring(logged(1_100_000, 'won'))
    undoImport(db, bring(tabulation(1_100_000.4)))
    expect(results()).toMatchObject([{ field: 'partial', bids: [{ bidder: 'Us', amount: 1_100_000 }] }])
  })
})

describe('a near price is not taken for ours', () => {
  test('where it beat us narrowly, and only the winner is published', () => {
    record(1_100_000, { result: 'lost' }, { id: 'C-42' })
    bring({ ...past('C-42', DAY, 1_200_000, { Alder: 1_099_400 }), field: 'partial' })
    expect(results().map(sides)).toEqual([{ ours: [1_100_000], rivals: ['Alder'] }])
  })

  test('where we lost a tie', () => {
    record(1_100_000, { result: 'lost', rivalBids: [{ bidder: 'Alder', amount: 1_100_000 }] })
    expect(results().map(sides)).toEqual([{ ours: [1_100_000], rivals: ['Alder'] }])
  })

  test('on another tender of that day, or of another month', () => {
    bring(past('C-9', DAY, null, { Alder: 1_100_000, Birch: 1_101_200 }))
    bring(past('C-10', '2027-03-01', null, { Alder: 1_100_000.4, Birch: 1_300_000 }))
    bring(logged(1_100_000, 'lost'))
    expect(results()).toHaveLength(3)
  })

  test('where either of two tenders could be the one', () => {
    claim('Our Firm Inc')
    bring(tabulation(1_101_000), tabulation(1_102_000, { Cedar: 1_400_000 }, 'C-43'))
    record(1_100_000, { result: 'won' })
    expect(results()).toHaveLength(3)
  })
})

test('a recorded result keeps what was seen, and says how much of the field that is', () => {
  const facts = { ownerEstimate: 1_250_000, region: 'North', planHolders: ['Alder', 'Birch'] }
  record(1_100_000, { result: 'lost' }, facts)
  expect(results()).toMatchObject([
    { estimate: 1_250_000, region: 'North', planHolders: facts.planHolders, fared: 'lost', field: 'partial' },
  ])
  expect(results().map(sides)).toEqual([{ ours: [1_100_000], rivals: [] }])
  const rivalBids = [{ bidder: 'Alder', amount: 1_050_000 }]
  record(1_100_000, { result: 'lost', rivalBids })
  expect(results()[0].field).toBe('partial')
  record(1_100_000, { result: 'lost', rivalBids, allBids: true })
  expect(results()[0].field).toBe('whole')
})
