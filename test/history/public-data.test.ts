import { describe, expect, test } from 'vitest'
import { Market } from '../../src/history/fit/market'
import { tabulate } from '../../src/history/fit/tabulate'
import { rivalsCompetition } from '../../src/solver/curves/rivals'
import { errorDistribution } from '../../src/solver/curves/estimate-error'
import { Random } from '../../src/solver/random'
import {
  estimateOf,
  hasPublicData,
  heldOutScores,
  NO_PUBLIC_DATA,
  PUBLIC_FILES,
  readTenders,
} from './public-data'

if (!hasPublicData) console.warn(NO_PUBLIC_DATA)

const RUNS = 40_000
const ERRORS = [
  { kind: 'normal', mean: 1, sd: 0.05 },
  { kind: 'lognormal', mean: 0.97, sd: 0.08 },
  { kind: 'three-point', low: 0.92, likely: 1, high: 1.2 },
]

describe.skipIf(!hasPublicData).each(PUBLIC_FILES)('%s', (name) => {
  test('later tenders are predicted better than by the plain distribution or the paper’s model', () => {
    const { chosen, withCount, withNames, paper } = heldOutScores(readTenders(name))
    for (const { missByRatio, missByChance } of [chosen, withCount, withNames]) {
      expect(Math.max(missByRatio, missByChance)).toBeLessThanOrEqual(0.08)
    }
    expect(chosen.brier).toBeLessThanOrEqual(1.005)
    expect(withCount.brier).toBeLessThanOrEqual(0.98)
    expect(withNames.brier).toBeLessThan(withCount.brier)
    expect(paper.missByRatio).toBeGreaterThan(0.2)
  })

  test('drawing our estimate and the lowest bid reproduces the fitted curve within 0.02', () => {
    const market = new Market(readTenders(name), estimateOf)
    const ratios = Array.from({ length: 17 }, (_, k) => 0.7 + k * 0.05)
    for (const question of [{}, { estimate: 2e7, rivalCount: 6 }, { estimate: 2e5, rivalCount: 1 }]) {
      const forecast = market.forecast(question)
      for (const error of ERRORS) {
        const random = new Random(5)
        const lowestBid = rivalsCompetition({ kind: 'curve', ...tabulate(forecast) }, error)
        const estimate = errorDistribution(error)
        const drawn = Array.from({ length: RUNS }, () => lowestBid.draw(random) / estimate.draw(random))
        const misses = forecast
          .winChance(ratios)
          .map((chance, k) => Math.abs(chance - drawn.filter((ratio) => ratio > ratios[k]).length / RUNS))
        expect.soft(Math.max(...misses), JSON.stringify([question, error])).toBeLessThan(0.02)
      }
    }
  })
})
