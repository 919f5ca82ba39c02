import type { Plan } from '../../solver/answers'
import { formatPercent } from '../format/numbers'

export function accuracyOf({ exact, gap }: Plan): string {
  if (exact) return 'exact'
  if (gap === null) return 'approximate'
  // Rounded up: "within" is a promise.
  return `within ${formatPercent(Math.max(1, Math.ceil(gap * 1000)) / 1000)} of the best possible`
}
