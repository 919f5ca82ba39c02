import { addMonths, endOfMonth } from 'date-fns'
import { isoDate, periodOf } from '../../portfolio/edits/periods'
import type { Calendar } from '../../portfolio/schema'
import { monthOf } from '../values/dates'

const DAYS = { day: 1, week: 7, month: 30.436875, quarter: 91.310625, year: 365.2425 }
const UNITS: [RegExp, number][] = [
  [/\b(?:d|days?|tage?|jours?|d[ií]as?|dagen)\b/i, DAYS.day],
  [/\b(?:w|wks?|weeks?|wochen?|semaines?|semanas?|weken)\b/i, DAYS.week],
  [/\b(?:m|mos?|mths?|months?|monate?|mois|mes(?:es)?|maanden)\b/i, DAYS.month],
  [/\bquarters?\b/i, DAYS.quarter],
  [/\b(?:yrs?|years?|jahre?)\b/i, DAYS.year],
]

/** First month and number of months of "Mar 2027", "2027-03", "3/2027" or "Q2 2027". */
function monthsIn(text: string): [year: number, month: number, count: number] | undefined {
  const [, a = '', b = ''] = /^([\p{L}\d]+)\.?[-./' ]+([\p{L}\d]+)$/u.exec(text) ?? []
  const [yearText, part] = /^\d{4}$/.test(a) ? [a, b] : [b, a]
  const quarter = /^Q([1-4])$/i.exec(part)?.[1]
  const month = quarter ? 3 * +quarter - 2 : (monthOf(part) ?? (yearText.length === 4 ? +part : NaN))
  if (!/^(?:20)?\d\d$/.test(yearText) || !(month >= 1 && month <= 12)) return undefined
  return [2000 + (+yearText % 100), month, quarter ? 3 : 1]
}

/** The period in which a named month or quarter starts, or ends. */
export function periodNamed(text: string, edge: 'start' | 'end', calendar: Calendar): number | undefined {
  const [year, month = 1, count = 1] = monthsIn(text) ?? []
  if (!year) return undefined
  const first = new Date(year, month - 1, 1)
  const [from, to] = [first, endOfMonth(addMonths(first, count - 1))].map((day) =>
    periodOf(calendar, isoDate(day)),
  )
  // A calendar may start in the middle of the month that is meant.
  return edge === 'end' ? to : to >= 1 ? Math.max(from, 1) : from
}

/** How many periods a duration takes. Its unit stands in the cell or the heading, or else it is the calendar's. */
export function periodsIn(count: number, texts: string[], { unit }: Calendar): number {
  const days = texts
    .map((text) => UNITS.find(([words]) => words.test(text.replace(/\d/g, ' ')))?.[1])
    .find(Boolean)
  return Math.max(1, Math.round((count * (days ?? DAYS[unit])) / DAYS[unit]))
}
