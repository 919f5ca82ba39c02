import { sum } from 'd3-array'
import type { Overview } from '../../solver/answers'
import { formatNumber } from '../format/numbers'
import { chanceInWords } from './advice-words'

export function dayInWords({ dayWins, pending, dayOverloadChance }: Overview): string {
  const expected = sum(dayWins, (chance, wins) => chance * wins)
  return (
    `Chance of winning more than the crews can carry: ${chanceInWords(dayOverloadChance)}` +
    `${pending.length ? ', counting bids already submitted' : ''}. ` +
    `You can expect to win ${formatNumber(expected, 1)} of these, with a ${chanceInWords(dayWins[0])} chance of none.`
  )
}
