import fc from 'fast-check'
import { beforeEach, describe, expect, test } from 'vitest'
import { History } from '../../src/history/history'
import { openDatabase } from '../../src/main/store/database'
import { keepApart, mergeBidders, setUs, unmergeBidder } from '../../src/main/store/history/bidder-notes'
import { addResult, correctResult, dropCorrection, setRemoved } from '../../src/main/store/history/hand-edits'
import { addImport, listImports, setOwnEstimates, undoImport } from '../../src/main/store/history/imports'
import { loadHistory } from '../../src/main/store/history/load'
import { showSample } from '../../src/main/store/history/state'
import { past } from './made-up'

let db
beforeEach(() => (db = openDatabase(':memory:')))

const results = () => loadHistory(db).results
const prices = () => results().map(({ bids }) => bids.map(({ amount }) => amount))
const rivals = () => new History(loadHistory(db)).rivals({ filter: {}, search: '', page: 0 }, 'name').rows
const first = past('R-1', '2026-03-01', 1000, { Alder: 1010, Birch: 1120 })
const second = past('R-2', '2026-03-01', 2000, { Alder: 2210, Cedar: 1990 })
const undated = past('R-3', null, null, { Birch: 555 })

describe('imports', () => {
  test('the same tenders again add nothing, and are not listed twice', () => {
    expect(addImport(db, 'a.csv', [first, second, undated])).toEqual({ importId: 1, added: 3, duplicates: 0 })
    expect(addImport(db, 'a.xlsx', [first, second, undated])).toEqual({
      importId: null,
      added: 0,
      duplicates: 3,
    })
    expect(listImports(db)).toMatchObject([{ label: 'a.csv', tenders: 3, onlyHere: 3 }])
    expect(addImport(db, 'sorted.csv', [undated, second, first])).toMatchObject({ added: 0, duplicates: 3 })
    expect(results()).toHaveLength(3)
  })

  test('a reused number is another tender, with or without dates', () => {
    const again = { ...first, date: '2027-03-01' }
    const sameDay = past('R-1', '2026-03-01', 7000, { Alder: 7100 })
    addImport(db, 'a', [first, undated])
    expect(addImport(db, 'b', [again, sameDay, past('R-3', null, null, { Birch: 777 })]).added).toBe(3)
  })

  test('a renamed copy is a duplicate, but equal bids under two numbers in one file are not', () => {
    expect(addImport(db, 'a', [first, { ...first, id: 'R-9' }]).added).toBe(2)
    expect(addImport(db, 'b', [{ ...first, id: 'a (copy)' }]).added).toBe(0)
  })

  test('overlapping files pool their bids, and undoing one keeps what the other brought', () => {
    const { importId } = addImport(db, 'a', [first, second])
    addImport(db, 'b', [past('r-1', null, 1000, { 'ALDER INC': 1010, Cedar: 1300 })])
    expect(prices()).toEqual([
      [1010, 1300, 1120],
      [2210, 1990],
    ])
    expect(results()[0].date).toBe('2026-03-01')
    expect(listImports(db).map(({ onlyHere }) => onlyHere)).toEqual([0, 1])
    undoImport(db, importId)
    expect(prices()).toEqual([[1010, 1300]])
  })

  test('after any run of imports and undos, the history holds each tender of the standing imports once', () => {
    const pool = Array.from({ length: 8 }, (_, i) =>
      past(`N${i % 3}`, i % 2 ? null : `2026-01-1${i}`, 1000 + i, { Alder: 900 + i, Birch: 1100 + i }),
    )
    const step = fc.oneof(fc.shuffledSubarray(pool, { minLength: 1 }), fc.nat(5))
    const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      db = openDatabase(':memory:')
      const standing = new Map()
      for (const taken of steps) {
        if (Array.isArray(taken)) standing.set(addImport(db, 'file', taken).importId, taken)
        else if (standing.delete(taken)) undoImport(db, taken)
        standing.delete(null)
      }
      const expected = new Set([...standing.values()].flat().map(({ estimate }) => estimate))
      expect(
        results()
          .map(({ estimate }) => estimate)
          .sort(),
      ).toEqual([...expected].sort())
    })
    fc.assert(property, { seed: 4, numRuns: 60 })
  })

  test('an import that fails leaves nothing behind', () => {
    expect(() => addImport(db, 'a', [first, past('R-5', null, 1, { Alder: null })])).toThrow()
    expect([results(), listImports(db)]).toEqual([[], []])
  })

  test('undoing an import restores the stamp, so no curve looks out of date', () => {
    addImport(db, 'a', [first])
    const { stamp } = loadHistory(db)
    const { importId } = addImport(db, 'b', [second])
    expect(loadHistory(db).stamp).not.toBe(stamp)
    undoImport(db, importId)
    expect(loadHistory(db).stamp).toBe(stamp)
  })

  test('an import can be said to hold our own estimates', () => {
    setOwnEstimates(db, addImport(db, 'ours', [first]).importId, true)
    expect(results()).toMatchObject([{ estimate: null, ourEstimate: 1000 }])
  })
})

describe('by hand', () => {
  test('a correction survives importing again, can be dropped, and goes with its import', () => {
    const { importId } = addImport(db, 'a', [first])
    const [{ key }] = results()
    correctResult(db, key, past('R-1', '2026-03-02', 1000, { Alder: 1015 }))
    const other = addImport(db, 'b', [first, second])
    expect(prices()).toEqual([[1015], [2210, 1990]])
    dropCorrection(db, key)
    expect(prices()[0]).toEqual([1010, 1120])
    correctResult(db, key, first)
    for (const id of [importId, other.importId]) undoImport(db, id)
    expect(results()).toEqual([])
  })

  test('a result is not entered twice, and outlasts an import that repeated it', () => {
    addResult(db, { ...first, id: 'Ring road' })
    const { importId, duplicates } = addImport(db, 'a', [first, second])
    expect(duplicates).toBe(1)
    expect(() => addResult(db, second)).toThrow('already has this result, as tender R-2')
    undoImport(db, importId)
    expect(results().map(({ id }) => id)).toEqual(['Ring road'])
  })

  test('a slip of the pen is flagged, and the flag goes when it is corrected', () => {
    addResult(db, past('R-1', null, 1000, { Alder: 101_000 }))
    expect(results()[0].bids[0].flag).toBe('absurd-ratio')
    const [{ key, bids }] = results()
    correctResult(db, key, { ...first, bids: [{ ...bids[0], amount: 1010 }] })
    expect(results()[0].bids[0].flag).toBeUndefined()
  })

  test('a deleted result comes back when its file is imported again', () => {
    addImport(db, 'a', [first, second])
    setRemoved(db, results()[0].key, true)
    expect(results()).toHaveLength(1)
    expect(addImport(db, 'a', [first, second])).toMatchObject({ added: 1, duplicates: 1 })
    expect(results()).toHaveLength(2)
  })
})

describe('bidders', () => {
  beforeEach(() =>
    addImport(db, 'a', [first, second, past('R-4', null, 100, { 'Alder, Inc.': 99, BIRCH: 98 })]),
  )
  const suggested = () =>
    new History(loadHistory(db)).spellingPairs(0).rows.map((pair) => pair.map(({ name }) => name))

  test('a merge is only suggested, can be undone, and cannot loop', () => {
    expect(suggested()).toEqual([['Alder', 'Alder, Inc.']])
    expect(rivals().map(({ bids }) => bids)).toEqual([2, 1, 2, 1])
    mergeBidders(db, 'Alder, Inc.', 'Alder')
    expect(rivals()[0]).toMatchObject({ name: 'Alder', bids: 3, spellings: ['Alder, Inc.'] })
    expect(() => mergeBidders(db, 'Alder', 'Alder, Inc.')).toThrow('already count as one')
    unmergeBidder(db, 'Alder, Inc.')
    expect(rivals()).toHaveLength(4)
    keepApart(db, ['Alder, Inc.', 'Alder'])
    expect(suggested()).toEqual([])
  })

  test('"us" covers every merged spelling', () => {
    setUs(db, 'Alder, Inc.', true)
    mergeBidders(db, 'Alder, Inc.', 'Alder')
    expect(rivals()).toMatchObject([
      { name: 'Birch', met: 2, beaten: 1 },
      { name: 'Cedar', met: 1, beaten: 0 },
    ])
    setUs(db, 'Alder', false)
    expect(rivals().map(({ met }) => met)).toEqual([0, 0, 0])
  })
})

test('the sample hides the real results, and gives way to new ones', () => {
  addImport(db, 'a', [first])
  showSample(db, true)
  expect(results().every(({ key, name }) => key < 0 && name.startsWith('Made-up'))).toBe(true)
  addImport(db, 'b', [second])
  expect(results().map(({ id }) => id)).toEqual(['R-1', 'R-2'])
})
