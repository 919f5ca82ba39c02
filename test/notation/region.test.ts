import { expect, test } from 'vitest'
import { localeIn, regionOf } from '../../src/notation/region'
import { setPlatform, withOwnKeys } from '../../src/renderer/format/keys'
import { setLocale } from '../../src/renderer/format/locale'
import { parseDate } from '../../src/renderer/format/parse-date'
import { parseNumber } from '../../src/renderer/format/parse-number'

const [MARCH, APRIL] = ['2027-03-04', '2027-04-03']

// Undefined stands for a refusal, where the region does not settle the reading.
test.each([
  ['en-US', MARCH, 850, 'Letter'],
  ['en-US@rg=nzzzzz', APRIL, 850, 'A4'],
  ['en_US@rg=dezzzz', APRIL, 850_000, 'A4'],
  ['en-US@calendar=gregorian;rg=gbeng', APRIL, 850, 'A4'],
  ['en-US-u-rg-brzzzz', APRIL, 850_000, 'A4'],
  ['en-GB@rg=uszzzz', MARCH, 850, 'Letter'],
  ['en-FR', APRIL, undefined, 'A4'],
  ['en-GR', APRIL, 850_000, 'A4'],
  ['en-CL', APRIL, 850_000, 'Letter'],
  ['en-CN', undefined, 850, 'A4'],
  ['de-US', MARCH, 850, 'Letter'],
  ['zh-Hans-AU', APRIL, 850, 'A4'],
  ['de-DE_phoneb', APRIL, 850_000, 'A4'],
  ['de_DE.UTF-8@euro', APRIL, 850_000, 'A4'],
  ['sr-Latn-RS', APRIL, 850_000, 'A4'],
  ['es-419', APRIL, 850, 'A4'],
  ['de', APRIL, 850_000, 'A4'],
])('a system that reports %s', (reported, date, amount, paper) => {
  const locale = localeIn(reported)
  setLocale(locale)
  expect(parseDate('03/04/2027').value).toBe(date)
  expect(parseNumber('850.000', 'money').value).toBe(amount)
  expect(regionOf(locale).paper).toBe(paper)
})

test.each(['C', 'POSIX', ''])('"%s" names no locale', (reported) =>
  expect(localeIn(reported)).toBeUndefined(),
)

test('a country without English formats of its own does not get those of the US', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
  const monthFirst = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((country) => regionOf(`en-${country}`).dateOrder === 'mdy')
  expect(monthFirst).toContain('US')
  expect(monthFirst.length).toBeLessThan(20)
})

test('the settings overrule the system', () => {
  setLocale('de-DE', { numbers: 'point', dateOrder: 'mdy' })
  expect([parseDate('03.04.2027').value, parseNumber('850.000').value]).toEqual([MARCH, 850])
  expect(regionOf('de-DE', { paper: 'Letter' })).toMatchObject({ paper: 'Letter', numbers: 'de-DE' })
})

test.each([
  ['darwin', '⌘D, ⌘Return, ⌥↑'],
  ['win32', 'Ctrl+D, Ctrl+Enter, Alt+↑'],
])('hints name the keys of %s', (platform, shown) => {
  setPlatform(platform)
  expect(withOwnKeys('Ctrl+D, Ctrl+Enter, Alt+↑')).toBe(shown)
})
