import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { portfolioProblems } from '../../src/portfolio/check'
import { readClipboard, writeClipboard } from '../../src/notation/pasted-cells'
import { columnsOf } from '../../src/renderer/grid/columns'
import { enterCells } from '../../src/renderer/grid/enter-cells'
import { NOTHING_UNREAD } from '../../src/renderer/stores/unread'

const readCase = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/cases/${name}.json`, import.meta.url), 'utf8'))
const twelve = readCase('contractor-12')
const enter = (portfolio, entries) =>
  enterCells({ portfolio, unread: NOTHING_UNREAD }, columnsOf(portfolio, true), entries)
const enterRows = (portfolio, ...rows) =>
  enter(
    portfolio,
    rows.map((texts, row) => ({ row, texts })),
  )

describe('the clipboard', () => {
  test('reads what spreadsheets write', () => {
    expect(readClipboard('\ufeff"Two\nlines"\t1\r\n6" main\t\t"a ""b"""\r\n')).toEqual([
      ['Two\nlines', '1'],
      ['6" main', '', 'a "b"'],
    ])
    expect(readClipboard('"Open quote\t1\n\n2')).toEqual([['"Open quote', '1'], [''], ['2']])
  })

  test('guards formulas but not negative figures', () => {
    expect(writeClipboard([['=1+2', '@x', '-5%', '-1,000']])).toBe("'=1+2\t'@x\t-5%\t-1,000\r\n")
  })

  test('reads back what it writes', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1"\'=-\t\n') }).map((text) => text.trim())
    const rows = fc.array(fc.tuple(cell, cell), { minLength: 1 })
    fc.assert(
      fc.property(rows, (block) => void expect(readClipboard(writeClipboard(block))).toEqual(block)),
      { seed: 6, numRuns: 300 },
    )
  })
})

describe('entering cells', () => {
  test.each(['crews', 'own-scenarios', 'same-day'])('pasting %s over itself changes nothing', (name) => {
    const portfolio = readCase(name)
    const rows = portfolio.tenders.map((tender) =>
      Object.fromEntries(
        columnsOf(portfolio, true).map((column) => [column.key, column.text(tender, portfolio)]),
      ),
    )
    const after = enterRows(portfolio, ...rows)
    expect(after.portfolio).toBe(portfolio)
    expect(after.unread).toBe(NOTHING_UNREAD)
  })

  test('takes the good cells of a row and keeps the text of the bad', () => {
    const { portfolio, unread } = enterRows(twelve, {
      name: 'Depot',
      estimate: 'n/a',
      lowestMarkup: '40%',
      highestMarkup: '50%',
    })
    expect(portfolio.tenders[0]).toMatchObject({
      name: 'Depot',
      estimate: 1_005_700,
      markup: { min: 0.4, max: 0.5 },
    })
    expect(unread.cells.get('T1')).toEqual({
      estimate: { text: 'n/a', over: '1,005,700', error: expect.any(String) },
    })
  })

  test('does not guess at dates or sums in a column from another country', () => {
    const { portfolio, unread } = enterRows(
      twelve,
      { bidDate: '03/04/2027', estimate: '850.000' },
      { bidDate: '15/04/2027', estimate: '1.250.000' },
    )
    expect(portfolio.tenders.slice(0, 2).map(({ bidDate, estimate }) => [bidDate, estimate])).toEqual([
      [undefined, 1_005_700],
      [undefined, 1_250_000],
    ])
    expect(Object.values(unread.cells.get('T1')).map(({ error }) => error)).toEqual([
      expect.stringContaining('two ways'),
      expect.stringContaining('two ways'),
    ])
  })

  test('fills down an accuracy that is not a single figure', () => {
    const source = {
      ...twelve.tenders[0],
      estimateError: { kind: 'three-point', low: 0.9, likely: 1, high: 1.2 },
    }
    const { portfolio } = enter(twelve, [{ row: 1, texts: { accuracy: 'Low–high' }, source }])
    expect(portfolio.tenders[1].estimateError).toEqual(source.estimateError)
  })

  test('any text in any cell leaves a valid portfolio', () => {
    const portfolio = readCase('crews')
    const keys = fc.constantFrom(...columnsOf(portfolio, true).map(({ key }) => key))
    const text = fc.constantFrom(
      '',
      '0',
      '3',
      '-5',
      '40',
      '99%',
      '2m',
      '1e20',
      'x',
      'May 2027',
      '2027-01-05',
      '2031-06-01',
    )
    const entries = fc.uniqueArray(fc.record({ row: fc.nat(17), texts: fc.dictionary(keys, text) }), {
      selector: ({ row }) => row,
    })
    fc.assert(
      fc.property(
        entries,
        (some) => void expect(portfolioProblems(enter(portfolio, some).portfolio)).toEqual([]),
      ),
      { seed: 7, numRuns: 200 },
    )
  })
})
