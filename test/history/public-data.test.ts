import { describe, expect, test } from 'vitest'
import { tabulate } from '../../src/history/fit/tabulate'
import { rivalsCompetition } from '../../src/solver/curves/rivals'
import { errorDistribution } from '../../src/solver/curves/estimate-error'
import { Random } from '../../src/solver/random'
import { asked, marketOf } from './asking'
import { firmScores } from './firm-trial'
import { hasPublicData, heldOutScores, NO_PUBLIC_DATA, PUBLIC_FILES, readTenders } from './public-data'

if (!hasPublicData) console.warn(NO_PUBLIC_DATA)

const RUNS = 40_000
const ERRORS = [
  { kind: 'normal', mean: 1, sd: 0.05 },
  { kind: 'lognormal', mean: 0.97, sd: 0.08 },
  { kind: 'three-point', low: 0.92, likely: 1, high: 1.2 },
]

/** The most that each Brier ratio may be, and the worst miss at any price. */
const FIRM_TARGETS = {
  'michigan.csv': { ourEstimate: 1, ownersToo: 0.9, whoBids: 0.83, miss: 0.04 },
  'colorado.csv': { ourEstimate: 1.005, ownersToo: 0.81, whoBids: 0.79, miss: 0.06 },
}

describe.skipIf(!hasPublicData).each(PUBLIC_FILES)('%s', (name) => {
  test('the market’s curve is within 0.5% of the plain distribution’s score, and better given the rivals', () => {
    const { chosen, withCount, withNames, paper } = heldOutScores(readTenders(name))
    for (const { missByRatio, missByChance } of [chosen, withCount, withNames]) {
      expect(Math.max(missByRatio, missByChance)).toBeLessThanOrEqual(0.08)
    }
    expect(chosen.brier).toBeLessThanOrEqual(1.005)
    expect(withCount.brier).toBeLessThanOrEqual(0.98)
    expect(withNames.brier).toBeLessThan(withCount.brier)
    expect(paper.missByRatio).toBeGreaterThan(0.2)
  })

  test('a firm’s curve meets its targets, and plan holders beat knowing nothing of the rivals', () => {
    const { scores } = firmScores(readTenders(name))
    const { miss, ...most } = FIRM_TARGETS[name]
    for (const [known, brier] of Object.entries(most)) {
      expect.soft(scores[known].brier, known).toBeLessThanOrEqual(brier)
      expect.soft(scores[known].missByRatio, known).toBeLessThanOrEqual(miss)
    }
    expect(scores.planHolders.brier).toBeLessThan(scores.ownersToo.brier)
  })

  test('drawing our estimate and the lowest bid reproduces the fitted curve within 0.02', () => {
    const market = marketOf(readTenders(name))
    const ratios = Array.from({ length: 17 }, (_, k) => 0.7 + k * 0.05)
    for (const question of [{}, { estimate: 2e7, rivalCount: 6 }, { estimate: 2e5, rivalCount: 1 }]) {
      const forecast = asked(market, question)
      for (const error of ERRORS) {
        const random = new Random(5)
        const lowestBid = rivalsCompetition({ kind: 'curve', ...tabulate(forecast.curve) }, error)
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
