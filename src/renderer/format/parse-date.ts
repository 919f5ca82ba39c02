// Chooses, by the user's region, among the readings that `notation` finds in a typed or pasted date.
import { range } from 'd3-array'
import { likelyDates, locateDate, type DateReadings } from '../../notation/dates'
import { isoDate } from '../../portfolio/edits/periods'
import { formatDate } from './dates'
import { region } from './locale'
import { quoted, type Reading } from './reading'

const TIME_OF_DAY = /\d\d?(?::\d\d){1,2}(?:\.\d+)?(?:[-+]\d\d:?\d\d)?|\d\d? ?[ap]m/i

const wordsOf = (text: string): string | undefined =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .match(/\d+|[\p{L}\p{M}]+/gu)
    ?.join()

/** Some languages write dates in ways that no rule covers. What Bidpath shows must still read back. */
export function shownAs<Value>(
  text: string,
  inYear: (year: string) => Value[],
  show: (value: Value) => string,
): Value | undefined {
  const year = /(?:19|2\d)\d\d/.exec(text)?.[0]
  const wanted = wordsOf(text)
  return year && /[^\s\d.,/-]/.test(text)
    ? inYear(year).find((value) => wordsOf(show(value)) === wanted)
    : undefined
}

const daysOf = (year: string): string[] =>
  range(366).map((day) => isoDate(new Date(Number(year), 0, 1 + day)))

/** What a text could mean, if it holds one date and no other figure but a time of day. */
export function dateReadingsOf(text: string): DateReadings {
  const found = locateDate(text, region.value.language)
  return found && !/\d/.test(found.rest.replace(TIME_OF_DAY, '')) ? found.readings : {}
}

function localDate(readings: DateReadings): string | undefined {
  const { dateOrder } = region.value
  const local = readings.spelled ?? readings[dateOrder]
  if (local || dateOrder !== 'ymd') return local
  // Where the year comes first, a date that ends in its year follows no local habit.
  const dates = likelyDates(readings)
  return dates.length === 1 ? dates[0] : undefined
}

/** Reads ISO, the local order, and dates with a month's name. */
export function parseDate(typed: string): Reading<string> {
  const text = typed.trim()
  if (!text) return { error: 'Enter a date.' }
  const value = localDate(dateReadingsOf(text)) ?? shownAs(text, daysOf, formatDate)
  if (value) return { value }
  return { error: `${quoted(text)} is not a date. Type it like ${formatDate('2027-03-15')} or 2027-03-15.` }
}
