import { mean, range, sum } from 'd3-array'
import { expect, test } from 'vitest'
import { yearOfBids } from '../../src/history/year-of-bids'

const RIVAL = { bidder: 'Rival', amount: 1e6 }
const result = (date, fields = {}) => ({ id: date, date, estimate: null, bids: [RIVAL], ...fields })
const ours = (date, ourEstimate, fields = {}) => result(date, { ourEstimate, ...fields })
const priced = (date, amount, fields = {}) =>
  result(date, { bids: [RIVAL, { bidder: 'Us', amount, ours: true }], ...fields })
const monthly = (year, make) =>
  range(1, 13).map((month) => make(`${year}-${String(month).padStart(2, '0')}-15`, month))

test('the last twelve months give the seasons, and the sizes keep the year’s total', () => {
  const spring = range(7).map((at) => ours(`2026-04-0${at + 1}`, 1e5 * 2 ** at))
  const history = [
    ...monthly(2025, (date) => ours(date, 9e9)),
    ...monthly(2026, (date) => ours(date, 5e5)),
    ...spring,
  ]
  const rivalsOnly = monthly(2026, (date) => result(date, { estimate: 7e7 }))
  const { streams, ...basis } = yearOfBids([...history, ...rivalsOnly], 1)
  expect(basis).toEqual({ bids: 19, from: '2026-01-15', to: '2026-12-15', monthsKnown: 12 })
  const [{ perMonth, estimate, sizes }] = streams
  expect(perMonth).toEqual([1, 1, 1, 8, 1, 1, 1, 1, 1, 1, 1, 1])
  expect((19 * estimate * mean(sizes)) / (12 * 5e5 + 127e5)).toBeCloseTo(1, 2)
  expect(sizes.at(-1) / sizes[0]).toBeGreaterThan(8)
})

test('a quiet month is 0 only where the history reaches back to it', () => {
  const summer = ['06-03', '06-20', '07-09', '08-01', '08-12', '08-30'].map((day) => ours(`2026-${day}`, 1e6))
  const young = yearOfBids(summer, 1)
  expect(young.monthsKnown).toBe(3)
  expect(young.streams[0].perMonth).toEqual([2, 2, 2, 2, 2, 2, 1, 3, 2, 2, 2, 2])
  expect(sum(yearOfBids([ours('2025-07-01', 1e6), ...summer], 1).streams[0].perMonth)).toBe(6)
})

test('the commonest types of work get a stream each, and the rest share one', () => {
  const typed = (workType, count) => monthly(2026, (date) => ours(date, 1e6, { workType })).slice(0, count)
  const { streams } = yearOfBids(
    [
      ...typed('Bridges', 6),
      ...typed('Paving', 12),
      ...typed(' paving', 2),
      ...typed('Signs', 2),
      ...typed(undefined, 1),
    ],
    1,
  )
  expect(streams.map(({ name, perMonth }) => [name, sum(perMonth)])).toEqual([
    ['Paving', 14],
    ['Bridges', 6],
    ['Other work', 3],
  ])
})

test('without our estimate, the size comes from our price at our usual markup, or from the owner’s estimate', () => {
  const sizeOf = (history, ratio = 1) => yearOfBids(history, ratio).streams[0].estimate
  const prices = monthly(2026, (date) => priced(date, 1.32e6))
  expect(sizeOf(prices)).toBe(1.2e6)
  expect(sizeOf([priced('2020-01-01', 132, { ourEstimate: 100 }), ...prices])).toBe(1e6)
  expect(
    sizeOf(
      monthly(2026, (date) => result(date, { fared: 'lost', estimate: 1.25e6 })),
      1.25,
    ),
  ).toBe(1e6)
})

test('too few dated bids of ours give no answer', () => {
  expect(yearOfBids([], 1)).toBeNull()
  expect(
    yearOfBids(
      monthly(2026, (date) => result(date, { estimate: 1e6 })),
      1,
    ),
  ).toBeNull()
  expect(
    yearOfBids(
      monthly(2026, (date, month) => ours(month < 5 ? date : null, 1e6)),
      1,
    ),
  ).toBeNull()
})
