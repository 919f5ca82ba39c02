import erfc from '@stdlib/math-base-special-erfc'
import erfcinv from '@stdlib/math-base-special-erfcinv'

export const normalDensity = (z: number): number => Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI)

export const normalAbove = (z: number): number => erfc(z / Math.SQRT2) / 2

export const normalQuantile = (p: number): number => -Math.SQRT2 * erfcinv(2 * p)

/** The mean and spread, in logs, of the lognormal with this mean and standard deviation. */
export function inLogs(mean: number, sd: number): { centre: number; spread: number } {
  const variance = Math.log1p((sd / mean) ** 2)
  return { centre: Math.log(mean) - variance / 2, spread: Math.sqrt(variance) }
}
