import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { parseISO } from 'date-fns/parseISO'
import { MEAN_DAYS, periodStart, type Timeline } from './periods'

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

/** For a period of `source`: the periods of `target` that overlap it, with the overlap as a share of either. */
export function overlaps(source: Timeline, target: Timeline) {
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
