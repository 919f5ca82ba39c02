import { max, min, range, sum } from 'd3-array'
import { LIMITS } from '../limits'
import { InputError } from '../../feedback/problem'
import type { Work } from '../schema'
import { apportion, spreadHours, totalOf, type SpreadShape } from './spread'

/** First and last period, counted from 1. */
export interface PeriodSpan {
  from: number
  to: number
}

export function spanOf(work: Work[]): PeriodSpan | undefined {
  const timed = work.filter(({ hours }) => hours.length)
  const from = min(timed, (part) => part.from)
  const to = max(timed, (part) => part.from + part.hours.length - 1)
  return from && to ? { from, to } : undefined
}

export const totalHours = (work: Work[]): number => totalOf(work.flatMap(({ hours }) => hours))

/** All crews together, for each period of the span. */
export const hoursByPeriod = (work: Work[], { from, to }: PeriodSpan): number[] =>
  range(from, to + 1).map((period) => sum(work, (part) => part.hours[period - part.from]))

/** The shape that gives these hours, if one does. */
export function shapeOf(hours: number[]): SpreadShape | undefined {
  const total = totalOf(hours)
  const rounding = (0.011 * total) / hours.length
  return (['even', 'bell'] as const).find((shape) =>
    spreadHours(total, hours.length, shape).every((due, index) => Math.abs(due - hours[index]) <= rounding),
  )
}

/** The same total and the same profile over another number of periods. */
function stretch(hours: number[], periods: number): number[] {
  if (periods === hours.length) return hours
  const shape = shapeOf(hours)
  if (shape) return spreadHours(totalOf(hours), periods, shape)
  const step = hours.length / periods
  const weights = range(periods).map((at) =>
    sum(
      hours,
      (part, old) => part * Math.max(0, Math.min(old + 1, (at + 1) * step) - Math.max(old, at * step)),
    ),
  )
  return apportion(totalOf(hours), weights)
}

/** Moves and stretches work to a new span. Each crew keeps its total, and its place in the job. */
export function respan(work: Work[], { from, to }: PeriodSpan): Work[] {
  if (from < 1) throw new InputError('Work cannot start before the calendar does.')
  if (to < from) throw new InputError('The work must not end before it starts.')
  if (to > LIMITS.periods) throw new InputError(`A calendar has at most ${LIMITS.periods} periods.`)
  const old = spanOf(work) ?? { from, to }
  const length = to - from + 1
  const scale = length / (old.to - old.from + 1)
  return work.map((part) => {
    if (!part.hours.length) return { ...part, from, hours: spreadHours(0, length) }
    const first = Math.min(length - 1, Math.round((part.from - old.from) * scale))
    const end = Math.round((part.from + part.hours.length - old.from) * scale)
    return { ...part, from: from + first, hours: stretch(part.hours, Math.max(1, end - first)) }
  })
}

/** The end stays, unless the start passes it: then the work moves whole. */
export function startingIn(span: PeriodSpan | undefined, from: number): PeriodSpan {
  if (!span) return { from, to: from }
  return { from, to: from > span.to ? from + span.to - span.from : span.to }
}

/** Scales the work to a new total and keeps its profile. */
export function withTotal(work: Work[], total: number): Work[] {
  const before = totalHours(work)
  const totals = apportion(
    total,
    work.map(({ hours }) => (before ? totalOf(hours) : hours.length)),
  )
  return work.map((part, index) => {
    const shape = shapeOf(part.hours)
    const hours = shape
      ? spreadHours(totals[index], part.hours.length, shape)
      : apportion(totals[index], part.hours)
    return { ...part, hours }
  })
}

export const blankWork = (crew: string, { from, to }: PeriodSpan): Work => ({
  crew,
  from,
  hours: spreadHours(0, to - from + 1),
})

/** Sets one crew's total. A crew new to the job works over all of it, or over `span` if it has no work yet. */
export function withCrewHours(work: Work[], crew: string, total: number, span: PeriodSpan): Work[] {
  const own = work.filter((part) => part.crew === crew && part.hours.length)
  if (!own.length && !total) return work
  const others = work.filter((part) => part.crew !== crew && totalOf(part.hours) > 0)
  if (!total && others.length) return others
  return [...others, ...withTotal(own.length ? own : [blankWork(crew, spanOf(work) ?? span)], total)]
}
