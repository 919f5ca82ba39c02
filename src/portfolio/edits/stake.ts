/**
 * A firm of risk tolerance τ is indifferent to an even chance of gaining X or losing X/2 when
 * exp(−X/τ) + exp(X/2τ) = 2, that is when exp(X/2τ) is the golden ratio.
 */
const TOLERANCE_PER_STAKE = 1 / (2 * Math.log((1 + Math.sqrt(5)) / 2))

export const toleranceOf = (stake: number): number => Number((stake * TOLERANCE_PER_STAKE).toPrecision(14))

export function stakeOf(tolerance: number): number {
  const stake = tolerance / TOLERANCE_PER_STAKE
  return stake >= 1000 ? Math.round(stake) : Number(stake.toPrecision(5))
}
