/** Ratios of estimate to true cost, with the chance that each stands for. */
export interface Nodes {
  ratios: number[]
  weights: number[]
}

// Five-point Gauss–Legendre on [0, 1].
const POINTS = [0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332]
const WEIGHTS = [
  0.1184634425280945, 0.2393143352496832, 0.2844444444444444, 0.2393143352496832, 0.1184634425280945,
]
/** Caps the work where the rivals' curve is far sharper than the error is wide. */
const MOST_PANELS = 800

/** Adds nodes that integrate `density` from `low` to `high`, in panels about `panel` wide. */
export function addPanels(
  nodes: Nodes,
  [low, high]: [number, number],
  panel: number,
  density: (x: number) => number,
  ratioAt: (x: number) => number,
): Nodes {
  if (!(high > low)) return nodes
  const panels = Math.min(MOST_PANELS, Math.ceil((high - low) / panel))
  const width = (high - low) / panels
  for (let k = 0; k < panels; k++) {
    for (let point = 0; point < POINTS.length; point++) {
      const x = low + (k + POINTS[point]) * width
      nodes.ratios.push(ratioAt(x))
      nodes.weights.push(WEIGHTS[point] * width * density(x))
    }
  }
  return nodes
}

export const noNodes = (): Nodes => ({ ratios: [], weights: [] })

export function momentsOf({ ratios, weights }: Nodes): { mean: number; sd: number } {
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const mean = ratios.reduce((sum, ratio, k) => sum + ratio * (weights[k] / total), 0)
  const variance = ratios.reduce((sum, ratio, k) => sum + (ratio - mean) ** 2 * (weights[k] / total), 0)
  return { mean, sd: Math.sqrt(variance) }
}
