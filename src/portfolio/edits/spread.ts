import { sum } from 'd3-array'

export type SpreadShape = 'even' | 'bell'

/** The sum, rounded so that 0.1 + 0.2 gives 0.3. */
export const totalOf = (hours: number[]): number => Number(sum(hours).toPrecision(13))

/** Shares out `total` by weight, in round figures. The running total is what is rounded, so the shares add up. */
export function apportion(total: number, weights: number[]): number[] {
  const whole = sum(weights)
  if (!total || !whole) return weights.map(() => 0)
  // Whole hours where a period has a hundred or more, and three digits otherwise.
  const decimals = Math.min(100, Math.max(0, 2 - Math.floor(Math.log10(total / weights.length))))
  const last = weights.findLastIndex((weight) => weight > 0)
  let weightSoFar = 0
  let given = 0
  return weights.map((weight, index) => {
    weightSoFar += weight
    const due =
      index >= last ? total : Math.min(total, Number(((total * weightSoFar) / whole).toFixed(decimals)))
    const share = Number((due - given).toFixed(Math.min(100, decimals + 8)))
    given = due
    return share
  })
}

/** `total` hours over `periods` periods: the same in each, or building to a peak and tailing off. */
export const spreadHours = (total: number, periods: number, shape: SpreadShape = 'even'): number[] =>
  apportion(
    total,
    Array.from({ length: periods }, (_, index) =>
      shape === 'even' ? 1 : Math.sin((Math.PI * (index + 0.5)) / periods),
    ),
  )
