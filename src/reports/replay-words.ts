// What the Replay tab, its export and the command all say.
import type { Replay, Tendency } from '../history/replay/answers'

/** A normal difference stays within this many standard errors, nineteen times in twenty. */
const LUCK_Z = 1.96

/** How large a difference luck alone could make. */
export const luckOf = ({ standardError }: { standardError: number }): number => LUCK_Z * standardError

export const isClear = (totals: Pick<Replay, 'actualProfit' | 'advisedProfit' | 'standardError'>): boolean =>
  Math.abs(totals.advisedProfit - totals.actualProfit) > luckOf(totals)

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

export const leanInWords = ({ lean }: Tendency): string =>
  lean ? `You bid too ${lean}` : 'No clear difference'
