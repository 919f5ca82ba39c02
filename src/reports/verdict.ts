import { countsOnFewRivals } from '../portfolio/long-shot'
import type { Tender } from '../portfolio/schema'
import type { Outlook } from '../solver/answers'

export const BID_HIGH = 'Bid high, in case few turn up'
export const DO_NOT_BID = 'Do not bid'

/** An outlook counts in the tender's chance of coming, which says nothing of whether its price is a long shot. */
export const ifItComes = ({ meanMarkup, winChance }: Outlook, { chance = 1 }: Tender) => ({
  markup: meanMarkup,
  winChance: winChance / chance,
})

/**
 * The words that stand in for a price, or `null` where there is a price to give. A long shot's figure is only
 * the user's own limit, so it must never be read as a calculated price. Advice kept with a submitted bid is
 * judged by the limits of its day.
 */
export function verdictOn(
  { markup, winChance }: { markup: number | null; winChance: number },
  tender: Tender,
) {
  if (markup === null) return DO_NOT_BID
  return countsOnFewRivals({ ...tender, ...tender.submitted?.inputs }, markup, winChance) ? BID_HIGH : null
}
