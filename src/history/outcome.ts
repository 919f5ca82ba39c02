import type { Outcome, Tender } from '../portfolio/schema'
import { OUR_NAME } from './past-tender'
import type { Result, ResultBid } from './result'

/** Unless the user said so, one rival's price is likely just the winner's. Of a longer list, the fit is the judge. */
function fieldOf({ allBids, rivalBids = [] }: Outcome): Result['field'] {
  if (allBids) return 'whole'
  return allBids === false || rivalBids.length < 2 ? 'partial' : undefined
}

/** What a tender's recorded outcome adds to the history; `null` where it tells nothing of the market. */
export function resultOf(tender: Tender): Result | null {
  const { id, name, client, workType, region, planHolders, bidDate, submitted, outcome } = tender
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
    estimate: tender.ownerEstimate ?? null,
    ourEstimate: submitted?.inputs?.estimate ?? tender.estimate,
    name: name || undefined,
    client: client || undefined,
    workType: workType || undefined,
    region: region || undefined,
    planHolders: planHolders?.length ? planHolders : undefined,
    fared,
    field: fieldOf(outcome),
    bids,
  }
}
