import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { portfolioProblems } from '../../src/portfolio/check'
import { readPortfolioFile, writePortfolioFile } from '../../src/portfolio/file'
import { InputError } from '../../src/feedback/problem'
import { planOf } from '../../src/solver/plan'
import { loadCase, loadSample, randomPortfolio } from '../solver/portfolios'

const portfolio = { ...loadCase('crews'), name: 'Béton – 春' }
const text = JSON.stringify(portfolio, null, 2)
const read = (content) => readPortfolioFile(Buffer.from(content))

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ['Windows line ends', text.replaceAll('\n', '\r\n')],
  ['comments and a trailing comma', `// Spring\n${text.replace(/\n}$/, ',\n}')}`],
  ['our own writer', writePortfolioFile(portfolio)],
])('a file with %s opens unchanged', (_, content) => {
  expect(read(content)).toEqual(portfolio)
})

test.each([
  ['empty', ' \n', /^The file is empty/],
  ['cut off', text.slice(0, 900), /cut off: it ends on line \d+/],
  [
    'cut off inside a character',
    Buffer.from(text).subarray(0, Buffer.from(text).indexOf('春') + 1),
    /cut off/,
  ],
  ['too deep', '['.repeat(100_000), /nested too deeply/],
  ['newer', text.replace('"version": 1', '"version": 2'), /newer Bidpath \(format version 2/],
  ['something else', '[1, 2]', /not a Bidpath portfolio/],
  ['not JSON', 'Tender,Date\nR-1,2026-03-14', /Line 1, column 1: this is not valid JSON/],
  ['short of a comma', text.replace('"version": 1,', '"version": 1'), /Line 4, column 3: .*comma expected/],
  ['in a legacy code page', Buffer.from(text, 'latin1'), /Line 4 is not UTF-8/],
  [
    'given a field twice',
    text.replace('"version": 1,', '"version": 1, "version": 1,'),
    /"version" is given twice/,
  ],
  [
    'given a __proto__ field',
    text.replace('"version": 1,', '"version": 1, "__proto__": {},'),
    /__proto__: is an unknown field/,
  ],
  ['too large', text.padEnd(10 * 1024 * 1024 + 1), /limit of 10 MB/],
])('a file that is %s gets its own message', (_, content, message) => {
  expect(() => read(content)).toThrow(message)
})

test('a file cut off anywhere is called cut off', () => {
  for (let end = 1; end < text.length; end += 37) expect(() => read(text.slice(0, end))).toThrow(/cut off/)
})

describe('a fault is named by its place and cause', () => {
  const many = (count, make) => Array.from({ length: count }, (_, k) => make(k))
  test.each([
    [(p) => (p.tenders[2].valueAtRsik = {}), 'tender T3 (Tender 3), valueAtRsik: is an unknown field'],
    [
      (p) => (p.tenders[0].estimate = '1,800,000'),
      'tender T1 (Tender 1), estimate: must be a number, not the text "1,800,000"',
    ],
    [(p) => delete p.tenders[0].rivals.meanCount, 'rivals.meanCount: is missing'],
    [(p) => (p.tenders[0].estimate = 0), 'estimate: must be more than 0'],
    [
      (p) => (p.tenders[0].estimateError.kind = 'beta'),
      'estimateError.kind: must be "normal" or "lognormal"',
    ],
    [(p) => (p.tenders[0].markup.min = 0.5), 'markup.min: the lowest markup must not be above the highest'],
    [(p) => (p.tenders[0].bidDate = '2027-02-30'), 'bidDate: must be a real date'],
    [(p) => (p.tenders[1].id = 'T1'), 'id: "T1" is used twice'],
    [(p) => (p.tenders[0].work[1].crew = 'asphalt'), 'work[1].crew: there is no crew "asphalt"'],
    [
      (p) => (p.tenders[0].work[0].from = 15),
      "work[0].hours: runs to period 21, past the calendar's last period (16)",
    ],
    [(p) => (p.synergies[0].tenders[1] = 'T99'), 'synergy number 1, tenders[1]: there is no tender "T99"'],
    [
      (p) => ([p.tenders[0].bidDate, p.tenders[4].bidDate] = ['2027-02-01', '2027-01-01']),
      'tender T5 (Tender 5), bidDate: is out of order',
    ],
    [
      (p) => (p.crews[1].overtime.rate = 34),
      'crew paving (Paving), overtime.rate: overtime must not be dearer than outsourcing',
    ],
    [(p) => (p.crews[0].capacity = [1, 2]), 'capacity: has 2 numbers, but the calendar has 16 periods'],
    [
      (p) => (p.crews[0].capacity = many(16, (k) => (k === 3 ? null : 1))),
      'capacity[3]: must be a number, not null',
    ],
    [(p) => (p.crews[0].capacity = -1), 'capacity: must be at least 0'],
    [(p) => (p.calendar.periods = 521), 'calendar.periods: must be at most 520'],
    [
      (p) => (p.crews = many(51, (k) => ({ ...p.crews[0], id: `C${k}` }))),
      'crews: has 51 entries; the limit is 50',
    ],
    [
      (p) => (p.tenders = many(1001, (k) => ({ ...p.tenders[0], id: `T${k}` }))),
      'tenders: has 1,001 entries; the limit is 1,000',
    ],
  ])('case %#', (spoil, message) => {
    const spoilt = structuredClone(portfolio)
    spoil(spoilt)
    expect(() => read(JSON.stringify(spoilt))).toThrow(message)
  })
})

test('every sample is listed, valid and has a next bid', () => {
  const keys = loadSample('index').map(({ key }) => key)
  expect([...keys, 'index'].map((key) => `${key}.json`).sort()).toEqual(
    readdirSync('resources/samples').sort(),
  )
  for (const key of keys)
    expect(planOf(read(readFileSync(`resources/samples/${key}.json`))).next[0].price).toBeGreaterThan(0)
})

describe('fuzzing gives a plan or a clear refusal', () => {
  const small = randomPortfolio(4, { count: 4, mixed: true })
  const pathsIn = (value) =>
    value && typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((rest) => [key, ...rest])])
      : []
  const planOrRefusal = (content) => {
    try {
      for (const method of ['auto', 'approximate']) {
        expect(Number.isFinite(planOf(read(content), { method }).expectedProfit)).toBe(true)
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      expect(error.message).not.toMatch(/undefined|NaN|\[object|Invalid input/)
    }
  }

  test('for any value in any field', () => {
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.double({ min: -2, max: 3, noNaN: true }),
      fc.constant(undefined),
    )
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(small)), value, (path, replacement) => {
        const spoilt = structuredClone(small)
        path.slice(0, -1).reduce((parent, key) => parent[key], spoilt)[path.at(-1)] = replacement
        planOrRefusal(JSON.stringify(spoilt))
      }),
      { seed: 1, numRuns: 1500 },
    )
  })

  test('for any damage to the bytes', () => {
    const bytes = Buffer.from(JSON.stringify(small))
    fc.assert(
      fc.property(fc.nat(bytes.length), fc.nat(5), fc.uint8Array({ maxLength: 3 }), (at, cut, added) =>
        planOrRefusal(Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)])),
      ),
      { seed: 1, numRuns: 1000 },
    )
  })
})

test('a form gets the path to the field', () => {
  const spoilt = structuredClone(portfolio)
  spoilt.tenders[4].rivals.sdRatio = 0
  expect(portfolioProblems(spoilt)).toMatchObject([
    { path: ['tenders', 4, 'rivals', 'sdRatio'], cause: 'must be more than 0' },
  ])
})
