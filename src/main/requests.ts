import { z } from 'zod'
import { commands, type CommandName } from '../ipc/commands'
import { checkPortfolio } from '../portfolio/check'
import { valueAt } from '../portfolio/place'
import { InputError } from '../feedback/problem'
import { ruleProblems } from '../portfolio/rules'
import type { Portfolio } from '../portfolio/schema'
import { shapeProblems } from '../portfolio/shape-problems'

const envelope = z.object({ call: z.int(), name: z.enum(Object.keys(commands) as CommandName[]) })

/** Nothing from a window is trusted until it has come through here. */
export function checkRequest(call: unknown, name: unknown, input: unknown) {
  const known = envelope.safeParse({ call, name })
  if (!known.success) throw new InputError('There is no such command.')

  const shape = commands[known.data.name].input.safeParse(input)
  const portfolio = valueAt(input, ['portfolio'])
  if (!shape.success) {
    // Checked alone, its problems' paths start at the portfolio, as the forms expect.
    if (portfolio !== undefined) checkPortfolio(portfolio)
    throw new InputError(shapeProblems(input, shape.error.issues))
  }
  const problems = portfolio === undefined ? [] : ruleProblems(portfolio as Portfolio)
  if (problems.length) throw new InputError(problems)
  return { ...known.data, input: shape.data as unknown }
}
