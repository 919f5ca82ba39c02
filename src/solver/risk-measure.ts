/** How the firm values an uncertain profit. Every method returns a sure sum, in the units of its arguments. */
export interface RiskMeasure {
  /** Whether this is the plain mean. Only then is g(Δ) convex, which every upper bound relies on. */
  readonly neutral: boolean
  /** The Arrow–Pratt coefficient of absolute risk aversion: 1 ÷ the risk tolerance. */
  readonly aversion: number
  /** The same attitude, for amounts that are given as multiples of `unit`. */
  inUnitsOf(unit: number): RiskMeasure
  /** The sure sum worth as much as `gain` with this chance, and nothing otherwise. */
  gamble(chance: number, gain: number): number
  /** The chance of the gain as the measure weighs it (the Esscher transform): the slope of `gamble` in `gain`. */
  tiltedChance(chance: number, gain: number): number
  /** What a Poisson number of sure `gain`s is worth, for each one that is expected. */
  perArrival(gain: number): number
  /** The factor by which the measure weighs the rate of such gains: the slope of `perArrival`. */
  tiltedRate(gain: number): number
  /** The sum that, added to both gains, makes the likelier gamble as good as the rarer one. */
  breakEven(rareChance: number, rareGain: number, likelyChance: number, likelyGain: number): number
  /** The sure sum worth as much as `values` with these weights, which need not sum to 1. */
  certaintyEquivalent(values: ArrayLike<number>, weights: ArrayLike<number>): number
  /** The influence function of one outcome on a certainty equivalent `value`. Its deviation gives the standard error. */
  influence(outcome: number, value: number): number
}

/** The sum of the weights, and the lowest value that has any. Sums are taken from there, to keep their digits. */
function totalAndWorst(values: ArrayLike<number>, weights: ArrayLike<number>): [number, number] {
  let total = 0
  let worst = Infinity
  for (let k = 0; k < values.length; k++) {
    total += weights[k]
    if (weights[k] > 0 && values[k] < worst) worst = values[k]
  }
  return [total, worst]
}

/** ρ(X) = E[X] */
class Expectation implements RiskMeasure {
  readonly neutral = true
  readonly aversion = 0

  inUnitsOf(): RiskMeasure {
    return this
  }

  gamble(chance: number, gain: number): number {
    return chance * gain
  }

  tiltedChance(chance: number): number {
    return chance
  }

  perArrival(gain: number): number {
    return gain
  }

  tiltedRate(): number {
    return 1
  }

  breakEven(rareChance: number, rareGain: number, likelyChance: number, likelyGain: number): number {
    if (rareChance === 0) return -likelyGain
    return (rareChance / (likelyChance - rareChance)) * (rareGain - likelyGain) - likelyGain
  }

  certaintyEquivalent(values: ArrayLike<number>, weights: ArrayLike<number>): number {
    const [total, worst] = totalAndWorst(values, weights)
    let mean = 0
    for (let k = 0; k < values.length; k++)
      if (weights[k] > 0) mean += (weights[k] / total) * (values[k] - worst)
    return worst + mean
  }

  influence(outcome: number, value: number): number {
    return outcome - value
  }
}

/** From this loss on, in tolerances, `gamble` works from the loss upward, since exp(loss) would soon overflow. */
const LARGE_LOSS = 30

/** ρ(X) = −τ · log E[exp(−X ÷ τ)], for a risk tolerance τ. It is time-consistent, so it can be solved backwards. */
class Entropic implements RiskMeasure {
  readonly neutral = false
  readonly aversion: number

  constructor(private readonly tolerance: number) {
    this.aversion = 1 / tolerance
  }

  inUnitsOf(unit: number): RiskMeasure {
    return entropic(this.tolerance / unit)
  }

  gamble(chance: number, gain: number): number {
    if (chance <= 0 || chance >= 1) return chance * gain
    const loss = -gain / this.tolerance
    if (loss < LARGE_LOSS) return -this.tolerance * Math.log1p(chance * Math.expm1(loss))
    return gain - this.tolerance * Math.log(chance + (1 - chance) * Math.exp(-loss))
  }

  tiltedChance(chance: number, gain: number): number {
    if (chance <= 0 || chance >= 1) return chance
    return chance / (chance + (1 - chance) * Math.exp(gain / this.tolerance))
  }

  perArrival(gain: number): number {
    return -this.tolerance * Math.expm1(-gain / this.tolerance)
  }

  tiltedRate(gain: number): number {
    return Math.exp(-gain / this.tolerance)
  }

  breakEven(rareChance: number, rareGain: number, likelyChance: number, likelyGain: number): number {
    if (rareChance === 0) return -likelyGain
    const odds = rareChance / (likelyChance - rareChance)
    const lead = -odds * Math.expm1(-(rareGain - likelyGain) / this.tolerance)
    return lead <= -1 ? -Infinity : this.tolerance * Math.log1p(lead) - likelyGain
  }

  certaintyEquivalent(values: ArrayLike<number>, weights: ArrayLike<number>): number {
    const [total, worst] = totalAndWorst(values, weights)
    let mean = 0
    let meanLessOne = 0
    for (let k = 0; k < values.length; k++) {
      if (!(weights[k] > 0)) continue
      const exponent = -(values[k] - worst) / this.tolerance
      mean += (weights[k] / total) * Math.exp(exponent)
      meanLessOne += (weights[k] / total) * Math.expm1(exponent)
    }
    // log1p is precise where the mean is near 1, and log where it is near 0.
    return worst - this.tolerance * (mean > 0.5 ? Math.log1p(meanLessOne) : Math.log(mean))
  }

  influence(outcome: number, value: number): number {
    return -this.tolerance * Math.expm1((value - outcome) / this.tolerance)
  }
}

/** Indifference to risk. */
export const EXPECTATION: RiskMeasure = new Expectation()

/** The measure for a risk tolerance in money. With none, or an endless one, it is the mean. */
export const entropic = (tolerance = Infinity): RiskMeasure =>
  tolerance < Infinity ? new Entropic(tolerance) : EXPECTATION
