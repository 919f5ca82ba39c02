import type { Tender } from '../../../portfolio/schema'
import { adviceGiven } from '../../../reports/standing'
import { verdictOn } from '../../../reports/verdict'
import type { Advice } from '../../../solver/answers'
import { formatMoney } from '../../format/money'
import { formatPercent } from '../../format/numbers'

export const adviceInWords = (
  { markup, price }: Pick<Advice, 'markup' | 'price'>,
  terms: Pick<Tender, 'markup'>,
): string => verdictOn(markup, terms) ?? `${formatMoney(price)}, a markup of ${formatPercent(markup)}`

export function frozenAdviceInWords(tender: Tender): string {
  const advice = adviceGiven(tender)
  return advice
    ? `Advice on the day: ${adviceInWords(advice, tender.submitted?.inputs ?? tender)}.`
    : 'No advice is kept with this bid: only the next bids have firm advice.'
}
