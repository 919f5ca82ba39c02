import { readFileSync } from 'node:fs'
import { beforeEach, expect, test } from 'vitest'
import { openDatabase } from '../../src/main/store/database'
import { correctResult, setRemoved } from '../../src/main/store/history/hand-edits'
import { addImport, undoImport } from '../../src/main/store/history/imports'
import { loadHistory } from '../../src/main/store/history/load'
import { syncOutcomes } from '../../src/main/store/history/outcomes'
import { binPortfolio, createPortfolio, purgePortfolio } from '../../src/main/store/portfolios'
import { past } from './made-up'

const base = JSON.parse(readFileSync('test/fixtures/cases/paper-equal.json', 'utf8'))
const open = { ...base.tenders[0], id: 'T1', name: 'Ring road', bidDate: '2027-01-12', estimate: 1000 }
const lostTo = (amount) => ({
  ...open,
  submitted: { price: 1150 },
  outcome: { result: 'lost', rivalBids: [{ bidder: 'Alder', amount }] },
})

let db, original, copy
beforeEach(() => {
  db = openDatabase(':memory:')
  ;[original, copy] = [0, 1].map(() => createPortfolio(db, base).id)
})

const save = (id, ...tenders) => syncOutcomes(db, id, { ...base, tenders })
const results = () => loadHistory(db).results
const prices = () => results().map(({ bids }) => bids.map(({ amount }) => amount))

test('a result joins with our own bid and estimate, and saving again changes nothing', () => {
  expect(save(original, open)).toBe(false)
  expect(save(original, lostTo(1101))).toBe(true)
  expect(save(original, lostTo(1101))).toBe(false)
  expect(results()).toMatchObject([
    {
      ourEstimate: 1000,
      fared: 'lost',
      bids: [
        { bidder: 'Alder', ours: false },
        { amount: 1150, ours: true },
      ],
    },
  ])
})

test('corrections follow, over any made by hand, and undo takes the result out', () => {
  save(original, lostTo(1101))
  correctResult(db, results()[0].key, past('T1', null, 900, { Alder: 5 }))
  save(original, { ...lostTo(1102), name: 'Bypass', bidDate: '2027-02-01' })
  expect(prices()).toEqual([[1102, 1150]])
  save(original, open)
  expect(results()).toEqual([])
})

test('a duplicated portfolio counts once, and the later correction stands', () => {
  save(original, lostTo(1101))
  save(copy, lostTo(1101))
  save(original, lostTo(1102))
  save(copy, lostTo(1101))
  expect(prices()).toEqual([[1102, 1150]])
  save(original, open)
  expect(prices()).toEqual([[1101, 1150]])
})

test('different tenders count apart, though they share an id or a name', () => {
  save(original, lostTo(1101), { ...lostTo(1101), id: 'T2' })
  save(copy, { ...lostTo(2000), name: 'School', estimate: 1900, submitted: { price: 2100 } })
  expect(results()).toHaveLength(3)
})

test('a result outlives its tender and its portfolio, and is not doubled if they return', () => {
  save(original, lostTo(1101))
  save(original)
  expect(results()).toHaveLength(1)
  save(original, lostTo(1101))
  binPortfolio(db, original)
  purgePortfolio(db, original)
  expect(results()).toHaveLength(1)
  save(copy, lostTo(1101))
  expect(results()).toHaveLength(1)
  save(copy, open)
  expect(results()).toEqual([])
})

test.each(['before', 'after'])('the owner’s tabulation, imported %s, is the same tender', (when) => {
  const published = past('C-0042', '2027-01-12', 1200, { 'Alder Inc': 1101, 'Our firm': 1150, Birch: 1300 })
  save(original, { ...open, outcome: { result: 'lost' } })
  if (when === 'after') save(original, lostTo(1101))
  const { importId } = addImport(db, 'county.csv', [published])
  save(original, lostTo(1101))
  expect(prices()).toEqual([[1101, 1150, 1300]])
  expect(results()[0]).toMatchObject({ estimate: 1200, ourEstimate: 1000 })
  undoImport(db, importId)
  expect(prices()).toEqual([[1101, 1150]])
})

test('a result deleted from the history stays out when the portfolio is saved', () => {
  save(original, lostTo(1101))
  setRemoved(db, results()[0].key, true)
  save(original, lostTo(1102))
  expect(results()).toEqual([])
})

test('a tender that was not bid brings its rivals’ prices, but no bid of ours', () => {
  save(original, { ...open, outcome: { result: 'cancelled' } })
  expect(results()).toEqual([])
  save(original, { ...lostTo(1101), outcome: { ...lostTo(1101).outcome, result: 'not-bid' } })
  expect(prices()).toEqual([[1101]])
})
