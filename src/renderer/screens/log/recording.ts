import { nextTick } from 'vue'
import type { Outcome } from '../../../portfolio/schema'
import { commitTyping } from '../../shell/typing'

/** What the user is about to record, with anything that the dialog should start from. */
export type Recording =
  | { step: 'bid'; tender: string; price?: number }
  | { step: 'result'; tender: string; result?: Outcome['result'] }

/** A field that refuses its text still holds its last good value, which must not be recorded in its place. */
export async function everyFieldReads(form: HTMLFormElement | null): Promise<boolean> {
  commitTyping()
  await nextTick()
  const refused = form?.querySelector<HTMLElement>('[aria-invalid="true"]')
  refused?.focus()
  return !refused
}

/** Catches 1.2 typed for 1.2m, and a lost or added zero. */
export const isFarFrom = (estimate: number, price: number | undefined): boolean =>
  price !== undefined && (price < estimate / 2 || price > estimate * 3)
