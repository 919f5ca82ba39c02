import { range } from 'd3-array'
import { parseISO } from 'date-fns/parseISO'
import { periodsNamed, type PeriodReading, type SpanEnd } from '../../notation/periods'
import { periodOf } from '../../portfolio/edits/periods'
import { LIMITS } from '../../portfolio/limits'
import type { Calendar } from '../../portfolio/schema'
import { formatDate, periodLabel } from './dates'
import { dateFormat, region } from './locale'
import { parseDate, shownAs } from './parse-date'
import { quoted, type Reading } from './reading'

const spell = ({ date, names }: PeriodReading): string =>
  names === 'day' ? formatDate(date) : dateFormat({ month: 'long', year: 'numeric' }).format(parseISO(date))

function periodIn(text: string, calendar: Calendar, end: SpanEnd): Reading<number> {
  if (/^\d{1,3}$/.test(text)) return { value: Number(text) }
  const named = periodsNamed(text, end, calendar, region.value.language)
  if (named.length > 1)
    return {
      error: `${quoted(text)} could be ${named.map(spell).slice(0, 3).join(' or ')}. Type the year in full.`,
    }
  if (named.length) return { value: named[0].period }
  const day = parseDate(text).value
  if (day) return { value: periodOf(calendar, day) }
  const periodsIn = (year: string) =>
    range(periodOf(calendar, `${year}-01-01`), periodOf(calendar, `${year}-12-31`) + 1)
  const shown = shownAs(text, periodsIn, (period) => periodLabel(calendar, period))
  if (shown !== undefined) return { value: shown }
  const cause = text ? `${quoted(text)} is not a period. ` : ''
  return { error: `${cause}Type a date, or a ${calendar.unit} like ${periodLabel(calendar, 1)}.` }
}

/** Reads a period's label, its number, or any date in it. It may lie past the calendar's end. */
export function parsePeriod(typed: string, calendar: Calendar, end: SpanEnd = 'start'): Reading<number> {
  const reading = periodIn(typed.trim(), calendar, end)
  if (reading.error !== undefined) return reading
  if (reading.value < 1) {
    const first = periodLabel(calendar, 1)
    return {
      error: `That is before the calendar starts, in ${first}. Change the calendar on the Firm screen.`,
    }
  }
  if (reading.value > LIMITS.periods)
    return { error: `That is more than ${LIMITS.periods} ${calendar.unit}s ahead.` }
  return reading
}
