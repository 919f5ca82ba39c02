import type { StaleReason } from '../../history/stale-curves'

/** Why one tender's curve is out of date. */
export const STALE_WORDS: Record<StaleReason, string> = {
  history: 'The bid history has changed since this was learnt.',
  details: 'The tender has details that this does not allow for yet.',
  size: 'This was learnt for a job of quite another size.',
}

export const REFRESH = 'Refresh the rivals'
