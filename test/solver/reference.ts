// The paper's equations for one tender, transcribed literally. It shares no code with the solver.

export const sum = (values) => values.reduce((total, value) => total + value, 0)

/** The gamma distribution's CDF, by its power series. */
function gammaBelow(x, shape) {
  if (x <= 0) return 0
  if (x > shape + 40 * Math.sqrt(shape) + 40) return 1
  let logGamma = 0
  let z = shape + 1
  for (; z < 20; z++) logGamma -= Math.log(z)
  logGamma += (z - 0.5) * Math.log(z) - z + Math.log(2 * Math.PI) / 2 + 1 / (12 * z) - 1 / (360 * z ** 3)
  let [term, series] = [Math.exp(shape * Math.log(x) - x - logGamma), 0]
  for (let k = 1; term > 1e-17 * series; k++) {
    series += term
    term *= x / (shape + k)
  }
  return Math.min(1, series)
}

/** The standard normal CDF, from the gamma's. */
const normalBelow = (z) => 0.5 + (Math.sign(z) * gammaBelow((z * z) / 2, 0.5)) / 2

function normalQuantile(p) {
  let [low, high] = [-10, 10]
  while (high - low > 1e-12) {
    const middle = (low + high) / 2
    if (normalBelow(middle) < p) low = middle
    else high = middle
  }
  return low
}

/** The error as scenarios, `[ratio, chance]`, with its quantile. */
export function scenariosOf(error, count = 81) {
  if (error.kind === 'scenarios') {
    const weights = error.weights ?? error.ratios.map(() => 1)
    const list = error.ratios
      .map((ratio, k) => [ratio, weights[k] / sum(weights)])
      .sort((a, b) => a[0] - b[0])
    const quantile = (p) =>
      list.find((_, k) => sum(list.slice(0, k + 1).map(([, chance]) => chance)) > p + 1e-12)[0]
    return { list, quantile }
  }
  if (error.kind === 'three-point') {
    const { low, likely, high } = error
    const cost = (p) =>
      p < (likely - low) / (high - low)
        ? low + Math.sqrt(p * (high - low) * (likely - low))
        : high - Math.sqrt((1 - p) * (high - low) * (high - likely))
    // Simpson's rule on each side of the peak.
    const side = (from, to, density) =>
      Array.from({ length: count }, (_, k) => {
        const t = k / (count - 1)
        const weight = k === 0 || k === count - 1 ? 1 : k % 2 ? 4 : 2
        return [
          1 / (from + t * (to - from)),
          (weight * density(t) * 2 * (to - from)) / (high - low) / (3 * (count - 1)),
        ]
      })
    return {
      list: [...side(low, likely, (t) => t), ...side(likely, high, (t) => 1 - t)],
      quantile: (p) => 1 / cost(1 - p),
    }
  }
  const variance = Math.log(1 + (error.sd / error.mean) ** 2)
  const ratio = (z) =>
    error.kind === 'normal'
      ? error.mean + error.sd * z
      : error.mean * Math.exp(Math.sqrt(variance) * z - variance / 2)
  const points = Array.from({ length: count }, (_, k) => -8 + (16 * k) / (count - 1))
  const total = sum(points.map((z) => Math.exp((-z * z) / 2)))
  return {
    list: points.map((z) => [ratio(z), Math.exp((-z * z) / 2) / total]),
    quantile: (p) => ratio(normalQuantile(p)),
  }
}

/** Equation 14 at our price ÷ (1 + edge), and the owner's budget as one more rival. */
export function winChance({ rivals, budget, edge = { mean: 0, sd: 0 } }, cost, price) {
  const { meanCount, meanRatio, sdRatio } = rivals
  const shape = (meanRatio / sdRatio) ** 2
  const factors = scenariosOf({ kind: 'normal', mean: 1 + edge.mean, sd: edge.sd }, 21).list
  const againstRivals = sum(
    (edge.sd ? factors : [[1 + edge.mean, 1]]).map(
      ([factor, chance]) =>
        chance * Math.exp(-meanCount * gammaBelow((price / factor / cost) * (shape / meanRatio), shape)),
    ),
  )
  if (!budget) return againstRivals
  const variance = Math.log(1 + (budget.sd / budget.mean) ** 2)
  return (
    againstRivals * (1 - normalBelow((Math.log(price / budget.mean) + variance / 2) / Math.sqrt(variance)))
  )
}
