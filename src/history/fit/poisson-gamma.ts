import digamma from '@stdlib/math-base-special-digamma'
import gammainc from '@stdlib/math-base-special-gammainc'
import trigamma from '@stdlib/math-base-special-trigamma'
import { mean } from 'd3-array'
import { BAND_Z, type Observation, type WinModel } from './observation'

/** Bids that are all alike would give an endless shape. */
const LEAST_GAP = 1e-5

export interface PoissonGamma extends WinModel {
  meanCount: number
  /** The paper's κ and θ. */
  shape: number
  scale: number
}

/** Solves log κ − ψ(κ) = gap by Newton's method on 1/κ. */
function likeliestShape(gap: number): number {
  let shape = (3 - gap + Math.sqrt((gap - 3) ** 2 + 24 * gap)) / (12 * gap)
  for (let round = 0; round < 5; round++) {
    const slope = shape ** 2 * (1 / shape - trigamma(shape))
    shape = 1 / (1 / shape + (Math.log(shape) - digamma(shape) - gap) / slope)
  }
  return shape
}

/** Wilson's score interval. */
function wilson(chance: number, trials: number): [number, number] {
  const prior = BAND_Z ** 2 / Math.max(trials, 1)
  const centre = (chance + prior / 2) / (1 + prior)
  const reach = Math.sqrt(prior * chance * (1 - chance) + prior ** 2 / 4) / (1 + prior)
  return [Math.max(centre - reach, 0), Math.min(centre + reach, 1)]
}

/** The paper's model (eq. 12–14) by maximum likelihood. */
export function fitPoissonGamma(observations: Observation[]): PoissonGamma {
  const priced = observations.filter(({ bids }) => bids.length)
  const levels = priced.flatMap(({ bids }) => bids.map(({ level }) => level))
  const meanRatio = mean(levels, (level) => Math.exp(level)) ?? 1
  const shape = likeliestShape(Math.max(Math.log(meanRatio) - (mean(levels) ?? 0), LEAST_GAP))
  const scale = meanRatio / shape
  const meanCount = levels.length / Math.max(priced.length, 1)

  // Thousands of tenders ask about the same prices.
  const known = new Map<number, number>()
  const undercuts = (level: number): number => {
    const chance = known.get(level) ?? gammainc(Math.exp(level) / scale, shape)
    known.set(level, chance)
    return chance
  }
  return {
    meanCount,
    shape,
    scale,
    curve({ count }) {
      const chanceAt = (level: number) =>
        count === undefined ? Math.exp(-meanCount * undercuts(level)) : (1 - undercuts(level)) ** count
      return {
        winChance: (asked) => asked.map(chanceAt),
        band: (level) => wilson(chanceAt(level), priced.length),
      }
    },
  }
}
