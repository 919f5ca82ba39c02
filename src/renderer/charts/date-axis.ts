import type { Scale } from 'chart.js'
import { eachMonthOfInterval } from 'date-fns/eachMonthOfInterval'
import { parseISO } from 'date-fns/parseISO'
import { dateFormat } from '../format/locale'

const MOST_TICKS = 7
/** In months. */
const STEPS = [1, 2, 3, 6, 12, 24, 60, 120]
const DAY = 86_400_000

/** Where an ISO date stands on a `dateAxis`. */
export const timeOf = (date: string): number => parseISO(date).getTime()

/** From the first of `dates` to the last, with ticks at the starts of months or of years. */
export function dateAxis(dates: string[]) {
  const [min, max] = [timeOf(dates[0]) - DAY, timeOf(dates[dates.length - 1]) + DAY]
  const months = eachMonthOfInterval({ start: min, end: max }).filter((month) => month.getTime() >= min)
  const step = STEPS.find((size) => months.length / size <= MOST_TICKS) ?? STEPS[STEPS.length - 1]
  const starts = months.filter((month) => (12 * month.getFullYear() + month.getMonth()) % step === 0)
  const byDay = starts.length < 2
  const times = byDay ? [min + DAY, max - DAY] : starts.map((month) => month.getTime())
  const format = dateFormat(
    byDay ? { dateStyle: 'medium' } : step < 12 ? { month: 'short', year: 'numeric' } : { year: 'numeric' },
  )
  return {
    type: 'linear',
    min,
    max,
    afterBuildTicks: (axis: Scale) => (axis.ticks = times.map((value) => ({ value }))),
    ticks: { maxRotation: 0, callback: (time: number | string) => format.format(Number(time)) },
  } as const
}
