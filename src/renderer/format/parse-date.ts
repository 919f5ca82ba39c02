import { range } from 'd3-array'
import { isExists } from 'date-fns/isExists'
import { isoDate } from '../../portfolio/edits/periods'
import { formatDate } from './dates'
import { dateFormat, locale } from './locale'
import { quoted, type Reading } from './reading'

const tokensOf = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/\d+|[\p{L}\p{M}]+/gu) ?? []

const WEEKDAY = /^(?:mon|tues|wednes|thurs|fri|satur|sun)day$/

const monthNames = new Map<string, Map<string, number>>()

/** English and local names, long and short, alone and as they are inflected in a date. */
function monthsByName(): Map<string, number> {
  const known = monthNames.get(locale.value)
  if (known) return known
  const names = new Map([['sept', 9]])
  const styles = (['long', 'short'] as const).flatMap((month) => [
    { month },
    { month, day: 'numeric' as const },
  ])
  for (const style of styles) {
    for (const format of [new Intl.DateTimeFormat('en', style), dateFormat(style)]) {
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(new Date(2027, month - 1, 15)).find(({ type }) => type === 'month')
        const words = tokensOf(name?.value ?? '')
        if (words.length && !words.some((word) => /\d/.test(word))) names.set(words[words.length - 1], month)
      }
    }
  }
  monthNames.set(locale.value, names)
  return names
}

const localOrder = (): string[] =>
  dateFormat({ dateStyle: 'short' })
    .formatToParts(new Date(2027, 2, 15))
    .map(({ type }) => type)
    .filter((type) => type !== 'literal')

/** Words that the local format puts in every date, such as "de" or "г". */
const localFillers = (): string[] =>
  dateFormat({ dateStyle: 'medium' })
    .formatToParts(new Date(2027, 2, 15))
    .flatMap(({ type, value }) => (type === 'literal' ? tokensOf(value) : []))

/** Year, month and day. */
function partsOf(text: string, dayless: boolean): (string | number)[] | undefined {
  const fillers = ['st', 'nd', 'rd', 'th', 'of', ...localFillers()]
  const tokens = tokensOf(text).filter((token) => !fillers.includes(token) && !WEEKDAY.test(token))
  const numbers = tokens.filter((token) => /\d/.test(token))
  const words = tokens.filter((token) => !/\d/.test(token))
  const yearFirst = numbers[0]?.length === 4
  if (words.length) {
    const month = words.length === 1 && monthsByName().get(words[0])
    if (!month) return undefined
    if (numbers.length === 2)
      return yearFirst ? [numbers[0], month, numbers[1]] : [numbers[1], month, numbers[0]]
    return dayless && numbers.length === 1 ? [numbers[0], month, 1] : undefined
  }
  if (dayless && numbers.length === 2 && numbers.some((part) => part.length === 4)) {
    return yearFirst ? [...numbers, 1] : [numbers[1], numbers[0], 1]
  }
  if (numbers.length !== 3) return undefined
  if (yearFirst) return numbers
  const order = localOrder()
  return ['year', 'month', 'day'].map((part) => numbers[order.indexOf(part)])
}

/** Some languages write dates in ways that no rule above covers. What Bidpath shows must still read back. */
export function shownAs<Value>(
  text: string,
  inYear: (year: string) => Value[],
  show: (value: Value) => string,
): Value | undefined {
  const year = /(?:19|2\d)\d\d/.exec(text)?.[0]
  const wanted = tokensOf(text).join()
  return year && /[^\s\d.,/-]/.test(text)
    ? inYear(year).find((value) => tokensOf(show(value)).join() === wanted)
    : undefined
}

const daysOf = (year: string): string[] =>
  range(366).map((day) => isoDate(new Date(Number(year), 0, 1 + day)))

/** Reads ISO, the local order, and dates with a month's name. With `dayless`, "Mar 2027" is its first day. */
export function parseDate(typed: string, { dayless = false } = {}): Reading<string> {
  const text = typed.trim()
  if (!text) return { error: 'Enter a date.' }
  const parts = partsOf(text.slice(0, 100).replace(/[ T]\d\d?:\d\d(?::\d\d)?(?:\s?[ap]m)?$/i, ''), dayless)
  if (parts) {
    const [short, month, day] = parts.map(Number)
    const year = String(parts[0]).length === 2 ? 2000 + short : short
    if (year >= 1900 && year <= 2999 && isExists(year, month - 1, day)) {
      return { value: [year, month, day].map((part) => String(part).padStart(2, '0')).join('-') }
    }
  }
  const shown = parts ? undefined : shownAs(text, daysOf, formatDate)
  if (shown) return { value: shown }
  return { error: `${quoted(text)} is not a date. Type it like ${formatDate('2027-03-15')} or 2027-03-15.` }
}
