import type { Calendar } from '../../portfolio/schema'

export const UNITS: { value: Calendar['unit']; label: string }[] = [
  { value: 'week', label: 'Weeks' },
  { value: 'month', label: 'Months' },
  { value: 'quarter', label: 'Quarters' },
]

const currencyNames = new Intl.DisplayNames('en', { type: 'currency' })

/** A file may name a currency that the system does not know, so `current` is always among them. */
export const currencies = (current: string): { value: string; label: string }[] =>
  [...new Set([...Intl.supportedValuesOf('currency'), current])].map((code) => ({
    value: code,
    label: `${code} – ${currencyNames.of(code)}`,
  }))
