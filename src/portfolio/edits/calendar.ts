import { range, sum } from 'd3-array'
import { labelOf } from '../label'
import { LIMITS } from '../limits'
import { InputError } from '../../feedback/problem'
import type { Calendar, Portfolio, Work } from '../schema'
import { lengthenCalendar, scaleOverhead, setPeriods } from './calendar-length'
import { workHolders } from './crews'
import { overlaps } from './overlaps'
import { MEAN_DAYS, periodOf, periodStart, type Timeline } from './periods'
import { apportion, totalOf } from './spread'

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

/**
 * Work that is timed from the period of its bid, in another unit. On average a bid falls in the middle of its
 * period, so the hours keep their distance from there.
 */
function recutFromBid(work: Work, oldDays: number, newDays: number): Work {
  if (!work.hours.length) return work
  const startOf = (period: number) => ((period - 1.5) * oldDays) / newDays + 0.5
  const byPeriod: number[] = []
  for (const [index, hours] of work.hours.entries()) {
    const [start, end] = [startOf(work.from + index), startOf(work.from + index + 1)]
    for (let at = Math.floor(start); at < end; at++) {
      const share = (Math.min(end, at + 1) - Math.max(start, at)) / (end - start)
      // No work comes before the period of the bid.
      const place = Math.max(0, at)
      byPeriod[place] = (byPeriod[place] ?? 0) + hours * share
    }
  }
  const first = byPeriod.findIndex((hours) => hours !== undefined)
  return { ...work, from: first + 1, hours: apportion(totalOf(work.hours), byPeriod.slice(first)) }
}

/** Capacity and arrivals add up over days. A rate of pay is averaged over them. */
function recutPerPeriod(draft: Portfolio, old: Calendar, next: Calendar): void {
  const toOld = overlaps(next, old)
  const [oldDays, newDays] = [MEAN_DAYS[old.unit], MEAN_DAYS[next.unit]]
  const convert = (values: number[], share: 'ofSource' | 'ofTarget') =>
    range(1, next.periods + 1).map((period) => {
      const nearest = (at: number) => values[Math.min(values.length, Math.max(1, at)) - 1]
      return Number(sum(toOld(period), (part) => nearest(part.period) * part[share]).toPrecision(12))
    })
  function addUp(value: number | number[]): number | number[] {
    if (Array.isArray(value)) return convert(value, 'ofTarget')
    return oldDays === newDays ? value : Number(((value * newDays) / oldDays).toPrecision(6))
  }
  for (const crew of draft.crews) {
    crew.capacity = addUp(crew.capacity)
    if (Array.isArray(crew.outsourcingRate)) crew.outsourcingRate = convert(crew.outsourcingRate, 'ofSource')
  }
  for (const stream of draft.unadvertised ?? []) {
    stream.perPeriod = addUp(stream.perPeriod)
    if (oldDays !== newDays) stream.work = stream.work.map((work) => recutFromBid(work, oldDays, newDays))
  }
  scaleOverhead(draft, (next.periods * newDays) / (old.periods * oldDays))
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
  recutPerPeriod(draft, old, next)
  draft.calendar = next
  lengthenCalendar(draft)
}

/** Closes the first open period, and adds one at the end while there is room. */
export function moveForward(draft: Portfolio): void {
  setPeriods(draft, Math.min(LIMITS.periods, draft.calendar.periods + 1))
  draft.calendar.closed = (draft.calendar.closed ?? 0) + 1
}
