import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { portfolioProblems } from '../../src/portfolio/check'
import { defaultEstimating } from '../../src/renderer/forms/effort-edits'
import { pastedRivals } from '../../src/renderer/recording/rival-rows'
import { roundedPrice } from '../../src/renderer/recording/rounded-price'
import { accuracyOf } from '../../src/renderer/advice/accuracy'
import { chanceInWords } from '../../src/renderer/advice/advice-words'
import { treeRows } from '../../src/renderer/screens/plan/tree-rows'
import { differencesBetween } from '../../src/renderer/screens/versions/differences'
import { onOneScale } from '../../src/renderer/screens/versions/one-scale'

const readCase = (name) => JSON.parse(readFileSync(`test/fixtures/cases/${name}.json`, 'utf8'))

test('rounding never promises more than is known', () => {
  expect(accuracyOf({ exact: false, gap: 0.0301 })).toBe('within 3.1% of the best possible')
  expect(accuracyOf({ exact: false, gap: 0 })).toBe('within 0.1% of the best possible')
  expect(accuracyOf({ exact: false, gap: null })).toBe('approximate')
  expect([0, 0.002, 0.5, 0.998, 1].map(chanceInWords)).toEqual(['0%', '<1%', '50%', '>99%', '100%'])
})

test('the price offered for recording stays inside the limit that it stands on', () => {
  expect(roundedPrice({ price: 1000.2, reason: 'best' })).toBe(1000)
  expect(roundedPrice({ price: 1000.2, reason: 'at-loss-limit' })).toBe(1001)
  expect(roundedPrice({ price: 1.1 * 3000, reason: 'at-minimum' })).toBe(3300)
  expect(roundedPrice({ price: 1000.75, reason: 'at-ceiling' })).toBe(1000.75)
})

test('a tender that is not bid has one branch in the tree', () => {
  const node = (tender, markup, next = {}) => ({ advice: { tender, markup }, ...next })
  const root = node('A', 0.1, {
    won: node('B', null, { lost: node('C', 0.1) }),
    lost: node('B', 0.1, { won: node('C', 0.2), lost: node('C', 0.1) }),
  })
  const rows = treeRows(root).map((row) =>
    row.map(({ turns, rowSpan }) => `${turns.map(({ result }) => result)}:${rowSpan}`),
  )
  expect(rows).toEqual([[':3', 'won:1', 'won,not bid:1'], ['lost:2', 'lost,won:1'], ['lost,lost:1']])
})

test('rivals’ prices paste whole or not at all', () => {
  expect(pastedRivals('Bidder\tPrice\r\nA\t$1,200\r\n\r\nB & Co\t\t1.3k\t\r\n').value).toMatchObject([
    { bidder: 'A', amount: 1200 },
    { bidder: 'B & Co', amount: 1300 },
  ])
  expect(pastedRivals('A\t100\nB\tno bid').error).toMatch(/Line 2: "no bid"/)
  expect(pastedRivals('A\tno bid\nB\t100').error).toMatch(/Line 1: "no bid"/)
  expect(pastedRivals('A\t100\t200').error).toMatch(/two columns/)
  expect(pastedRivals('A\t0').error).toMatch(/more than 0/)
})

test('differences name what changed, whatever the order of the fields', () => {
  const [a, b] = [readCase('crews'), readCase('crews')]
  b.tenders[0].markup = { max: a.tenders[0].markup.max, min: a.tenders[0].markup.min }
  expect(differencesBetween(a, b)).toEqual([])
  b.riskTolerance = 1
  b.crews[1].idleRate = 0
  b.tenders.splice(0, 3, a.tenders[2], a.tenders[1])
  expect(differencesBetween(a, b)).toEqual([
    'Attitude to risk',
    'Paving: cost of idle hours',
    'Tender 1: only in A',
    'Bidding order',
  ])
})

test('histograms put on one scale keep their chances where they were', () => {
  const [narrow, wide] = onOneScale([
    { edges: [0, 1, 3], chances: [0.5, 0.5] },
    { edges: [0, 2, 4], chances: [0.25, 0.75] },
  ])
  expect(narrow).toEqual({ edges: [0, 2, 4], chances: [0.75, 0.25] })
  expect(wide.chances).toEqual([0.25, 0.75])
})

test('the default hours are valid, and cost far less than a job earns, at any size', () => {
  for (const portfolio of ['paper-equal', 'contractor-12'].map(readCase)) {
    const estimating = defaultEstimating(portfolio)
    expect(portfolioProblems({ ...portfolio, estimating })).toEqual([])
    expect(estimating.careful.hours * estimating.hourlyCost).toBeLessThan(portfolio.tenders[0].estimate / 100)
  }
})
