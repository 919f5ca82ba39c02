import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { read, tryRead } from './read'

const TYPED = 'test/fixtures/typed'
const PUBLIC = '../shared/bid-data'
const typed = (name, options = {}) => tryRead(readFileSync(`${TYPED}/${name}`), { name, ...options })
const ascending = (numbers) => numbers.toSorted((a, b) => a - b)

describe('one history, saved the ways people save it', () => {
  const sorted = ({ tenders }) =>
    tenders.map((tender) => ({ ...tender, bids: tender.bids.toSorted((a, b) => a.amount - b.amount) }))
  const clean = typed('clean.csv')

  test('clean.csv', () => {
    expect(clean.tenders).toHaveLength(3)
    expect(clean.skipped).toEqual([])
    expect(clean.tenders[1]).toEqual({
      id: 'R-102',
      date: '2026-04-02',
      estimate: 84500,
      bids: [
        { bidder: 'Süd-Straßenbau GmbH', amount: 91000 },
        { bidder: 'Béton Rivière', amount: 88120.4 },
      ],
    })
  })

  test.each(readdirSync(TYPED).filter((name) => !/^(ask-|clean)/.test(name)))('%s', (name) => {
    expect(sorted(typed(name))).toEqual(sorted(clean))
  })

  test('asks whether the day or the month comes first', () => {
    expect(typed('ask-day-or-month.csv').stop.message).toMatch(
      /row 2, column B.*11 March 2026 or 3 November 2026/,
    )
    expect(typed('ask-day-or-month.csv', { dateOrder: 'dmy' }).tenders[0].date).toBe('2026-03-11')
    expect(typed('ask-day-or-month.csv', { dateOrder: 'mdy' }).tenders[0].date).toBe('2026-11-03')
  })

  test('asks whether a point marks thousands or decimals', () => {
    expect(typed('ask-thousands-or-decimals.csv').stop.message).toMatch(/row 2.*thousands or decimals/)
    expect(typed('ask-thousands-or-decimals.csv', { decimal: 'comma' }).tenders[0].bids[0].amount).toBe(84500)
    expect(typed('ask-thousands-or-decimals.csv', { decimal: 'point' }).tenders[0].bids[0].amount).toBe(84.5)
  })

  test('asks about a formula that was never calculated', () => {
    expect(typed('ask-formula-without-value.xlsx').stop.message).toMatch(
      /row 3, column D.*formula.*no saved value/,
    )
    const { tenders, skipped } = typed('ask-formula-without-value.xlsx', { formulas: 'skip' })
    expect(tenders[0].bids).toHaveLength(2)
    expect(skipped).toMatchObject([{ row: 3, reason: expect.stringContaining('no saved value') }])
  })
})

const present = existsSync(`${PUBLIC}/expected.json`)
if (!present) console.warn(`Skipping the public bid results: ${PUBLIC} is absent.`)

describe.skipIf(!present)('public bid results', () => {
  const open = (file) => read(readFileSync(`${PUBLIC}/${file}`), { name: basename(file) })
  const cases = present ? JSON.parse(readFileSync(`${PUBLIC}/expected.json`, 'utf8')) : []

  test.each(cases)('$file', (expected) => {
    const { tenders } = open(expected.file)
    const amounts = tenders.flatMap(({ bids }) => bids.map(({ amount }) => amount))
    if (expected.amounts) {
      expect(ascending(tenders.flatMap(({ estimate }) => estimate ?? []))).toEqual(expected.estimates)
      expect(ascending(amounts).slice(0, expected.mayHaveMore && expected.amounts.length)).toEqual(
        expected.amounts,
      )
    } else {
      expect([tenders.length, amounts.length]).toEqual([expected.tenders, expected.bids])
      expect(amounts.reduce((sum, amount) => sum + Math.round(amount * 100), 0)).toBe(
        Math.round(expected.sum * 100),
      )
    }
  })

  test('a footnote flags a bid, and a title or a file name gives the date', () => {
    const [ramp] = open('tabs/portland-ramp.xlsx').tenders
    expect(ramp).toMatchObject({ id: '2024-10691', date: '2025-03-19' })
    expect(ramp.bids.filter(({ flag }) => flag)).toMatchObject([{ amount: 945062.7, flag: 'non-responsive' }])
    expect(open('tabs/michigan-2016-11-30.xlsx').tenders[0].date).toBe('2016-11-30')
  })

  test('every row of colorado.csv is a bid or is listed as skipped', () => {
    const rows = readFileSync(`${PUBLIC}/colorado.csv`, 'utf8').trim().split('\n').length - 1
    expect(open('colorado.csv').skipped).toHaveLength(rows - 8294)
  })
})
