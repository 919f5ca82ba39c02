import { toCents } from '../../../notation/amounts'
import { Question } from '../../question'
import { quoted } from '../../report'
import type { FileContext } from '../../tables/reading'
import { CLAIMS } from '../checking/claims'
import type { DraftBid } from '../draft'

/** A stated total that is further than this from the sum is more than a slip in the arithmetic. */
const SLIP = 0.02

/** Chooses between a bid's sum and the total that the file states for it, where nothing explains their difference. */
export function withTotalSettled(
  bid: DraftBid,
  { options, report }: FileContext,
  claim: string = CLAIMS.lines,
): DraftBid {
  const { unmatched, ...rest } = bid
  if (!unmatched) return bid
  const [stated, added] = [toCents(unmatched.value), toCents(bid.amount)]
  const cause = `The lines of ${quoted(bid.bidder)} add up to ${added}, but the stated total is ${stated}.`
  if (!options.totals && !unmatched.corrected && Math.abs(stated - added) > SLIP * Math.abs(stated)) {
    throw new Question(unmatched.place, `${cause} Which is the bid?`, [
      { label: 'The stated total', answer: { totals: 'stated' } },
      { label: 'The sum of the lines', answer: { totals: 'sum' } },
    ])
  }
  report.check(
    claim,
    unmatched.place,
    `${cause} The ${options.totals === 'sum' ? 'sum' : 'stated total'} is used.`,
  )
  return { ...rest, amount: options.totals === 'sum' ? added : stated, unmatched: undefined }
}
