import { z } from 'zod'
import { LIMITS } from '../../portfolio/limits'
import { portfolioSchema } from '../../portfolio/schema'
import type {
  EffortPlan,
  Explanation,
  LossLimitSweep,
  Overview,
  Plan,
  Quote,
  RiskFrontier,
  Sensitivity,
  Simulation,
  StrategyComparison,
  TreeNode,
} from '../../solver/answers'
import { command } from '../command'

const of = <Shape extends z.ZodRawShape>(shape: Shape) =>
  command(z.strictObject({ portfolio: portfolioSchema, ...shape }))

/** One of the plan's `next` or `pending`. */
const tender = z.string()
const draws = { runs: z.int().min(1).max(LIMITS.runs).optional(), seed: z.int().optional() }

/** Answered from the last policy while the portfolio is unchanged, so all but the first are quick. */
export const solverCommands = {
  'solver.overview': of({}).answers<Overview>(),
  'solver.explain': of({ tender }).answers<Explanation>(),
  'solver.quote': of({ tender, price: z.number().positive() }).answers<Quote>(),
  /** `path` holds the results (`true` for won) of the nodes before the root. `null` when no tender is left. */
  'solver.tree': of({
    path: z.array(z.boolean()).max(LIMITS.tenders),
    depth: z.int().min(1).max(8),
  }).answers<TreeNode | null>(),
  'solver.simulate': of(draws).answers<Simulation>(),
}

/** These solve other portfolios, often many. They run apart, so that they never hold up the advice. */
export const studyCommands = {
  /** A what-if or a saved version, to set beside the current plan. */
  'study.whatIf': of({}).answers<{ plan: Plan; simulation: Simulation }>(),
  /** Largest swing first. */
  'study.sensitivity': of({ tender }).answers<Sensitivity[]>(),
  'study.strategies': of({
    ...draws,
    flatMarkup: z.number().gt(-1).max(100).optional(),
  }).answers<StrategyComparison>(),
  'study.lossLimits': of({}).answers<LossLimitSweep>(),
  'study.riskFrontier': of({}).answers<RiskFrontier>(),
  /** Needs `portfolio.estimating`. */
  'study.effort': of({}).answers<EffortPlan>(),
}
