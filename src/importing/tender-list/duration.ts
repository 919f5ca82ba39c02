import { MEAN_DAYS } from '../../portfolio/edits/periods'
import type { Calendar } from '../../portfolio/schema'

const DAYS = { day: 1, ...MEAN_DAYS, year: 365.2425 }
const UNITS: [RegExp, number][] = [
  [/\b(?:d|days?|tage?|jours?|d[ií]as?|dagen)\b/i, DAYS.day],
  [/\b(?:w|wks?|weeks?|wochen?|semaines?|semanas?|weken)\b/i, DAYS.week],
  [/\b(?:m|mos?|mths?|months?|monate?|mois|mes(?:es)?|maanden)\b/i, DAYS.month],
  [/\bquarters?\b/i, DAYS.quarter],
  [/\b(?:yrs?|years?|jahre?)\b/i, DAYS.year],
]

/** How many periods a duration takes. Its unit stands in the cell or the heading, or else it is the calendar's. */
export function periodsIn(count: number, texts: string[], { unit }: Calendar): number {
  const days = texts
    .map((text) => UNITS.find(([words]) => words.test(text.replace(/\d/g, ' ')))?.[1])
    .find(Boolean)
  return Math.max(1, Math.round((count * (days ?? DAYS[unit])) / DAYS[unit]))
}
