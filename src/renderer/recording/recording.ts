import type { Outcome } from '../../portfolio/schema'

/** What the user is about to record, with anything that the dialog should start from. */
export type Recording =
  | { step: 'bid'; tender: string; price?: number }
  | { step: 'result'; tender: string; result?: Outcome['result'] }

/** Catches 1.2 typed for 1.2m, and a lost or added zero. */
export const isFarFrom = (estimate: number, price: number | undefined): boolean =>
  price !== undefined && (price < estimate / 2 || price > estimate * 3)
