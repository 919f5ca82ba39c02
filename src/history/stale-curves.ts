// When a tender's stored curve no longer follows from the history and the tender as they stand.
import type { CurveRequest } from '../portfolio/rival-curve'
import type { Rivals, Tender } from '../portfolio/schema'
import { SAMPLE_STAMP, type HistoryStatus } from './answers'

/** A curve is fitted at its tender's size. An estimate this many times larger or smaller is another kind of job. */
const LARGE_CHANGE = 1.5

export type StaleReason = 'history' | 'size'

export const sourceOf = (rivals: Rivals) => (rivals.kind === 'curve' ? rivals.source : undefined)

export const restsOnSample = ({ rivals }: Tender): boolean => sourceOf(rivals)?.historyStamp === SAMPLE_STAMP

/** Asks for a tender's curve as it was last asked for. */
export function requestFor({ estimate, rivals }: { estimate?: number; rivals: Rivals }): CurveRequest {
  const { rivalCount, namedRivals, filter } = sourceOf(rivals) ?? {}
  return { estimate, rivalCount, namedRivals, filter }
}

export function staleReason({ rivals, estimate }: Tender, history: HistoryStatus): StaleReason | undefined {
  const source = sourceOf(rivals)
  // Neither the sample nor an empty history is a reason to give up a curve.
  if (!source || !history.tenders || history.sample) return undefined
  if (source.historyStamp !== history.stamp) return 'history'
  const fittedFor = source.estimate ?? estimate
  return Math.max(estimate / fittedFor, fittedFor / estimate) >= LARGE_CHANGE ? 'size' : undefined
}
