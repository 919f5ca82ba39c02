import { BID_HIGH, DO_NOT_BID } from '../../../reports/verdict'
import type { Advice } from '../../../solver/answers'
import { formatMoney } from '../../format/money'

export const hasSharpPrice = ({ price, reason }: Advice): boolean => price !== null && reason !== 'at-maximum'

/** The price, or the words that stand in for it. */
export const priceInWords = (advice: Advice): string =>
  hasSharpPrice(advice) ? formatMoney(advice.price) : advice.price === null ? DO_NOT_BID : BID_HIGH
