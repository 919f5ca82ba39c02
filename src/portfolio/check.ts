import { InputError, type Problem } from '../feedback/problem'
import { ruleProblems } from './rules'
import { portfolioSchema, type Portfolio } from './schema'
import { shapeProblems } from './shape-problems'

/** Every fault in a would-be portfolio. Files, commands and forms all come through here. */
export function portfolioProblems(data: unknown): Problem[] {
  const shape = portfolioSchema.safeParse(data)
  return shape.success ? ruleProblems(shape.data) : shapeProblems(data, shape.error.issues)
}

export function checkPortfolio(data: unknown): Portfolio {
  const problems = portfolioProblems(data)
  if (problems.length) throw new InputError(problems)
  return data as Portfolio
}
