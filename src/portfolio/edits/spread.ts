import { sum } from 'd3-array'

export type Shape = 'even' | 'bell'

/** Without the noise of adding decimals. */
export const totalOf = (hours: number[]): number => Number(sum(hours).toPrecision(13))

/** Shares out `total` in round figures that add up to it. */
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
export const spreadHours = (total: number, periods: number, shape: Shape = 'even'): number[] =>
  apportion(
    total,
    Array.from({ length: periods }, (_, index) =>
      shape === 'even' ? 1 : Math.sin((Math.PI * (index + 0.5)) / periods),
    ),
  )
