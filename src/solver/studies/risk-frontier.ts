import { toleranceOf } from '../../portfolio/edits/stake'
import { part, type Progress } from '../../feedback/progress'
import type { Portfolio } from '../../portfolio/schema'
import type { RiskFrontier } from '../answers'
import { runsForScreen, simulate, totalProfits } from '../simulate'
import { solve } from '../solve'
import { statisticsOf } from '../statistics'
import { eachWithProgress } from './each'

/** As multiples of the spread of the year's profit without risk aversion. */
const TOLERANCES = [8, 4, 2, 1, 0.5, 0.25, 0.125]

/** From indifference to the most cautious. Every point has the same draws. */
export function riskFrontierOf(portfolio: Portfolio, progress: Progress): RiskFrontier {
  const solveAt = (riskTolerance: number | undefined, progress: Progress) =>
    solve({ ...portfolio, riskTolerance }, { method: 'quick' }, progress)
  const neutral = solveAt(undefined, part(progress, 0, 0.07))
  const [{ sd }] = simulate([neutral], { runs: 500 }, part(progress, 0.07, 0.1))
  const rounded = TOLERANCES.map((multiple) => toleranceOf(Number((multiple * sd).toPrecision(2))))
  const tolerances = [...new Set([...rounded, portfolio.riskTolerance ?? 0])]
    .filter((value) => value > 0)
    .sort((a, b) => b - a)

  const solutions = [neutral, ...eachWithProgress(tolerances, part(progress, 0.1, 0.6), solveAt)]
  return totalProfits(solutions, { runs: runsForScreen(solutions) }, part(progress, 0.6, 1)).map(
    (totals, k) => {
      const riskTolerance = k ? tolerances[k - 1] : null
      return {
        ...statisticsOf(totals.sort(), portfolio),
        riskTolerance,
        current: riskTolerance === (portfolio.riskTolerance ?? null),
      }
    },
  )
}
