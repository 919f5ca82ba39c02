import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { formatDate, periodLabel } from '../../src/renderer/format/dates'
import { setLocale } from '../../src/renderer/format/locale'
import { formatMoney, formatMoneyShort, showMoneyAsIn } from '../../src/renderer/format/money'
import { parseDate } from '../../src/renderer/format/parse-date'
import { parsePeriod } from '../../src/renderer/format/parse-period'

const LOCALES =
  'en-US en-GB de-DE fr-FR es-ES pt-BR it-IT nl-NL pl-PL ru-RU fi-FI sv-SE cs-CZ hu-HU tr-TR ja-JP zh-CN ko-KR he-IL ar-EG vi-VN ca-ES'.split(
    ' ',
  )
const days = fc
  .date({ min: new Date('2020-01-01'), max: new Date('2040-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10))

test("money reads well from the paper's example to a trillion", () => {
  setLocale('en-US')
  showMoneyAsIn({ currency: 'USD', tenders: [{ estimate: 1 }] })
  expect([0.1263562, 1.208, -0.0001].map((sum) => formatMoney(sum))).toEqual(['$0.126', '$1.208', '$0'])
  showMoneyAsIn({ currency: 'gbp', tenders: [{ estimate: 1e12 }] })
  expect([formatMoney(1.25e12 + 0.4), formatMoneyShort(1.25e12), formatMoney(null)]).toEqual([
    '£1,250,000,000,000',
    '£1.25T',
    '–',
  ])
})

describe('typed dates', () => {
  test.each([
    ['en-US', '3/4/27', '2027-03-04'],
    ['en-GB', '3/4/27', '2027-04-03'],
    ['en-US', '3-Apr-27', '2027-04-03'],
    ['en-GB', 'April 3rd, 2027', '2027-04-03'],
    ['en-GB', 'Saturday, 3 April 2027', '2027-04-03'],
    ['en-US', '4/3/2027 2:00 PM', '2027-04-03'],
    ['de-DE', '3. März 2027', '2027-03-03'],
    ['de-DE', '2027-04-03', '2027-04-03'],
  ])('in %s, "%s" is %s', (locale, text, value) => {
    setLocale(locale)
    expect(parseDate(text)).toEqual({ value })
  })

  test.each(['15/03/2027', '2027-02-30', 'March 2027', 'March 3', '46000', 'soon', ''])(
    '"%s" is refused in en-US',
    (text) => {
      setLocale('en-US')
      expect(parseDate(text).error).toBeDefined()
    },
  )

  test.each(LOCALES)('dates and periods shown in %s read back', (locale) => {
    setLocale(locale)
    fc.assert(
      fc.property(
        days,
        fc.constantFrom('week', 'month', 'quarter'),
        fc.integer({ min: 1, max: 60 }),
        (start, unit, period) => {
          const calendar = { start, unit, periods: 12 }
          expect(parseDate(formatDate(start))).toEqual({ value: start })
          expect(parsePeriod(periodLabel(calendar, period), calendar)).toEqual({ value: period })
        },
      ),
      { seed: 3, numRuns: 60 },
    )
  })

  test('any text gives a real date or a refusal', () => {
    setLocale('en-US')
    const text = fc.array(fc.constantFrom('1', '02', '30', '2027', '0', '99999', 'Feb', '/', '-', ' ', ':'), {
      maxLength: 7,
    })
    fc.assert(
      fc.property(text, (parts) => {
        const { value, error } = parseDate(parts.join(''))
        if (error === undefined) expect(new Date(value).toISOString().slice(0, 10)).toBe(value)
      }),
      { seed: 4, numRuns: 2000 },
    )
  })
})
