import type { Problem } from '../../feedback/problem'
import { problemAt } from '../../portfolio/place'
import type { Portfolio } from '../../portfolio/schema'
import { ceilingMarkup, type BidTerms } from './bid-terms'

function whyNoPrice({
  tender,
  settledBy,
  shortfall,
  floor,
}: BidTerms): [field: string, cause: string] | undefined {
  if (settledBy === 'declined-ceiling')
    return ['ceiling', 'the ceiling is below the price at the lowest markup']
  if (shortfall?.limit === 'single')
    return ['mustBid', 'the single bonding limit is below the lowest allowed price']
  if (settledBy !== 'declined-loss-limit') return undefined
  const needed = floor < Infinity ? `a markup of ${(floor * 100).toFixed(1)}%, ` : ''
  const bar = ceilingMarkup(tender) < tender.markup.max ? 'the ceiling' : 'markup.max'
  return ['valueAtRisk', `the loss limit needs ${needed}more than ${bar} allows`]
}

/**
 * The tenders that must be bid, yet have no allowed price. Lack of room under the aggregate limit is no such
 * conflict: it comes and goes with the results, and the bid is declined.
 */
export const mustBidConflicts = (portfolio: Portfolio, listed: BidTerms[]): Problem[] =>
  listed.flatMap((terms) => {
    const [field, cause] = (terms.tender.mustBid && whyNoPrice(terms)) || []
    if (!field) return []
    const path = ['tenders', portfolio.tenders.indexOf(terms.tender), field]
    return [problemAt(portfolio, path, `${cause}, yet the tender must be bid (mustBid)`)]
  })
