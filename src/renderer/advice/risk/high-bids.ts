import { yearProfitOf } from '../../../reports/whole-year'
import type { Overview } from '../../../solver/answers'
import { formatMoney } from '../../format/money'
import { chanceInWords } from '../advice-words'

export function highBidsInWords(overview: Overview): string {
  const { windfallProfit } = overview
  const expectedProfit = yearProfitOf(overview)
  if (windfallProfit <= 0)
    return 'None of the expected profit rests on high bids that win only when few rivals turn up.'
  const share = windfallProfit <= expectedProfit ? ` (${chanceInWords(windfallProfit / expectedProfit)})` : ''
  return `${formatMoney(windfallProfit)} of the expected profit${share} rests on high bids that win only when few rivals turn up.`
}
