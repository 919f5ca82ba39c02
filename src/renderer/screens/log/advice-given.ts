import type { Tender } from '../../../portfolio/schema'
import { verdictOn } from '../../../reports/verdict'
import type { Advice } from '../../../solver/answers'
import { formatMoney } from '../../format/money'
import { formatPercent } from '../../format/numbers'

export const adviceInWords = (
  { markup, price }: Pick<Advice, 'markup' | 'price'>,
  terms: Pick<Tender, 'markup'>,
): string => verdictOn(markup, terms) ?? `${formatMoney(price)}, a markup of ${formatPercent(markup)}`

export function frozenAdviceInWords(tender: Tender): string {
  const { advice, inputs = tender } = tender.submitted ?? {}
  return advice
    ? `Advice on the day: ${adviceInWords(advice, inputs)}.`
    : 'No advice is kept with this bid: only the next bids have firm advice.'
}
