import type { Replay, Totals } from '../../../../history/replay/answers'
import { isClear } from '../../../../reports/replay-words'
import { formatDate } from '../../../format/dates'
import { formatMoneyChangeShort } from '../../../format/money'
import { formatCount, formatNumber, formatPercent } from '../../../format/numbers'

const rangeInWords = ({ differenceRange: [least, most] }: Replay): string =>
  `from ${formatMoneyChangeShort(least)} to ${formatMoneyChangeShort(most)}`

export function verdictInWords(replay: Replay): string {
  const { tenders, verdict, unscored } = replay
  const span = `${formatCount(tenders.length, 'bid')} from ${formatDate(tenders[0]?.date)} to ${formatDate(tenders.at(-1)?.date)}`
  if (verdict === 'unknown')
    return (
      `Of your ${span}, the record does not show on ${formatNumber(unscored)} whether the advised price would have won. ` +
      `The advice’s profit less yours could be anything ${rangeInWords(replay)}. ` +
      'Record the winning price when you lose, and the next price when you win, to find out.'
    )
  if (verdict === 'unclear' && isClear(replay))
    return `Over your ${span}, the difference is not clear: the bids that the record cannot score might undo it.`
  return `Over your ${span}, the difference is ${verdict === 'unclear' ? 'no more' : 'more'} than luck could explain.`
}

/** Whether another assumed markup leads to another finding. */
export function turnsOnMarkup(replay: Replay): boolean {
  const findingOf = (totals: Totals) =>
    isClear(totals) ? Math.sign(totals.advisedProfit - totals.actualProfit) : 0
  return !!replay.assumed?.alternatives.some((other) => findingOf(other) !== findingOf(replay))
}

export function caveatsOf(replay: Replay): string[] {
  const { assumed, unscored, verdict, leftOut } = replay
  const caveats = [
    'Profit is the price less your estimate, on the tenders where that price was the lowest.',
    assumed &&
      `On ${assumed.bids === replay.tenders.length ? 'all' : formatNumber(assumed.bids)} of these bids your estimate is not on record, and rests on an assumed markup of ${formatPercent(assumed.markup)}.` +
        (verdict !== 'unknown' && turnsOnMarkup(replay)
          ? ' Another markup gives another finding: see below.'
          : ''),
    unscored > 0 &&
      verdict !== 'unknown' &&
      `${formatCount(unscored, 'bid is', 'bids are')} left out of the totals, since the record cannot tell how both prices would have fared. With them, the difference could be ${rangeInWords(replay)}.`,
    leftOut.undated > 0 &&
      `${formatCount(leftOut.undated, 'bid has', 'bids have')} no date, and could not be replayed.`,
    leftOut.withoutEstimate > 0 &&
      `${formatCount(leftOut.withoutEstimate, 'bid has', 'bids have')} no estimate, and could not be replayed.`,
  ]
  return caveats.filter((caveat) => typeof caveat === 'string')
}
