import { addDays } from 'date-fns/addDays'
import { addMonths } from 'date-fns/addMonths'
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { formatISO } from 'date-fns/formatISO'
import { parseISO } from 'date-fns/parseISO'
import type { Calendar } from '../schema'

export type Timeline = Pick<Calendar, 'start' | 'unit'>

const MONTHS = { month: 1, quarter: 3 }
export const MEAN_DAYS = { week: 7, month: 30.436875, quarter: 91.310625 }

export const PERIODS_A_YEAR = { week: 52, month: 12, quarter: 4 }

export const isoDate = (date: Date): string => formatISO(date, { representation: 'date' })

function startOf({ start, unit }: Timeline, period: number): Date {
  const first = parseISO(start)
  return unit === 'week' ? addDays(first, 7 * (period - 1)) : addMonths(first, MONTHS[unit] * (period - 1))
}

/** Periods count from 1, and run on in both directions past the calendar. */
export const periodStart = (calendar: Timeline, period: number): string => isoDate(startOf(calendar, period))

/** The period that holds an ISO date: below 1 before the calendar starts, above `periods` after it ends. */
export function periodOf(calendar: Timeline, date: string): number {
  const day = parseISO(date)
  let period =
    Math.floor(differenceInCalendarDays(day, parseISO(calendar.start)) / MEAN_DAYS[calendar.unit]) + 2
  while (differenceInCalendarDays(day, startOf(calendar, period)) < 0) period--
  return period
}
