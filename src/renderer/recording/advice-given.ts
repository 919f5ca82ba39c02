import type { Tender } from '../../portfolio/schema'
import { adviceGiven } from '../../reports/standing'
import { verdictOn } from '../../reports/verdict'
import type { Advice } from '../../solver/answers'
import { formatMoney } from '../format/money'
import { formatPercent } from '../format/numbers'

export const adviceInWords = (
  advice: Pick<Advice, 'markup' | 'price' | 'winChance'>,
  tender: Tender,
): string =>
  verdictOn(advice, tender) ?? `${formatMoney(advice.price)}, a markup of ${formatPercent(advice.markup)}`

export function frozenAdviceInWords(tender: Tender): string {
  const advice = adviceGiven(tender)
  return advice
    ? `Advice on the day: ${adviceInWords(advice, tender)}.`
    : 'No advice is kept with this bid: only the next bids have firm advice.'
}
