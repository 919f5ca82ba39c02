import { noProgress, type Progress } from '../feedback/progress'
import type { Simulation } from './answers'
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
const SCREEN_WORK = 6e7

/** The paper's number of runs, or fewer where a screen would wait too long for them. */
export const runsForScreen = (solutions: Solution[]): number =>
  Number(
    affordableRuns(policyWork(solutions[0].model) * solutions.length, SCREEN_WORK, DEFAULT_RUNS).toPrecision(
      1,
    ),
  )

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
  const paths = solutions.map(({ model, policy }) => new Path(model, policy))
  const totals = solutions.map(() => new Float64Array(runs))

  function play({ model }: Solution, path: Path): number {
    let profit = 0
    path.position.reset()
    for (const stage of model.stages) {
      path.bid(stage)
      for (let at = stage.first; at < stage.end; at++) {
        // A declined tender's markup is NaN, which beats no price.
        const price = (1 + path.bids[at].markup) * estimates[at]
        if (!(price < pricesToBeat[at])) continue
        path.position.win(at)
        profit += (price - 1) * lots[at].cost
      }
    }
    return profit - path.position.finalCost()
  }

  function drawAll(): void {
    for (let at = 0; at < lots.length; at++) {
      estimates[at] = lots[at].real.error.draw(random)
      pricesToBeat[at] = lots[at].real.competition.draw(random)
    }
  }

  for (let run = 0; run < runs; run++) {
    progress(run / runs)
    drawAll()
    for (let k = 0; k < solutions.length; k++) totals[k][run] = play(solutions[k], paths[k])
  }
  return totals
}

export const simulate = (
  solutions: Solution[],
  draws: Draws,
  progress: Progress = noProgress,
): Simulation[] => simulationsOf(totalProfits(solutions, draws, progress).map((totals) => totals.sort()))
