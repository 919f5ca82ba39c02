import { range, sum } from 'd3-array'
import { addDays } from 'date-fns/addDays'
import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { eachDayOfInterval } from 'date-fns/eachDayOfInterval'
import { getDaysInMonth } from 'date-fns/getDaysInMonth'
import { parseISO } from 'date-fns/parseISO'
import { arrivalsByPeriod } from '../arrivals'
import { advertisedUntil } from '../list-end'
import type { Calendar, Portfolio, Stream } from '../schema'
import { freshId } from './new-tender'
import { periodOf, periodStart } from './periods'
import { typicalTerms, typicalWork } from './typical-tender'

/** A kind of tender as an estimator describes it, or as the bid history shows it. */
export interface StreamOutline {
  name: string
  /** Picks the firm's own tenders that give it its hours and terms. */
  workType?: string
  /** Tenders in each month of the year, from January. */
  perMonth: number[]
  estimate: number
  sizes?: number[]
  /** How long the work lasts. Without it, as long as the firm's own tenders do. */
  periods?: number
}

/** The tenders to expect in a period, on its days after `until`. */
function arrivalsIn(calendar: Calendar, period: number, perMonth: number[], until?: string): number {
  const [start, next] = [period, period + 1].map((at) => parseISO(periodStart(calendar, at)))
  const days = eachDayOfInterval({ start, end: addDays(next, -1) })
  const unseen = until ? days.filter((day) => differenceInCalendarDays(day, parseISO(until)) > 0) : days
  return sum(unseen, (day) => perMonth[day.getMonth()] / getDaysInMonth(day))
}

/** By period, the tenders that are listed beyond `until`, each counted by its chance of coming. */
function listedAhead({ tenders, calendar }: Portfolio, until?: string): number[] {
  const listed = Array<number>(calendar.periods).fill(0)
  for (const { bidDate, chance = 1, outcome } of tenders) {
    if (outcome || !bidDate || (until && bidDate <= until)) continue
    const at = periodOf(calendar, bidDate) - 1
    if (at in listed) listed[at] += chance
  }
  return listed
}

/**
 * Adds a stream for each outline. No tender is counted twice: the streams start where the advertised list ends,
 * and a tender that is listed further ahead takes the place of one of its period's arrivals.
 */
export function addStreams(draft: Portfolio, outlines: StreamOutline[]): void {
  const { calendar } = draft
  const until = advertisedUntil(draft)
  const usual = outlines.map(({ perMonth }) =>
    range(1, calendar.periods + 1).map((period) => arrivalsIn(calendar, period, perMonth, until)),
  )
  const unlistedShare = listedAhead(draft, until).map((listed, at) =>
    listed ? Math.max(0, 1 - listed / sum(usual, (arrivals) => arrivals[at])) : 1,
  )
  const streams = (draft.unadvertised ??= [])
  for (const [index, outline] of outlines.entries()) {
    const { name, estimate, sizes, workType } = outline
    streams.push({
      id: freshId('U', streams),
      name,
      perPeriod: usual[index].map((arrivals, at) => Number((arrivals * unlistedShare[at]).toPrecision(3))),
      ...(sizes && { sizes }),
      estimate,
      ...typicalTerms(draft, estimate, workType),
      work: typicalWork(draft, outline),
    })
  }
}

export function removeStream(draft: Portfolio, id: string): void {
  draft.unadvertised = draft.unadvertised?.filter((stream) => stream.id !== id)
  if (!draft.unadvertised?.length) delete draft.unadvertised
}

/** How many periods, from the first, are over by the time that the advertised list ends. */
function periodsAdvertised(portfolio: Portfolio): number {
  const until = advertisedUntil(portfolio)
  return until
    ? Math.min(portfolio.calendar.periods, Math.max(0, periodOf(portfolio.calendar, until) - 1))
    : 0
}

/** The arrivals still expected in periods that the list has since come to cover, and the last of those periods. */
export function overtakenArrivals(portfolio: Portfolio): { arrivals: number; period: number } {
  const period = periodsAdvertised(portfolio)
  const early = (stream: Stream) => sum(arrivalsByPeriod(stream, portfolio.calendar).slice(0, period))
  return { arrivals: sum(portfolio.unadvertised ?? [], early), period }
}

export function dropOvertakenArrivals(draft: Portfolio): void {
  const [advertised, { periods, closed = 0 }] = [periodsAdvertised(draft), draft.calendar]
  for (const stream of draft.unadvertised ?? []) {
    const { perPeriod } = stream
    const rates = Array.isArray(perPeriod) ? perPeriod : Array<number>(periods).fill(perPeriod)
    stream.perPeriod = rates.map((rate, at) => (at >= closed && at < advertised ? 0 : rate))
  }
}
