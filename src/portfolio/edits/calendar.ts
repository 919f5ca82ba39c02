import { range, sum } from 'd3-array'
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { parseISO } from 'date-fns/parseISO'
import { labelOf } from '../label'
import { LIMITS } from '../limits'
import { InputError } from '../../feedback/problem'
import type { Calendar, Portfolio, Work } from '../schema'
import { lengthenCalendar, setPeriods } from './calendar-length'
import { workHolders } from './crews'
import { MEAN_DAYS, periodOf, periodStart, type Timeline } from './periods'
import { apportion, totalOf } from './spread'

const EPOCH = new Date(2000, 0, 1)

/** The first day of a period as a number, remembered because every piece of work asks for the same ones. */
function firstDays(timeline: Timeline): (period: number) => number {
  const known = new Map<number, number>()
  return (period) => {
    const day = known.get(period) ?? differenceInCalendarDays(parseISO(periodStart(timeline, period)), EPOCH)
    known.set(period, day)
    return day
  }
}

/** For a period of `source`: each period of `target` that shares days with it, and the share of each that those are. */
function overlaps(source: Timeline, target: Timeline) {
  const [sourceDay, targetDay] = [firstDays(source), firstDays(target)]
  return (period: number) => {
    const [start, end] = [sourceDay(period), sourceDay(period + 1)]
    let at = Math.floor((start - targetDay(1)) / MEAN_DAYS[target.unit]) - 1
    const parts = []
    for (; targetDay(at) < end; at++) {
      const days = Math.min(end, targetDay(at + 1)) - Math.max(start, targetDay(at))
      if (days <= 0) continue
      parts.push({
        period: at,
        ofSource: days / (end - start),
        ofTarget: days / (targetDay(at + 1) - targetDay(at)),
      })
    }
    return parts
  }
}

function recut(work: Work, toNew: ReturnType<typeof overlaps>): Work {
  const byPeriod = new Map<number, number>()
  for (const [index, hours] of work.hours.entries()) {
    for (const { period, ofSource } of toNew(work.from + index)) {
      if (hours || period >= 1) byPeriod.set(period, (byPeriod.get(period) ?? 0) + hours * ofSource)
    }
  }
  const [from = 1] = byPeriod.keys()
  const shares = range(from, Math.max(0, ...byPeriod.keys()) + 1).map((period) => byPeriod.get(period) ?? 0)
  const unchanged = shares.every((hours) => work.hours.includes(hours))
  return { ...work, from, hours: unchanged ? shares : apportion(totalOf(work.hours), shares) }
}

function recutCrews(draft: Portfolio, old: Calendar, next: Calendar): void {
  const toOld = overlaps(next, old)
  const convert = (values: number[], share: 'ofSource' | 'ofTarget') =>
    range(1, next.periods + 1).map((period) => {
      const nearest = (at: number) => values[Math.min(values.length, Math.max(1, at)) - 1]
      return Number(sum(toOld(period), (part) => nearest(part.period) * part[share]).toPrecision(12))
    })
  for (const crew of draft.crews) {
    if (Array.isArray(crew.capacity)) crew.capacity = convert(crew.capacity, 'ofTarget')
    else if (old.unit !== next.unit) {
      crew.capacity = Number(((crew.capacity * MEAN_DAYS[next.unit]) / MEAN_DAYS[old.unit]).toPrecision(6))
    }
    if (Array.isArray(crew.outsourcingRate)) crew.outsourcingRate = convert(crew.outsourcingRate, 'ofSource')
  }
}

/** A new start or unit, with every hour kept on its dates: one that straddles new periods is shared by days. */
export function recutCalendar(draft: Portfolio, timeline: Timeline): void {
  const old = { ...draft.calendar }
  const toNew = overlaps(old, timeline)
  const periods = Math.max(1, ...toNew(old.periods).map(({ period }) => period))
  if (periods > LIMITS.periods) {
    throw new InputError(
      `That would make ${periods} periods, and the limit is ${LIMITS.periods}. Shorten the calendar first.`,
    )
  }
  for (const { owner, holder } of workHolders(draft)) {
    holder.work = holder.work.map((work) => recut(work, toNew))
    if (holder.work.some(({ from }) => from < 1)) {
      throw new InputError(
        `${labelOf(owner)} has hours before that start. To leave the past behind, move the calendar forward instead.`,
      )
    }
  }
  const next: Calendar = { start: timeline.start, unit: timeline.unit, periods }
  const closed = Math.min(periods, periodOf(timeline, periodStart(old, (old.closed ?? 0) + 1))) - 1
  if (old.closed && closed > 0) next.closed = closed
  recutCrews(draft, old, next)
  draft.calendar = next
  lengthenCalendar(draft)
}

/** Closes the first open period, and adds one at the end while there is room. */
export function moveForward(draft: Portfolio): void {
  setPeriods(draft, Math.min(LIMITS.periods, draft.calendar.periods + 1))
  draft.calendar.closed = (draft.calendar.closed ?? 0) + 1
}
