import { sum } from 'd3-array'
import type { Overview } from '../../../solver/answers'
import { formatNumber, formatPercent } from '../../format/numbers'

export function dayInWords({ dayWins, pending, dayOverloadChance }: Overview): string {
  const expected = sum(dayWins, (chance, wins) => chance * wins)
  return (
    `Chance of winning more than the crews can carry: ${formatPercent(dayOverloadChance, 0)}` +
    `${pending.length ? ', counting bids already submitted' : ''}. ` +
    `You can expect to win ${formatNumber(expected, 1)} of these, with a ${formatPercent(dayWins[0], 0)} chance of none.`
  )
}
