import { isAbsurd } from './absurd-ratio'
import type { Bidders } from './bidders'
import { isOwnRecord } from './own-results'
import { poolRecords, withOurBidOnce } from './pool'
import type { Result, ResultBid } from './result'

/** A `correction` is a hand edit of a tender that came from elsewhere. */
export type RecordSource = 'import' | 'hand' | 'outcome' | 'correction'

/** What one source says of a tender. A tender may have several. */
export interface TenderRecord extends Result {
  source: RecordSource
  /** The import's label, or the portfolio's name. */
  label: string
}

/** A tender of the history, as all its sources together have it. */
export interface KeptResult extends Result {
  key: number
  sources: { source: RecordSource; label: string }[]
}

const AUTHORITY: RecordSource[] = ['correction', 'outcome', 'hand', 'import']

/** The reader flags what it imports. Prices that were typed in, or corrected since, are judged here by the same rule. */
function flaggedAfresh(result: Result): Result {
  const estimate = result.estimate ?? result.ourEstimate
  if (!estimate) return result
  const bids = result.bids.map((bid): ResultBid => {
    const flag = isAbsurd(bid.amount, estimate) ? 'absurd-ratio' : undefined
    return bid.flag === flag || bid.flag === 'non-responsive' ? bid : { ...bid, flag }
  })
  return { ...result, bids }
}

/**
 * `records` are oldest first. The newest of the most trusted kind leads, and the others fill its gaps. Among imports,
 * the firm's own log is trusted first.
 */
export function combine(key: number, records: TenderRecord[], bidders: Bidders): KeptResult {
  const [lead, ...others] = records
    .toReversed()
    .sort(
      (a, b) =>
        AUTHORITY.indexOf(a.source) - AUTHORITY.indexOf(b.source) ||
        Number(isOwnRecord(b)) - Number(isOwnRecord(a)),
    )
  // A correction replaces all else. Outcomes other than the newest come from older copies of a portfolio.
  const fillers = lead.source === 'correction' ? [] : others.filter(({ source }) => source !== 'outcome')
  const pooled = fillers.reduce<Result>((result, other) => poolRecords(result, other, bidders), lead)
  const { id, date, estimate, ourEstimate, name, client, workType, region, planHolders, fared, field, bids } =
    flaggedAfresh(withOurBidOnce(pooled, bidders))
  const facts = { id, date, estimate, ourEstimate, name, client, workType, region, planHolders, fared, field }
  return { key, ...facts, bids, sources: records.map(({ source, label }) => ({ source, label })) }
}
