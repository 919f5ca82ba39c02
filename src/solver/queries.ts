import { part, type Progress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { openingDecision } from './decision'
import { explain } from './explain/explain'
import { quoteFor } from './explain/quote'
import { overviewFrom } from './overview'
import { planFrom } from './plan'
import { runsForScreen, simulate, type Draws } from './simulate'
import { solve, type Solution } from './solve'
import { planEffort } from './studies/effort'
import { sweepLossLimits } from './studies/loss-limits'
import { riskFrontierOf } from './studies/risk-frontier'
import { sensitivityOf } from './studies/sensitivity'
import { compareStrategies } from './studies/strategies'
import { treeOf } from './tree'

let last: { key: string; solution: Solution } | undefined

function solutionOf(portfolio: Portfolio, progress: Progress): Solution {
  const key = JSON.stringify(portfolio)
  if (last?.key !== key) {
    // Let go first: two large policies at once could pass the memory limit.
    last = undefined
    last = { key, solution: solve(portfolio, {}, progress) }
  }
  return last.solution
}

/** A question about a portfolio's plan, which is solved only if it differs from the last. */
const ofPlan =
  <Input extends object, Answer>(
    answer: (solution: Solution, input: Input, progress: Progress, started: number) => Answer,
  ) =>
  (input: Input & { portfolio: Portfolio }, progress: Progress): Answer => {
    const started = performance.now()
    return answer(solutionOf(input.portfolio, part(progress, 0, 0.6)), input, part(progress, 0.6, 1), started)
  }

const ofPortfolio =
  <Answer>(answer: (portfolio: Portfolio, progress: Progress) => Answer) =>
  ({ portfolio }: { portfolio: Portfolio }, progress: Progress): Answer =>
    answer(portfolio, progress)

const simulated = (
  solution: Solution,
  { runs = runsForScreen([solution]), seed }: Draws,
  progress: Progress,
) => simulate([solution], { runs, seed }, progress)[0]

export const solverQueries = {
  'solver.overview': ofPlan((solution, _input: object, progress, started) =>
    overviewFrom(solution, started, progress),
  ),
  'solver.explain': ofPlan((solution, { tender }: { tender: string }, progress) =>
    explain(solution, tender, progress),
  ),
  'solver.quote': ofPlan(({ model, policy }, { tender, price }: { tender: string; price: number }) => {
    const { lot, delta } = openingDecision(model, policy, tender)
    return quoteFor(lot, delta, price)
  }),
  'solver.tree': ofPlan((solution, { path, depth }: { path: boolean[]; depth: number }) =>
    treeOf(solution, path, depth),
  ),
  'solver.simulate': ofPlan(simulated),
}

export const studyQueries = {
  'study.whatIf': ofPlan((solution, _input: object, progress, started) => ({
    plan: planFrom(solution, started, part(progress, 0, 0.3)),
    simulation: simulated(solution, {}, part(progress, 0.3, 1)),
  })),
  'study.sensitivity': ofPlan((solution, { tender }: { tender: string }, progress) =>
    sensitivityOf(solution, tender, progress),
  ),
  'study.strategies': ofPlan(compareStrategies),
  'study.lossLimits': ofPortfolio(sweepLossLimits),
  'study.riskFrontier': ofPortfolio(riskFrontierOf),
  'study.effort': ofPortfolio(planEffort),
}
