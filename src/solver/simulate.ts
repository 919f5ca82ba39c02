import { cumsum } from 'd3-array'
import { noProgress, type Progress } from '../feedback/progress'
import type { Simulation } from './answers'
import { drawArrivals } from './arrival-draws'
import { isWave, type Wave } from './model/model'
import { affordableRuns, Path, policyWork } from './paths'
import { Random } from './random'
import type { Solution } from './solve'
import { simulationsOf } from './statistics'

export interface Draws {
  runs?: number
  seed?: number
}

export const DEFAULT_RUNS = 10_000
export const DEFAULT_SEED = 1
/** About a second's look-ups: see `pathWork`. */
const SCREEN_WORK = 6e7

/** The paper's number of runs, or fewer where a screen would wait too long for them. */
export const runsForScreen = (solutions: Solution[]): number =>
  Number(
    affordableRuns(policyWork(solutions[0].model) * solutions.length, SCREEN_WORK, DEFAULT_RUNS).toPrecision(
      1,
    ),
  )

/** Sets the arrivals' draws apart from those of the listed tenders. */
const ARRIVALS_SEED = 0x5eed

/**
 * Plays a run, given each listed tender's estimate and price to beat as shares of its cost, and returns its profit.
 * It draws the unadvertised tenders itself, alike for every solution.
 */
function playerOf({ model, policy }: Solution, seed: number) {
  const path = new Path(model, policy)
  const { position } = path
  const random = new Random(seed + ARRIVALS_SEED)
  const rates = new Map(model.waves.map((wave) => [wave, cumsum(wave.arrivals, ({ rate }) => rate)]))

  function playWave(wave: Wave): number {
    let profit = 0
    drawArrivals(rates.get(wave) as Float64Array, random, (kind, elapsed) => {
      const arrival = wave.arrivals[kind]
      path.bidArrival(arrival, elapsed)
      const price = (1 + path.arrivalBid.markup) * arrival.real.error.draw(random)
      if (!(price < arrival.real.competition.draw(random))) return
      position.winArrival(arrival)
      profit += (price - 1) * arrival.cost
    })
    return profit
  }

  return (estimates: Float64Array, pricesToBeat: Float64Array): number => {
    let profit = 0
    position.reset()
    for (const step of model.sequence) {
      if (isWave(step)) {
        profit += playWave(step)
        continue
      }
      path.bid(step)
      for (let at = step.first; at < step.end; at++) {
        // A declined tender's markup is NaN, which beats no price.
        const price = (1 + path.bids[at].markup) * estimates[at]
        if (!(price < pricesToBeat[at])) continue
        position.win(at)
        profit += (price - 1) * model.lots[at].cost
      }
    }
    return profit - position.finalCost()
  }
}

/**
 * Section 4.2: draws each estimate, the number of rivals and their bids, and lets every solution bid
 * against the same draws. All must be for the same tenders. Returns each one's total profit, run by run.
 */
export function totalProfits(solutions: Solution[], draws: Draws, progress: Progress): Float64Array[] {
  const { runs = DEFAULT_RUNS, seed = DEFAULT_SEED } = draws
  const { lots } = solutions[0].model
  const random = new Random(seed)
  const estimates = new Float64Array(lots.length)
  const pricesToBeat = new Float64Array(lots.length)
  const players = solutions.map((solution) => playerOf(solution, seed))
  const totals = solutions.map(() => new Float64Array(runs))

  function drawAll(): void {
    for (let at = 0; at < lots.length; at++) {
      const { real, chance } = lots[at]
      estimates[at] = real.error.draw(random)
      pricesToBeat[at] = real.competition.draw(random)
      if (chance < 1 && random.uniform() >= chance) pricesToBeat[at] = -Infinity
    }
  }

  for (let run = 0; run < runs; run++) {
    progress(run / runs)
    drawAll()
    for (let k = 0; k < solutions.length; k++) totals[k][run] = players[k](estimates, pricesToBeat)
  }
  return totals
}

export const simulate = (
  solutions: Solution[],
  draws: Draws,
  progress: Progress = noProgress,
): Simulation[] =>
  simulationsOf(
    totalProfits(solutions, draws, progress).map((totals) => totals.sort()),
    solutions[0].model.portfolio,
  )
