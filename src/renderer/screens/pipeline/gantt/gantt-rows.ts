import { spanOf, type PeriodSpan } from '../../../../portfolio/edits/work'
import { labelOf } from '../../../../portfolio/label'
import type { Job, Portfolio, Work } from '../../../../portfolio/schema'
import { jobsInHand } from '../../../../portfolio/secured-profit'
import { streamStandings, type StreamStanding } from '../../../../reports/standing'
import type { Overview } from '../../../../solver/answers'
import { comingInWords } from '../../../advice/assumptions'
import type { Holder } from '../../../forms/work/work-edit'

export interface GanttRow extends Holder {
  name: string
  work: Work[]
  span: PeriodSpan | undefined
  inHand: boolean
  /** The chance of a tender that may not come to market, in words. */
  coming?: string
}

const rowOf = (list: Holder['list'], job: Job, inHand: boolean): GanttRow => ({
  list,
  id: job.id,
  name: labelOf(job),
  work: job.work,
  span: spanOf(job.work),
  inHand,
})

/** A stream has no hours of its own on the calendar, so its row has those that the plan expects to win. */
function streamRow({ stream, outlook }: StreamStanding): GanttRow {
  const hours = outlook?.hours.map(Math.round) ?? []
  const [first, last] = [hours.findIndex(Boolean), hours.findLastIndex(Boolean)]
  const work = first < 0 ? [] : [{ crew: '', from: first + 1, hours: hours.slice(first, last + 1) }]
  return rowOf('unadvertised', { ...stream, work }, false)
}

/** Work in hand, won tenders among it, then the tenders that are still open, and last the work not yet advertised. */
export function ganttRows(portfolio: Portfolio, overview: Overview | null = null): GanttRow[] {
  return [
    ...jobsInHand(portfolio).map(({ list, job }) => rowOf(list, job, true)),
    ...portfolio.tenders
      .filter(({ outcome }) => !outcome)
      .map((tender) => ({ ...rowOf('tenders', tender, false), coming: comingInWords(tender) })),
    ...streamStandings(portfolio, overview).map(streamRow),
  ]
}

export type Grip = 'start' | 'end' | 'whole'

/** The span with one end, or both, moved by `periods`. It stops at the calendar's start, and at one period long. */
export function dragged({ from, to }: PeriodSpan, grip: Grip, periods: number): PeriodSpan {
  if (grip === 'end') return { from, to: Math.max(from, to + periods) }
  const start = Math.max(1, from + periods)
  return grip === 'start' ? { from: Math.min(start, to), to } : { from: start, to: to + start - from }
}
