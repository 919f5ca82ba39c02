// What the Replay tab, its export and the command all say.
import type { Replay, Tendency } from '../history/replay/answers'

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
