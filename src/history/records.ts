import { isAbsurd } from './absurd-ratio'
import { plainKey, type Result, type ResultBid } from './result'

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

function fillIn(result: Result, other: Result): Result {
  const bids = result.bids.map((bid) => ({ ...bid }))
  const unmatched = new Set(bids)
  for (const bid of other.bids) {
    const open = [...unmatched]
    const twin =
      open.find(({ bidder }) => plainKey(bidder) === plainKey(bid.bidder)) ??
      open.find(({ amount }) => amount === bid.amount)
    if (!twin) bids.push(bid)
    else if (unmatched.delete(twin) && bid.flag === 'non-responsive') twin.flag = bid.flag
  }
  return {
    ...result,
    date: result.date ?? other.date,
    estimate: result.estimate ?? other.estimate,
    ourEstimate: result.ourEstimate ?? other.ourEstimate,
    name: result.name ?? other.name,
    client: result.client ?? other.client,
    workType: result.workType ?? other.workType,
    bids,
  }
}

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

/** `records` are oldest first. The newest of the most trusted kind leads, and the others fill its gaps. */
export function combine(key: number, records: TenderRecord[]): KeptResult {
  const [lead, ...others] = records
    .toReversed()
    .sort((a, b) => AUTHORITY.indexOf(a.source) - AUTHORITY.indexOf(b.source))
  // Nothing is added to a correction, which replaces all else. Outcomes other than the newest come from older copies of a portfolio.
  const fillers = lead.source === 'correction' ? [] : others.filter(({ source }) => source !== 'outcome')
  const { id, date, estimate, ourEstimate, name, client, workType, fared, bids } = flaggedAfresh(
    fillers.reduce<Result>(fillIn, lead),
  )
  const sources = records.map(({ source, label }) => ({ source, label }))
  return { key, id, date, estimate, ourEstimate, name, client, workType, fared, bids, sources }
}
