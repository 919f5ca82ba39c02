import { bisectRight } from 'd3-array'
import type { EstimateError } from '../../portfolio/schema'
import type { Random } from '../random'
import { CHANCE_ROUNDING } from '../tolerances'
import { inLogs, normalDensity, normalQuantile } from './normal'
import { addPanels, momentsOf, noNodes, type Nodes } from './quadrature'

/** The distribution of estimate ÷ true cost. */
export interface ErrorDistribution {
  mean: number
  sd: number
  /** How much it smooths a curve that is averaged over it, in logs. */
  blur: number
  /** The ratios that have a chance of their own. */
  atoms: number[]
  quantile(p: number): number
  /**
   * For integrating, over the ratios under `below`, a curve whose features are `detail` wide in logs.
   * `aversion` says how fast a risk measure's weight grows as the ratio falls.
   */
  nodes(detail: number, below?: number, aversion?: number): Nodes
  draw(random: Random): number
}

/** A bell is integrated this many standard deviations to each side, which leaves out 1e-10 of it. */
const REACH = 6.5
/** Risk aversion reaches further into the low tail, but past this the normal density underflows. */
const FURTHEST_REACH = 37
/** Panels of quadrature for each standard deviation of the error, and for each `detail` of the curve. */
const PANELS_PER = { deviation: 0.55, detail: 0.8 }
/** The widest panel of a three-point error, as a share of the cost. */
const WIDEST_PANEL = 0.1
/** More scenarios than this are merged, into this many nodes for each `detail` of the curve. */
const MOST_SCENARIOS = 4000
const MERGED_PER_DETAIL = 200
/** An error narrower than this is no error. */
const NO_SPREAD = 1e-9
/** Caps the power that widens an error, which would otherwise overflow. */
const MOST_STRETCH = 1e3

/** Merges neighbours, once there are too many to sum over, into nodes far finer than the curve. */
function thinned(nodes: Nodes, detail: number): Nodes {
  if (nodes.ratios.length <= MOST_SCENARIOS) return nodes
  const merged = noNodes()
  let [first, weight, moment] = [nodes.ratios[0], 0, 0]
  for (let k = 0; k < nodes.ratios.length; k++) {
    weight += nodes.weights[k]
    moment += nodes.weights[k] * nodes.ratios[k]
    if (nodes.ratios[k + 1] < first * (1 + detail / MERGED_PER_DETAIL)) continue
    merged.ratios.push(moment / weight)
    merged.weights.push(weight)
    ;[first, weight, moment] = [nodes.ratios[k + 1], 0, 0]
  }
  return merged
}

function scenarios(given: number[], givenWeights: number[] = given.map(() => 1)): ErrorDistribution {
  const total = givenWeights.reduce((sum, weight) => sum + weight, 0)
  const order = [...given.keys()]
    .filter((k) => givenWeights[k] / total > 0)
    .sort((a, b) => given[a] - given[b])
  const ratios = order.map((k) => given[k])
  const weights = order.map((k) => givenWeights[k] / total)
  let sum = 0
  const cumulative = weights.map((weight) => (sum += weight))
  const firstAbove = (p: number) => ratios[Math.min(bisectRight(cumulative, p), ratios.length - 1)]
  return {
    ...momentsOf({ ratios, weights }),
    blur: 0,
    atoms: ratios,
    // The allowance keeps 1 − 0.9, which is a hair under 0.1, from picking the scenario below.
    quantile: (p) => firstAbove(p + CHANCE_ROUNDING),
    nodes(detail, below = Infinity) {
      const kept = ratios.filter((ratio) => ratio < below)
      return thinned({ ratios: kept, weights: weights.slice(0, kept.length) }, detail)
    },
    draw: (random) => firstAbove(random.uniform()),
  }
}

function bellShaped(kind: 'normal' | 'lognormal', mean: number, sd: number): ErrorDistribution {
  const { centre, spread } = inLogs(mean, sd)
  const normal = kind === 'normal'
  const ratioAt = (z: number) => (normal ? mean + sd * z : Math.exp(centre + spread * z))
  const zAt = (ratio: number) =>
    normal ? (ratio - mean) / sd : (Math.log(Math.max(ratio, 0)) - centre) / spread
  // In logs, a normal error is steeper on its low side and narrower on its high side.
  const steepest = normal ? sd / Math.max(mean - 2 * sd, mean / 2) : spread
  return {
    mean,
    sd,
    blur: normal ? sd / (mean + 2 * sd) : spread,
    atoms: [],
    quantile: (p) => ratioAt(normalQuantile(p)),
    nodes(detail, below = Infinity, aversion = 0) {
      const low = -Math.min(REACH + aversion * sd, FURTHEST_REACH)
      const high = Math.min(REACH + (normal ? 0 : spread), zAt(below))
      return addPanels(
        noNodes(),
        [low, high],
        1 / Math.hypot(PANELS_PER.deviation, (PANELS_PER.detail * steepest) / detail),
        normalDensity,
        ratioAt,
      )
    },
    draw: (random) => ratioAt(random.normal()),
  }
}

/** Actual cost ÷ estimate is triangular, and our ratio is its inverse. */
function threePoint(low: number, likely: number, high: number): ErrorDistribution {
  const span = high - low
  const density = (x: number) =>
    (2 / span) * (x < likely ? (x - low) / (likely - low) : (high - x) / (high - likely))
  const quantile = (p: number) =>
    p * span < high - likely
      ? 1 / (high - Math.sqrt(p * span * (high - likely)))
      : 1 / (low + Math.sqrt((1 - p) * span * (likely - low)))
  const nodes = (detail: number, below = Infinity, aversion = 0): Nodes => {
    const result = noNodes()
    const from = below > 0 ? Math.max(low, 1 / below) : high
    for (const side of [
      [from, likely],
      [Math.max(from, likely), high],
    ] as [number, number][]) {
      addPanels(result, side, side[0] * Math.min(detail, WIDEST_PANEL, 2 / aversion), density, (x) => 1 / x)
    }
    return result
  }
  const { mean, sd } = momentsOf(nodes(Infinity))
  return {
    mean,
    sd,
    blur: sd / mean / 3,
    atoms: [],
    quantile,
    nodes,
    draw: (random) => quantile(random.uniform()),
  }
}

export function errorDistribution(error: EstimateError): ErrorDistribution {
  if (error.kind === 'scenarios') return scenarios(error.ratios, error.weights)
  if (error.kind === 'three-point') {
    return error.high - error.low > NO_SPREAD
      ? threePoint(error.low, error.likely, error.high)
      : scenarios([1 / error.likely])
  }
  return error.sd > NO_SPREAD ? bellShaped(error.kind, error.mean, error.sd) : scenarios([error.mean])
}

/** The same kind of error, with the same bias, as wide as `sd`. */
export function withSpread(error: EstimateError, sd: number): EstimateError {
  if (error.kind === 'normal' || error.kind === 'lognormal') return { ...error, sd }
  const own = errorDistribution(error)
  if (own.sd < NO_SPREAD || sd === 0) return { kind: 'normal', mean: own.mean, sd }
  // Stretched in logs, which keeps every ratio positive, and then set back on the mean.
  const stretched = (scale: number): EstimateError => {
    const move = (ratio: number) => scale * (ratio / own.mean) ** Math.min(sd / own.sd, MOST_STRETCH)
    if (error.kind === 'scenarios') return { ...error, ratios: error.ratios.map(move) }
    const [low, likely, high] = [error.low, error.likely, error.high].map((cost) => 1 / move(1 / cost))
    return { kind: 'three-point', low, likely, high }
  }
  return stretched(own.mean / errorDistribution(stretched(1)).mean)
}
