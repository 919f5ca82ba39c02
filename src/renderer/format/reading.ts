import { InputError } from '../../feedback/problem'

/** What was made of typed text: a value, or why there is none. */
export type Reading<Value> = { value: Value; error?: undefined } | { value?: undefined; error: string }

export const quoted = (text: string): string => `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`

/** For use inside an edit, which turns the error into a problem. */
export function valueOf<Value>(reading: Reading<Value>): Value {
  if (reading.error !== undefined) throw new InputError(reading.error)
  return reading.value as Value
}
