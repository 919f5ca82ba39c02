import { noProgress, part, type Progress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { securedProfitOf } from '../portfolio/secured-profit'
import { adviceFor } from './advice'
import type { Advice, Plan } from './answers'
import { openingDecisions } from './decision'
import { evaluate } from './evaluate'
import { EXPECTATION } from './risk-measure'
import { solve, type Solution, type SolveOptions } from './solve'

export const openingAdvice = ({ model, policy }: Solution): Advice[] =>
  openingDecisions(model, policy).map(({ lot, delta }) => adviceFor(lot, delta))

/** `started` is when the work began, by `performance.now()`. */
export function planFrom(solution: Solution, started: number, progress: Progress): Plan {
  const { model, policy } = solution
  const averse = !model.risk.neutral
  const worth = solution.worth(part(progress, 0, averse ? 0.5 : 1))
  const { value, standardError } = averse
    ? evaluate(model, policy, EXPECTATION, part(progress, 0.5, 1))
    : worth
  const { exact, upperBound } = worth
  const scale = upperBound === null ? 0 : Math.max(Math.abs(upperBound), Math.abs(value))
  return {
    expectedProfit: value,
    securedProfit: securedProfitOf(model.portfolio),
    ...(averse && { certaintyEquivalent: worth.value }),
    exact,
    upperBound,
    gap: upperBound === null ? null : scale && (upperBound - value) / scale,
    standardError,
    next: openingAdvice(solution).filter(({ reason }) => reason !== 'submitted'),
    seconds: (performance.now() - started) / 1000,
  }
}

export function planOf(
  portfolio: Portfolio,
  options: SolveOptions = {},
  progress: Progress = noProgress,
): Plan {
  const started = performance.now()
  return planFrom(solve(portfolio, options, part(progress, 0, 0.7)), started, part(progress, 0.7, 1))
}
