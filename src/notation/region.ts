// How this user writes numbers and dates: pure functions of what the system reports and of the user's settings.
import { z } from 'zod'
import type { DateOrder } from './dates'

/** The ways to write a number, each by an English-language locale that writes them so. */
export const NUMBER_STYLES = {
  point: 'en-US',
  comma: 'en-DK',
  space: 'en-SE',
  apostrophe: 'en-CH',
  lakh: 'en-IN',
} as const

const DATE_STYLES: Record<DateOrder, string> = { dmy: 'en-GB', mdy: 'en-US', ymd: 'en-CA' }

/** What the user has set. What is left out follows the system. */
export const formatChoices = z
  .strictObject({
    numbers: z.enum(Object.keys(NUMBER_STYLES) as [keyof typeof NUMBER_STYLES]),
    dateOrder: z.enum(['dmy', 'mdy', 'ymd']),
    paper: z.enum(['A4', 'Letter']),
  })
  .partial()

export type FormatChoices = z.infer<typeof formatChoices>

export interface Region {
  /** The locale whose names for the months are understood. */
  language: string
  /** The locales in which numbers and dates are shown. */
  numbers: string
  dates: string
  dateOrder: DateOrder
  paper: 'A4' | 'Letter'
}

/** Unicode CLDR's list. */
const LETTER_COUNTRIES = 'BZ CA CL CO CR GT MX NI PA PH PR SV US VE'.split(' ')
/** Countries with a decimal comma whose main language Chromium has no formats for. */
const OTHER_COMMA_COUNTRIES = 'AL AM BI BQ BY CW FO GE GL HT IS KG LA MK PY TJ TM XK'.split(' ')

/**
 * The language and country in a system's name for its locale. A Mac gives a region that differs from its language's as
 * `en-US@rg=nzzzzz`; Linux may give `de_DE.UTF-8@euro`, or `C`, for which there is no answer.
 */
export function localeIn(reported: string): string | undefined {
  const chosenCountry = /(?:[@;]rg=|-rg-)([a-z]{2}|\d{3})/i.exec(reported)?.[1]
  try {
    const tag = reported.split(/[@.]|-u-/)[0].replaceAll('_', '-')
    const { language, script, region } = new Intl.Locale(tag)
    return language.length > 3
      ? undefined
      : new Intl.Locale(language, { script, region: chosenCountry ?? region }).baseName
  } catch {
    return undefined
  }
}

/** For a pair such as `en-FR` that it has no formats for, `Intl` falls back to the language's home country. */
function hasFormats(tag: string): boolean {
  if (!Intl.NumberFormat.supportedLocalesOf(tag).length) return false
  const used = new Intl.NumberFormat(tag).resolvedOptions().locale
  return new Intl.Locale(used).maximize().region === new Intl.Locale(tag).maximize().region
}

/** A locale that writes numbers and dates as the country does. */
function usualIn(country: string): string {
  const main = `${new Intl.Locale('und', { region: country }).maximize().baseName.split('-')[0]}-${country}`
  if (!main.startsWith('und') && hasFormats(main)) return main
  return OTHER_COMMA_COUNTRIES.includes(country) ? NUMBER_STYLES.comma : DATE_STYLES.dmy
}

function numberStyleOf(locale: string): keyof typeof NUMBER_STYLES {
  const written = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(1234567.5)
  if (written.startsWith('12,')) return 'lakh'
  if (written.endsWith(',5')) return written.includes('.') ? 'comma' : 'space'
  return /['’]/.test(written) ? 'apostrophe' : 'point'
}

export const hasDecimalComma = ({ numbers }: Region): boolean =>
  ['comma', 'space'].includes(numberStyleOf(numbers))

function dateOrderOf(locale: string): DateOrder {
  const first = new Intl.DateTimeFormat(locale, { dateStyle: 'short', calendar: 'gregory' })
    .formatToParts(new Date(2027, 2, 15))
    .find(({ type }) => ['day', 'month', 'year'].includes(type))?.type
  return first === 'year' ? 'ymd' : first === 'month' ? 'mdy' : 'dmy'
}

export function regionOf(locale: string, chosen: FormatChoices = {}): Region {
  const country = new Intl.Locale(locale).maximize().region ?? 'US'
  const own = hasFormats(locale) ? locale : undefined
  const usual = own ?? usualIn(country)
  const numbers = chosen.numbers ?? numberStyleOf(usual)
  const dateOrder = chosen.dateOrder ?? dateOrderOf(usual)
  return {
    language: locale,
    numbers: own && numbers === numberStyleOf(own) ? own : NUMBER_STYLES[numbers],
    dates: own && dateOrder === dateOrderOf(own) ? own : DATE_STYLES[dateOrder],
    dateOrder,
    paper: chosen.paper ?? (LETTER_COUNTRIES.includes(country) ? 'Letter' : 'A4'),
  }
}
