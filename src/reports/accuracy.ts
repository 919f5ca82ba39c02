import type { Plan } from '../solver/answers'

/** How near the plan is to the best possible, in words. `percent` spells a share. */
export function accuracyIn({ exact, gap }: Plan, percent: (share: number) => string): string {
  if (exact) return 'exact'
  if (gap === null) return 'approximate'
  // Rounded up: "within" is a promise.
  return `within ${percent(Math.max(1, Math.ceil(gap * 1000)) / 1000)} of the best possible`
}
