import { spanOf, type Span } from '../../../../portfolio/edits/work'
import { labelOf } from '../../../../portfolio/label'
import type { Job, Portfolio, Work } from '../../../../portfolio/schema'
import type { Holder } from '../../../forms/work/work-edit'

export interface GanttRow extends Holder {
  name: string
  work: Work[]
  span: Span | undefined
  inHand: boolean
}

const rowOf = (list: Holder['list'], job: Job, inHand: boolean): GanttRow => ({
  list,
  id: job.id,
  name: labelOf(job),
  work: job.work,
  span: spanOf(job.work),
  inHand,
})

/** Work in hand, won tenders among it, and then the tenders that are still open. */
export const ganttRows = ({ committed = [], tenders }: Portfolio): GanttRow[] => [
  ...committed.map((job) => rowOf('committed', job, true)),
  ...tenders
    .filter(({ outcome }) => outcome?.result === 'won')
    .map((tender) => rowOf('tenders', tender, true)),
  ...tenders.filter(({ outcome }) => !outcome).map((tender) => rowOf('tenders', tender, false)),
]

export type Grip = 'start' | 'end' | 'whole'

/** The span with one end, or both, moved by `periods`. It stops at the calendar's start, and at one period long. */
export function dragged({ from, to }: Span, grip: Grip, periods: number): Span {
  if (grip === 'end') return { from, to: Math.max(from, to + periods) }
  const start = Math.max(1, from + periods)
  return grip === 'start' ? { from: Math.min(start, to), to } : { from: start, to: to + start - from }
}
