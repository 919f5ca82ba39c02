import { formatMoney } from '../../format/money'
import { formatPercent } from '../../format/numbers'
import { chanceInWords } from '../advice-words'

const money = (value: number) => formatMoney(value)

/** The figures of a simulated year, under the names that every screen gives them. */
export const STATISTICS = {
  mean: { label: 'Mean', spell: money },
  median: { label: 'Median', spell: money },
  q05: { label: 'Bad year (5%)', spell: money },
  q95: { label: 'Good year (95%)', spell: money },
  sd: { label: 'Spread (±)', spell: money },
  lossChance: { label: 'Chance of a loss', spell: (chance: number) => formatPercent(chance) },
  coverChance: { label: 'Covers overhead', spell: chanceInWords },
}
