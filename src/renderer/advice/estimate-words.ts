import { costCorrection } from '../../portfolio/planning-error'
import type { Terms } from '../../portfolio/schema'
import type { UnusualEstimate } from '../../portfolio/unusual-estimate'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'

/** A correction of less than this share of the estimate is not worth a sentence. */
const LEAST_CORRECTION = 0.005

// Each difference is our estimate ÷ the owner's, less 1.
const sizeOf = (difference: number): string => formatPercent(Math.abs(difference), 0)
const overOrUnder = (difference: number): string =>
  `${sizeOf(difference)} ${difference < 0 ? 'under' : 'over'}`

/** "Within" would mislead where our estimates nearly always lie on one side of the owner's. */
function usualInWords({ usual: [low, high], usuallyWithin }: UnusualEstimate): string {
  if (high < 0) return `${sizeOf(high)} to ${overOrUnder(low)}`
  if (low > 0) return `${sizeOf(low)} to ${overOrUnder(high)}`
  return usuallyWithin === null
    ? `between ${overOrUnder(low)} and ${overOrUnder(high)}`
    : `within ${sizeOf(usuallyWithin)}`
}

export function unusualEstimateInWords(unusual: UnusualEstimate): string {
  const { side, difference } = unusual
  const check = side === 'low' ? 'a missed item' : 'an item counted twice'
  return `Your estimate is ${overOrUnder(difference)} the owner’s; you are usually ${usualInWords(unusual)}. Check for ${check}.`
}

/** What the plan makes of the gap between our estimate and the owner's. */
export function costCorrectionInWords(
  tender: Pick<Terms, 'estimateError' | 'rivals'> & { estimate: number },
): string | undefined {
  const share = costCorrection(tender)
  if (Math.abs(share) < LEAST_CORRECTION) return undefined
  const sum = formatMoney(Math.abs(share) * tender.estimate)
  return `Judging by the owner’s estimate, the true cost is probably ${sum} ${share > 0 ? 'more' : 'less'} than your estimate alone suggests. The advice allows for that.`
}
