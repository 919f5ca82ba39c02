import type { CurveRequest } from '../portfolio/rival-curve'
import { plainKey, type Result } from './result'

export type HistoryFilter = NonNullable<CurveRequest['filter']>

/** A result that lacks what a filter asks about does not pass it. */
export function passes(result: Result, filter: HistoryFilter): boolean {
  const { from, to, minEstimate, maxEstimate, client, workType, region } = filter
  const { date } = result
  const size = result.ourEstimate ?? result.estimate
  return (
    (!from || (!!date && date >= from)) &&
    (!to || (!!date && date <= to)) &&
    (minEstimate === undefined || (!!size && size >= minEstimate)) &&
    (maxEstimate === undefined || (!!size && size <= maxEstimate)) &&
    (!client || plainKey(result.client ?? '') === plainKey(client)) &&
    (!workType || plainKey(result.workType ?? '') === plainKey(workType)) &&
    (!region || plainKey(result.region ?? '') === plainKey(region))
  )
}
