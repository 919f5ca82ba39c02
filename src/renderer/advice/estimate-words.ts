import type { UnusualEstimate } from '../../portfolio/unusual-estimate'
import { formatPercent } from '../format/numbers'

/** From our estimate ÷ the owner's, less 1: "22% under". */
export const overOrUnder = (difference: number): string =>
  `${formatPercent(Math.abs(difference), 0)} ${difference < 0 ? 'under' : 'over'}`

export function unusualEstimateInWords({ side, difference, usual, usuallyWithin }: UnusualEstimate): string {
  // "Within" would mislead where our estimates nearly always lie on one side of the owner's.
  const usually =
    usuallyWithin !== null && usual[0] < 0 && usual[1] > 0
      ? `within ${formatPercent(usuallyWithin, 0)}`
      : `between ${overOrUnder(usual[0])} and ${overOrUnder(usual[1])}`
  const check = side === 'low' ? 'a missed item' : 'an item counted twice'
  return `Your estimate is ${overOrUnder(difference)} the owner’s; you are usually ${usually}. Check for ${check}.`
}
