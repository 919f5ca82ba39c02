import { range } from 'd3-array'
import { periodOf, periodStart } from '../portfolio/edits/periods'
import type { Calendar } from '../portfolio/schema'
import { plainSigns } from './amounts'
import { fullYear, realDate } from './dates'
import { monthOf } from './months'

/** Whether a text gives the start of some work or its end. A month may hold several periods, or straddle two. */
export type SpanEnd = 'start' | 'end'

/** One thing that a text could mean: the period, and the day or the first day that it names. */
export interface PeriodReading {
  period: number
  date: string
  names: 'day' | 'month'
}

function monthsFrom(
  year: number,
  month: number,
  count: number,
  end: SpanEnd,
  calendar: Calendar,
): PeriodReading[] {
  const date = realDate(String(year), month, 1)
  if (!date) return []
  const lastDay = new Date(Date.UTC(year, month - 1 + count, 0)).toISOString().slice(0, 10)
  const [from, to] = [periodOf(calendar, date), periodOf(calendar, lastDay)]
  // A month names the period that starts in it, on whichever day the calendar starts.
  const starting = range(from, to + 1).filter((period) => periodStart(calendar, period) >= date)
  const first = calendar.unit === 'week' ? (to >= 1 ? Math.max(from, 1) : from) : (starting[0] ?? from)
  const last = calendar.unit === 'week' ? to : (starting.at(-1) ?? to)
  return [{ period: end === 'end' ? last : first, date, names: 'month' }]
}

function daysInCalendar(month: number, day: number, calendar: Calendar): PeriodReading[] {
  const [first, last] = [1, calendar.periods + 1].map((period) => parseInt(periodStart(calendar, period)))
  return range(first, last + 1).flatMap((year) => {
    const date = realDate(String(year), month, day)
    return date ? [{ period: periodOf(calendar, date), date, names: 'day' as const }] : []
  })
}

/**
 * The periods that a text short of a whole date could mean: "Mar 2027", "2027-03", "Q2 2027", or Excel's "Mar-27" and
 * "15-Mar". Two digits beside a month may be a year or a day, so the calendar rules out what it can.
 */
export function periodsNamed(
  text: string,
  end: SpanEnd,
  calendar: Calendar,
  language?: string,
): PeriodReading[] {
  const [, left, joint, right] =
    /^([\p{L}\p{M}]+|Q[1-4]|\d+)(?:st|nd|rd|th)?(\.?[-./' ]*(?:de )?)([\p{L}\p{M}]+|Q[1-4]|\d+)(?:st|nd|rd|th|\.)?$/iu.exec(
      plainSigns(text),
    ) ?? []
  if (!left) return []
  const numberFirst = /^\d+$/.test(left) && !/^\d{4}$/.test(right)
  const [number, name] = numberFirst ? [left, right] : [right, left]
  if (!/^(?:\d\d?|\d{4})$/.test(number) || (!joint && /^\d+$/.test(name))) return []

  const quarter = /^Q([1-4])$/i.exec(name)?.[1]
  if (quarter)
    return number.length > 1 ? monthsFrom(fullYear(number), 3 * +quarter - 2, 3, end, calendar) : []
  const month = monthOf(name, language) ?? (number.length === 4 ? +name : NaN)
  if (!month) return []
  const asYear = number.length > 1 ? monthsFrom(fullYear(number), month, 1, end, calendar) : []
  if (number.length === 4) return asYear

  const isInside = ({ period }: PeriodReading) => period >= 1 && period <= calendar.periods
  const years = asYear.filter((reading) => (numberFirst ? isInside(reading) : reading.period >= 1))
  // Excel writes a month of a year as "Mar-27", and a day of a month as "27-Mar".
  if (!numberFirst && /[-']/.test(joint) && years.length) return years
  const readings = [...daysInCalendar(month, +number, calendar).filter(isInside), ...years]
  if (!readings.length) return numberFirst && +number <= 31 ? [] : asYear
  return readings.filter(({ period }, at) => readings.findIndex((other) => other.period === period) === at)
}
