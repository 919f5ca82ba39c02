import { range } from 'd3-array'
import { periodOf, periodStart } from '../../portfolio/edits/periods'
import { LIMITS } from '../../portfolio/limits'
import type { Calendar } from '../../portfolio/schema'
import { periodLabel } from './dates'
import { parseDate, shownAs } from './parse-date'
import { quoted, type Reading } from './reading'

function periodIn(text: string, calendar: Calendar): number | undefined {
  if (/^\d{1,3}$/.test(text)) return Number(text)
  const day = parseDate(text).value
  if (day) return periodOf(calendar, day)
  const quarter = /^q([1-4])\W*(\d{4})$/i.exec(text)
  const first = parseDate(quarter ? `${quarter[2]}-${Number(quarter[1]) * 3 - 2}` : text, {
    dayless: true,
  }).value
  if (!first) {
    const periodsIn = (year: string) =>
      range(periodOf(calendar, `${year}-01-01`), periodOf(calendar, `${year}-12-31`) + 1)
    return shownAs(text, periodsIn, (period) => periodLabel(calendar, period))
  }
  // A month names the period that starts in it, on whichever day the calendar starts.
  const period = periodOf(calendar, first)
  const startsIn = (at: number) => periodStart(calendar, at).slice(0, 7) === first.slice(0, 7)
  return calendar.unit !== 'week' && startsIn(period + 1) ? period + 1 : period
}

/** Reads a period's label, its number, or any date in it. It may lie past the calendar's end. */
export function parsePeriod(typed: string, calendar: Calendar): Reading<number> {
  const text = typed.trim()
  const period = periodIn(text, calendar)
  const first = periodLabel(calendar, 1)
  if (period === undefined) {
    return {
      error: `${text ? `${quoted(text)} is not a period. ` : ''}Type a date, or a ${calendar.unit} like ${first}.`,
    }
  }
  if (period < 1)
    return {
      error: `That is before the calendar starts, in ${first}. Change the calendar on the Firm screen.`,
    }
  if (period > LIMITS.periods)
    return { error: `That is more than ${LIMITS.periods} ${calendar.unit}s ahead.` }
  return { value: period }
}
