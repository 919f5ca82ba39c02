// The entropic risk measure. A tolerance of Infinity is indifference to risk, where it is the mean.

/** The sure sum worth as much as `gain` with this chance, and nothing otherwise. */
export function gamble(chance: number, gain: number, tolerance: number): number {
  if (tolerance === Infinity || chance <= 0 || chance >= 1) return chance * gain
  const loss = -gain / tolerance
  if (loss < 30) return -tolerance * Math.log1p(chance * Math.expm1(loss))
  return gain - tolerance * Math.log(chance + (1 - chance) * Math.exp(-loss))
}

/** The chance of the gain as the risk measure weighs it: the slope of `gamble` in `gain`. */
export function feltChance(chance: number, gain: number, tolerance: number): number {
  if (tolerance === Infinity || chance <= 0 || chance >= 1) return chance
  return chance / (chance + (1 - chance) * Math.exp(gain / tolerance))
}

/** The sum that, added to both gains, makes the likelier gamble as good as the rarer one. */
export function breakEven(
  rareChance: number,
  rareGain: number,
  likelyChance: number,
  likelyGain: number,
  tolerance: number,
): number {
  if (rareChance === 0) return -likelyGain
  const odds = rareChance / (likelyChance - rareChance)
  const lead = rareGain - likelyGain
  if (tolerance === Infinity) return odds * lead - likelyGain
  const edge = -odds * Math.expm1(-lead / tolerance)
  return edge <= -1 ? -Infinity : tolerance * Math.log1p(edge) - likelyGain
}

/** The sure sum worth as much as `values` with these weights, which need not sum to 1. */
export function certaintyEquivalent(
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
  tolerance: number,
): number {
  let total = 0
  let worst = Infinity
  for (let k = 0; k < values.length; k++) {
    total += weights[k]
    if (weights[k] > 0 && values[k] < worst) worst = values[k]
  }
  let mean = 0
  let relief = 0
  for (let k = 0; k < values.length; k++) {
    if (!(weights[k] > 0)) continue
    const above = values[k] - worst
    mean += (weights[k] / total) * (tolerance === Infinity ? above : Math.exp(-above / tolerance))
    if (tolerance !== Infinity) relief += (weights[k] / total) * Math.expm1(-above / tolerance)
  }
  if (tolerance === Infinity) return worst + mean
  // Each form keeps its digits where the other loses them.
  return worst - tolerance * (mean > 0.5 ? Math.log1p(relief) : Math.log(mean))
}
