import { beforeEach, describe, expect, test } from 'vitest'
import { footnoteMarks, parseAmount } from '../../src/notation/amounts'
import { likelyDates, parseDate as dateInFile } from '../../src/notation/dates'
import { periodsNamed } from '../../src/notation/periods'
import { periodLabel } from '../../src/renderer/format/dates'
import { setLocale } from '../../src/renderer/format/locale'
import { parseDate } from '../../src/renderer/format/parse-date'
import { parseNumber } from '../../src/renderer/format/parse-number'
import { parsePeriod } from '../../src/renderer/format/parse-period'

beforeEach(() => setLocale('en-US'))

describe('a field and a file read alike', () => {
  test.each([
    ['1.2b', 1.2e9],
    ['1.5mm', 1.5e6],
    ['$ (500.00)', -500],
    ['1200-', -1200],
    ['Rs. 11,87,450/-', 1_187_450],
    ['Rs. 83,900/-', 83_900],
    ['₹ 12.4 lakh', 1_240_000],
    ['Rs 1.25 Cr', 12_500_000],
    ['11,870,000円', 11_870_000],
    ['83,900円', 83_900],
    ['1億2,000万円', 120_000_000],
    ['1,240万5,000円', 12_405_000],
    ['△1,200.00', -1200],
    ['R 1 250 000', 1_250_000],
    ['10 000,101', 10_000.101],
  ])('%s', (text, value) => {
    expect(parseNumber(text, 'money')).toEqual({ value })
    const { point, comma } = parseAmount(text)
    expect([...new Set([point, comma].filter(Number.isFinite))]).toEqual([value])
  })

  test.each(['500 Cr', 'R12', '12 apples'])('%s is no amount', (text) => {
    expect(parseNumber(text, 'money').error).toBeDefined()
    expect(parseAmount(text)).toBeUndefined()
  })

  test.each([
    ['15 Mar 75', '1975-03-15'],
    ['15 Mar 27', '2027-03-15'],
    ['H28.3.17', '2016-03-17'],
    ['平成28年3月17日', '2016-03-17'],
    ['令和元年5月1日', '2019-05-01'],
    ['Ｒ８．４．２２', '2026-04-22'],
    ['S63/12/1', '1988-12-01'],
    ['20270315', '2027-03-15'],
  ])('%s', (text, value) => {
    expect(parseDate(text)).toEqual({ value })
    expect(likelyDates(dateInFile(text))).toEqual([value])
  })
})

test.each([1773748800, '1773748800', '1773748800000', '202603171100', '20260317110000'])(
  'in a column of dates, %s is 17 March 2026',
  (cell) => expect(dateInFile(cell)).toEqual({ spelled: '2026-03-17' }),
)

test('a field refuses two dates, and an amount with a remark', () => {
  expect(parseDate('3/4/2027 or 3/5/2027').error).toBeDefined()
  expect(parseNumber('500 (each)', 'money').error).toBeDefined()
})

test.each([
  ['$612,300.00*^', ['*', '^']],
  ['612,300.00 **', ['**']],
  ['612,300.00 (1)(2)', ['(1)', '(2)']],
  ['612,300.00 (a, b)', ['(a)', '(b)']],
  ['612,300.00¹,²', ['¹', '²']],
  ['612,300.00 * (late)', ['*', '(late)']],
])('%s has the marks %j', (text, marks) => {
  const { point, mark } = parseAmount(text)
  expect([point, footnoteMarks(mark)]).toEqual([612_300, marks])
})

describe('a period without a whole date', () => {
  const year = { start: '2027-01-01', unit: 'month', periods: 12 }

  test.each([
    ['15-Mar', 3],
    ['5-Mar', 3],
    ['30-Mar', 3],
    ['27-Mar', 3],
    ['Mar 15', 3],
    ['March 15th', 3],
    ['Mar-27', 3],
    ['Mar-28', 15],
    ['3/2027', 3],
    ['2027-03', 3],
    ['Q2 2027', 4],
    ['2027 Q2', 4],
  ])('%s is period %i, typed or in a file', (text, period) => {
    expect(parsePeriod(text, year)).toEqual({ value: period })
    expect(periodsNamed(text, 'start', year).map((reading) => reading.period)).toEqual([period])
  })

  test('one that fits two years is refused with both', () => {
    expect(parsePeriod('15-Mar', { ...year, periods: 24 }).error).toMatch(/Mar 15, 2027 or Mar 15, 2028/)
    expect(parsePeriod('Mar 28', year).error).toMatch(/Mar 28, 2027 or March 2028/)
  })

  test('a day outside the calendar is not taken for a year', () => {
    expect(parsePeriod('15-Mar', { start: '2027-06-01', unit: 'month', periods: 6 }).error).toMatch(
      /not a period/,
    )
  })

  test('work that ends in a month runs to its last week', () => {
    const weeks = { start: '2027-03-01', unit: 'week', periods: 20 }
    expect(['start', 'end'].map((end) => parsePeriod('Mar 2027', weeks, end).value)).toEqual([1, 5])
  })

  test.each(['week', 'month', 'quarter'])('a %s’s label ends work in that same period', (unit) => {
    const calendar = { start: '2027-01-18', unit, periods: 12 }
    expect(parsePeriod(periodLabel(calendar, 3), calendar, 'end')).toEqual({ value: 3 })
  })
})
