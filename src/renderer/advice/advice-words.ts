import { countsOnFewRivals } from '../../portfolio/long-shot'
import type { Tender } from '../../portfolio/schema'
import { BID_HIGH, DO_NOT_BID } from '../../reports/verdict'
import type { Advice, Explanation } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'

export const hasSharpPrice = ({ price, reason }: Advice): boolean => price !== null && reason !== 'at-maximum'

/** For any markup in an explanation. Only the highest can be a long shot, and the curve holds its chance. */
export const isLongShot = (markup: number, { curve }: Explanation, tender: Tender): boolean =>
  countsOnFewRivals(tender, markup, curve.find((point) => point.markup >= markup - 1e-9)?.winChance ?? 0)

/** The price, or the words that stand in for it. */
export const priceInWords = (advice: Advice): string =>
  hasSharpPrice(advice) ? formatMoney(advice.price) : advice.price === null ? DO_NOT_BID : BID_HIGH

/** For a table: as above, with the sum by which a bid cannot be bonded. */
export const priceOrShortfall = (advice: Advice): string =>
  advice.bondingShortfall
    ? `${DO_NOT_BID}: ${formatMoney(advice.bondingShortfall.over)} over bonding`
    : priceInWords(advice)

/** In whole per cents, but never "0%" for what can happen or "100%" for what may not. */
export function chanceInWords(chance: number | null): string {
  if (chance !== null && chance > 1e-6 && chance < 0.005) return `<${formatPercent(0.01, 0)}`
  return chance !== null && chance < 1 - 1e-6 && chance >= 0.995
    ? `>${formatPercent(0.99, 0)}`
    : formatPercent(chance, 0)
}
