import type { Plan } from '../solver/answers'

/** How near the plan is to the best possible, in words. `percent` spells a share. */
export function accuracyIn({ exact, gap }: Plan, percent: (share: number) => string): string {
  if (exact) return 'exact'
  if (gap === null) return 'approximate'
  // Rounded up: "within" is a promise.
  return `within ${percent(Math.max(1, Math.ceil(gap * 1000)) / 1000)} of the best possible`
}

/** From this gap on, a reader could take the bound for the likely loss. */
const LOOSE_GAP = 0.05

/**
 * What a loose bound does and does not say. Nothing where the bound is tight, or there is none. The figures are
 * those of `bench/approximation.ts`.
 */
export function looseBoundInWords({ exact, gap }: Plan): string | undefined {
  if (exact || gap === null || gap < LOOSE_GAP) return undefined
  return (
    'That is a guarantee, and the true loss is probably much smaller. On 35 test portfolios with dear hours or ' +
    'bonding limits, all small enough to solve exactly, this method lost under 2% even where it could promise no better than 24%.'
  )
}
