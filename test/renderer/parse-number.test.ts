import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { setLocale } from '../../src/renderer/format/locale'
import { formatTyped } from '../../src/renderer/format/numbers'
import { parseNumber } from '../../src/renderer/format/parse-number'

const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'es-ES', 'sv-SE', 'ar-EG', 'he-IL', 'tr-TR']

describe('numbers as people type them', () => {
  test.each([
    ['en-US', '1.2m', 'money', 1_200_000],
    ['en-US', '1.1 Million', 'money', 1_100_000],
    ['en-US', '850K', 'money', 850_000],
    ['en-US', ' $1,250,000 ', 'money', 1_250_000],
    ['en-US', '1,250', 'money', 1250],
    ['en-US', '1.250', 'money', 1.25],
    ['en-US', '1.250.000,50 €', 'money', 1_250_000.5],
    ['en-US', '1 250 000', 'money', 1_250_000],
    ['en-US', 'GBP 2.5bn', 'money', 2.5e9],
    ['en-US', '($5,000.00)', 'money', -5000],
    ['en-US', ' $ (500.00)', 'money', -500],
    ['en-US', ' $ -   ', 'money', 0],
    ['de-DE', '-   €', 'money', 0],
    ['en-US', '1.5mm', 'money', 1_500_000],
    ['en-US', '1.2b', 'money', 1.2e9],
    ['en-US', '-$20k', 'money', -20_000],
    ['en-US', '1.25E+06', 'money', 1_250_000],
    ['en-US', '１２３', 'number', 123],
    ['en-US', '12%', 'percent', 0.12],
    ['en-US', '12', 'percent', 0.12],
    ['en-US', '±5.8 %', 'percent', 0.058],
    ['en-US', '0.5%', 'percent', 0.005],
    ['en-US', '4,200 hrs', 'hours', 4200],
    ['en-IN', '₹12,50,000', 'money', 1_250_000],
    ['de-DE', '1,2m', 'money', 1_200_000],
    ['de-DE', '1.2m', 'money', 1_200_000],
    ['de-DE', '1.250', 'money', 1250],
    ['de-DE', '0.125', 'money', 0.125],
    ['de-DE', '$1,250,000', 'money', 1_250_000],
    ['fr-FR', '1\u202f250,5', 'money', 1250.5],
    ['de-CH', "CHF 1'250'000.50", 'money', 1_250_000.5],
    ['sv-SE', '500 kr', 'money', 500],
  ])('in %s, "%s" as %s is %d', (locale, text, kind, value) => {
    setLocale(locale)
    expect(parseNumber(text, kind)).toEqual({ value })
  })

  test.each([
    ['en-US', '', 'money'],
    ['en-US', '-', 'money'],
    ['en-US', 'TBC', 'money'],
    ['en-US', '1,25', 'money'],
    ['en-US', '1,2500,000', 'money'],
    ['en-US', '1.2.3', 'money'],
    ['en-US', '12 34', 'money'],
    ['en-US', '1-2m', 'money'],
    ['en-US', '--5', 'money'],
    ['en-US', '12%', 'money'],
    ['en-US', '1e999', 'money'],
    ['en-US', '$12', 'percent'],
    ['en-US', '0.35', 'percent'],
    ['en-US', '2.5', 'integer'],
    ['fr-FR', '1.250', 'money'],
  ])('in %s, "%s" as %s is refused', (locale, text, kind) => {
    setLocale(locale)
    expect(parseNumber(text, kind)).toEqual({ error: expect.any(String) })
  })

  test.each(LOCALES)('what a field shows in %s reads back as the same number', (locale) => {
    setLocale(locale)
    const figures = fc
      .tuple(fc.integer(), fc.integer({ min: -6, max: 5 }))
      .map(([digits, power]) => Number(`${digits}e${power}`))
    fc.assert(
      fc.property(figures, (value) => {
        expect(parseNumber(formatTyped(value), 'money')).toEqual({ value })
        expect(parseNumber(formatTyped(value, 'percent'), 'percent')).toEqual({ value })
      }),
      { seed: 1 },
    )
  })

  test('any text gives a finite number or a refusal', () => {
    const text = fc.string({ unit: fc.constantFrom(..."0123456789.,' -+()$%kme"), maxLength: 12 })
    fc.assert(
      fc.property(
        fc.constantFrom(...LOCALES),
        text,
        fc.constantFrom('money', 'percent'),
        (locale, typed, kind) => {
          setLocale(locale)
          const { value, error } = parseNumber(typed, kind)
          expect(Number.isFinite(value)).toBe(error === undefined)
          if (value === 0) expect(typed).toMatch(/0|e-|\$ *-|- *\$/)
        },
      ),
      { seed: 2, numRuns: 3000 },
    )
  })
})
