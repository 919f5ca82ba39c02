import type { Tender } from '../portfolio/schema'
import { OUR_NAME } from './past-tender'
import type { Result, ResultBid } from './result'

/** What a tender's recorded outcome adds to the history; `null` where it tells nothing of the market. */
export function resultOf({
  id,
  name,
  client,
  workType,
  bidDate,
  estimate,
  submitted,
  outcome,
}: Tender): Result | null {
  if (!outcome) return null
  const fared = outcome.result === 'won' || outcome.result === 'lost' ? outcome.result : undefined
  const bids: ResultBid[] = (outcome.rivalBids ?? []).map(({ bidder, amount }) => ({ bidder, amount }))
  // A cancelled tender's opened prices still show how rivals bid.
  if (!fared && !bids.length) return null
  if (submitted && outcome.result !== 'not-bid')
    bids.push({ bidder: OUR_NAME, amount: submitted.price, ours: true })
  return {
    id,
    date: bidDate ?? submitted?.date ?? null,
    estimate: null,
    ourEstimate: submitted?.inputs?.estimate ?? estimate,
    name: name || undefined,
    client: client || undefined,
    workType: workType || undefined,
    fared,
    bids,
  }
}
