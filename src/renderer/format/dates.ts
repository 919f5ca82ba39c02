import { parseISO } from 'date-fns/parseISO'
import { periodStart } from '../../portfolio/edits/periods'
import type { PeriodSpan } from '../../portfolio/edits/work'
import type { Calendar } from '../../portfolio/schema'
import { dateFormat } from './locale'
import { NO_FIGURE } from './numbers'

/** From an ISO date or time. */
export const formatDate = (iso: string | null | undefined): string =>
  iso ? dateFormat({ dateStyle: 'medium' }).format(parseISO(iso)) : NO_FIGURE

export const formatDateTime = (iso: string): string =>
  dateFormat({ dateStyle: 'medium', timeStyle: 'short' }).format(parseISO(iso))

/** Periods count from 1. */
export function periodLabel(calendar: Calendar, period: number): string {
  const iso = periodStart(calendar, period)
  if (calendar.unit === 'week') return formatDate(iso)
  const start = parseISO(iso)
  if (calendar.unit === 'quarter' && start.getMonth() % 3 === 0) {
    return `Q${start.getMonth() / 3 + 1} ${start.getFullYear()}`
  }
  return dateFormat({ month: 'short', year: 'numeric' }).format(start)
}

export const periodLabels = (calendar: Calendar): string[] =>
  Array.from({ length: calendar.periods }, (_, index) => periodLabel(calendar, index + 1))

/** "Mar 2027 to Jun 2027" */
export function spanLabel(calendar: Calendar, span: PeriodSpan | undefined): string {
  if (!span) return NO_FIGURE
  return [...new Set([span.from, span.to])].map((period) => periodLabel(calendar, period)).join(' to ')
}
