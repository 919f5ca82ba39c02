import type { Outcome } from '../../portfolio/schema'

/** What the user is about to record, with anything that the dialog should start from. */
export type Recording =
  | { step: 'bid'; tender: string; price?: number }
  | { step: 'result'; tender: string; result?: Outcome['result'] }
