// What the Replay tab, its export and the command all say.
import type { Replay, Tendency, Totals } from '../history/replay/answers'

export const isClear = ({ actualProfit, advisedProfit, luck }: Totals): boolean =>
  Math.abs(advisedProfit - actualProfit) > luck

export const REPLAY_VERDICTS: Record<Replay['verdict'], string> = {
  advice: 'The advice would have earned more',
  ours: 'Your own prices earned more',
  unclear: 'No clear difference',
  unknown: 'The record cannot tell',
}

export const CREWS_LEFT_OUT =
  'Crews are left out: each tender is priced by itself, as if you had the hours for all that you won.'

export const TENDENCY_GROUPS: Record<Tendency['by'], string> = {
  size: 'Size',
  client: 'Client',
  workType: 'Type of work',
  rival: 'Rival',
}

/** Where too much is unknown, the totals are of a lopsided part of the bids, and would mislead. */
export const hasFairTotals = ({ verdict }: Pick<Replay, 'verdict'>): boolean => verdict !== 'unknown'

export const leanInWords = ({ lean }: Tendency, replay: Pick<Replay, 'verdict'>): string =>
  lean ? `You bid too ${lean}` : hasFairTotals(replay) ? REPLAY_VERDICTS.unclear : 'Cannot tell'
