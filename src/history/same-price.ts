// A firm types its price as it remembers it, and the owner publishes it to the cent.

/** On small amounts, a difference of less than one unit is already a different price. */
const MOST_SHARE_IN_CENTS = 1e-4
/** Three significant digits, as in 1.10m, are never further than this from the exact amount. */
const MOST_SHARE_ROUNDED = 0.005

/** Whether `rounded` is `exact` with its last digits rounded or cut off: 1,100,000 of 1,100,240. */
function isRoundingOf(rounded: number, exact: number): boolean {
  if (!Number.isInteger(rounded) || rounded <= 0) return false
  let step = 1
  while (rounded % (step * 10) === 0) step *= 10
  return Math.abs(rounded - exact) < Math.min(step, exact * MOST_SHARE_ROUNDED)
}

export const equalIfRounded = (a: number, b: number): boolean =>
  a === b || isRoundingOf(a, b) || isRoundingOf(b, a)

export const equalButForCents = (a: number, b: number): boolean =>
  a === b || (Math.abs(a - b) < Math.min(1, a * MOST_SHARE_IN_CENTS) && equalIfRounded(a, b))

/** Of two amounts that are `equalIfRounded`, the one with more digits. */
export const moreExact = (a: number, b: number): number => (isRoundingOf(a, b) ? b : a)
