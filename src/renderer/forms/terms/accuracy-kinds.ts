import { fsum } from 'd3-array'
import type { EstimateError } from '../../../portfolio/schema'

type Kind = EstimateError['kind']

export const ACCURACY_KINDS: { value: Kind; label: string }[] = [
  { value: 'normal', label: 'Plus or minus (normal)' },
  { value: 'lognormal', label: 'Plus or minus (lognormal)' },
  { value: 'three-point', label: 'Low, likely and high' },
  { value: 'scenarios', label: 'Own scenarios' },
]

/** Actual cost as a share of the estimate. Overruns outweigh savings, the more so the less is designed. */
export const ESTIMATE_CLASSES = [
  { name: 'Firm quantities and quotes', low: 0.97, high: 1.05 },
  { name: 'Full drawings', low: 0.95, high: 1.1 },
  { name: 'Part design', low: 0.9, high: 1.2 },
  { name: 'Outline design', low: 0.85, high: 1.3 },
  { name: 'Concept only', low: 0.75, high: 1.5 },
]

const round = (share: number): number => Number(share.toFixed(3))
const asRatio = (share: number): number => Math.min(100, Math.max(0.01, round(share)))

/** Of estimate ÷ true cost; for three points, to first order. */
function meanAndSpread(error: EstimateError): { mean: number; sd: number } {
  if ('sd' in error) return error
  if (error.kind === 'three-point') {
    const { low, likely, high } = error
    const cost = (low + likely + high) / 3
    const variance = ((high - low) ** 2 + (high - likely) ** 2 + (likely - low) ** 2) / 36
    return { mean: asRatio(1 / cost), sd: round(Math.sqrt(variance) / cost ** 2) }
  }
  const weights = error.weights ?? error.ratios.map(() => 1)
  const average = (of: (ratio: number) => number) =>
    fsum(error.ratios, (ratio, index) => of(ratio) * weights[index]) / fsum(weights)
  const mean = average((ratio) => ratio)
  return { mean: asRatio(mean), sd: round(Math.sqrt(average((ratio) => (ratio - mean) ** 2))) }
}

/** About the same accuracy, stated in another way, as a start for the user's own figures. */
export function restated(error: EstimateError, kind: Kind): EstimateError {
  const { mean, sd } = meanAndSpread(error)
  if (kind === 'normal' || kind === 'lognormal') return { kind, mean, sd }
  if (kind === 'scenarios') {
    const ratios = [-1, 0, 1].map((side) => asRatio(mean + side * sd * Math.SQRT2))
    return { kind, ratios, weights: [1, 2, 1] }
  }
  const [low, likely, high] = [-1, 0, 1].map((side) =>
    asRatio((1 + (side * sd * Math.sqrt(6)) / mean) / mean),
  )
  return { kind, low, likely, high }
}
