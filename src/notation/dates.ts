// The one grammar of written dates. It lists what a text could mean; the user's region or the rest
// of a file's column then chooses.
import { plainSigns } from './amounts'
import { monthOf } from './months'

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

/** The ISO date under each order that gives a real one. A date that spells out its order has just one. */
export type DateReadings = Partial<Record<DateOrder | 'spelled', string>>

const DAY_MS = 86_400_000
const FIRST_YEAR = 1950
const LAST_YEAR = 2199
/** Two-digit years from this one on are in the 1900s. */
const CENTURY_PIVOT = 70

export const fullYear = (digits: string): number =>
  digits.length === 4 ? +digits : +digits + (+digits < CENTURY_PIVOT ? 2000 : 1900)

export function realDate(yearText: string, month: number, day: number): string | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined
  const year = fullYear(yearText)
  const date = new Date(Date.UTC(year, month - 1, day))
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return exists && year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined
}

function dateOfTime(milliseconds: number): string | undefined {
  const date = new Date(milliseconds)
  const year = date.getUTCFullYear()
  return year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined
}

/** A spreadsheet's count of days. Workbooks from old Macs count from 1904. */
export const dateOfSerial = (serial: number, date1904 = false): string | undefined =>
  dateOfTime(Date.UTC(1899, 11, 30) + (Math.floor(serial + 1e-7) + (date1904 ? 1462 : 0)) * DAY_MS)

const only = (spelled: string | undefined): DateReadings | undefined => (spelled ? { spelled } : undefined)

function numericReadings(first: string, middle: string, last: string): DateReadings | undefined {
  if (first.length === 4) return only(realDate(first, +middle, +last))
  const [dmy, mdy] = [realDate(last, +middle, +first), realDate(last, +first, +middle)]
  const ymd = last.length <= 2 ? realDate(first, +middle, +last) : undefined
  return dmy || mdy || ymd ? { dmy, mdy, ymd } : undefined
}

/** The year before each Japanese era's first: Showa, Heisei and Reiwa, by initial and by name. */
const ERAS: Record<string, number> = { S: 1925, 昭: 1925, H: 1988, 平: 1988, R: 2018, 令: 2018 }

const eraYear = (era: string, year: string): string =>
  String(ERAS[era[0].toUpperCase()] + (year === '元' ? 1 : +year))

/** 二十二日 is 22日. */
const withArabicNumerals = (text: string): string =>
  text.replace(/[〇一二三四五六七八九十]+(?=[年月日])/g, (numerals) =>
    numerals
      .replace(/^十/, '一十')
      .replace(/十$/, '〇')
      .replace('十', '')
      .replace(/./g, (numeral) => String('〇一二三四五六七八九'.indexOf(numeral))),
  )

type Spelling = [RegExp, (parts: string[], month: (word: string) => number) => DateReadings | undefined]

/** The ways to write a date, the surest first. */
const SPELLINGS: Spelling[] = [
  [
    /(昭和?|平成?|令和?|(?<![a-z\d])(?:showa|heisei|reiwa|[SHR]))\.? ?(\d\d?|元) ?[-./年] ?(\d\d?) ?[-./月] ?(\d\d?)(?![\d/]|[.,]\d)日?/giu,
    ([era, year, month, day]) => only(realDate(eraYear(era, year), +month, +day)),
  ],
  [
    /(?<![\d.,/])(\d{1,4})([-/._]|\. |[年년] ?)(\d{1,2})(?:\2|[月월] ?)(\d{1,4})(?![\d/]|[.,]\d)[日일]?/gu,
    ([first, , middle, last]) => numericReadings(first, middle, last),
  ],
  [
    /(?<!\d)(\d{4})[-./_ ]+([\p{L}\p{M}]{3,12})[-./_ ]+(\d{1,2})(?!\d)/gu,
    ([year, name, day], month) => only(realDate(year, month(name), +day)),
  ],
  [
    /(?<!\d)(\d{1,2})(?:st|nd|rd|th|er)?[-./_ ]*(?:of |de )?([\p{L}\p{M}]{3,12})[-./_, ]*(?:del? )?'?(\d{4}|\d\d)(?![\d:])/giu,
    ([day, name, year], month) => only(realDate(year, month(name), +day)),
  ],
  [
    /(?<!\p{L})([\p{L}\p{M}]{3,12})[-./_ ]*(\d{1,2})(?:st|nd|rd|th)?[-./_, ]+'?(\d{4}|\d\d)(?![\d:])/giu,
    ([name, day, year], month) => only(realDate(year, month(name), +day)),
  ],
  [
    /(?<![\d.,])((?:19|20)\d\d)(\d\d)(\d\d)(?![\d.,])/g,
    ([year, month, day]) => numericReadings(year, month, day),
  ],
  [
    /^(\d{1,4}) (\d\d?) (\d{1,4})$/g,
    ([first, middle, last]) =>
      Math.max(first.length, last.length) === 4 ? numericReadings(first, middle, last) : undefined,
  ],
]

/** The first date in a text, and the text without it. `language` adds its names for the months. */
export function locateDate(
  source: string,
  language?: string,
): { readings: DateReadings; rest: string } | undefined {
  const text = withArabicNumerals(plainSigns(source.slice(0, 300)))
  const month = (word: string) => monthOf(word, language) ?? 0
  for (const [pattern, read] of SPELLINGS) {
    // Most texts hold no date, and `matchAll` copies its pattern each time.
    if (text.search(pattern) < 0) continue
    for (const match of text.matchAll(pattern)) {
      const readings = read(match.slice(1), month)
      if (readings) return { readings, rest: text.replace(match[0], ' ') }
    }
  }
  return undefined
}

/** Finds a date anywhere in a text, so a weekday or a time of day beside it does no harm. */
export const findDate = (text: string): DateReadings | undefined => locateDate(text)?.readings

/** Unix time as programs wrap it, cut to milliseconds. 1.77E+09 has too few digits left to give a day. */
const bareDigits = (text: string): string =>
  /^\d\.\d{6,}e\+?\d+$/i.test(text)
    ? String(Number(text))
    : text.replace(/^\/Date\((\d+)(?:[-+]\d{4})?\)\/$/, '$1').replace(/^(1\d{12})(?:\d{3}){1,2}$/, '$1')

/**
 * For a cell that is known to hold a date. A bare number is then a spreadsheet's count of days, a date and time run
 * together, or Unix time in seconds or milliseconds, which is taken in UTC.
 */
export function parseDate(cell: string | number): DateReadings | undefined {
  const text = bareDigits(String(cell))
  const [, era, ...parts] = /^([SHR]?)(\d\d)(\d\d)(\d\d)$/.exec(text) ?? []
  if (parts.length)
    return era ? findDate(era + parts.join('.')) : numericReadings(parts[0], parts[1], parts[2])
  const whole = /^(\d{5}|\d{9,14})(?:[.,]\d+)?$/.exec(text)?.[1]
  if (!whole) return findDate(text)
  if (whole.length === 5) return only(dateOfSerial(+whole))
  const stamp = /^(\d{8})[0-2]\d(?:[0-5]\d){0,2}$/.exec(whole)
  const stamped = stamp && findDate(stamp[1])
  if (stamped) return stamped
  if (whole.length === 11 || whole.length === 14) return undefined
  return only(dateOfTime(whole.length > 11 ? +whole : +whole * 1000))
}

/** The readings that people could have meant. A two-digit year comes last, unless it cannot. */
export function likelyDates({ spelled, dmy, mdy, ymd }: DateReadings): string[] {
  const dates = [spelled, dmy, mdy].filter((date) => date !== undefined)
  return dates.length ? [...new Set(dates)] : ymd ? [ymd] : []
}

/** Whether a cell is a date and little else. */
export const isDate = (cell: string | number): boolean =>
  typeof cell === 'string' && cell.length <= 45 && /\d\D+\d/.test(cell) && findDate(cell) !== undefined
