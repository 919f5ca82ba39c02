import { Option, type Command } from 'commander'
import { median } from 'd3-array'
import { InputError } from '../feedback/problem'
import type { Portfolio } from '../portfolio/schema'
import { withResults } from '../solver/model/results'
import type { Method, SolveOptions } from '../solver/solve'
import { parseStrategy } from '../solver/strategy'
import { moneyIn } from './output'
import { loadPortfolio } from './portfolio-file'

export interface PlanningOptions {
  won?: string[]
  lost?: string[]
  strategy: string
  method: Method
  json?: boolean
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

/** What `plan` and `simulate` share. */
export const addPlanningOptions = (command: Command): Command =>
  command
    .argument('<file>', 'a portfolio file')
    .option('--won <ids>', 'tenders already won, such as T1,T4', collect)
    .option('--lost <ids>', 'tenders already lost', collect)
    .option('--strategy <name>', 'optimal, friedman, one-at-a-time or flat:0.12', 'optimal')
    .addOption(
      new Option('--method <method>', 'how to solve')
        .choices(['auto', 'exact', 'approximate'])
        .default('auto'),
    )
    .option('--json', 'print one JSON value')

/** The tenders that the `lists` given with an option name. */
function idsIn({ tenders }: Portfolio, option: string, lists: string[]): string[] {
  const known = new Set(tenders.map(({ id }) => id))
  const split = (list: string) => list.split(',').flatMap((id) => id.trim() || [])
  // An id may itself hold a comma.
  const ids = lists.flatMap((list) => (known.has(list) ? [list] : split(list)))
  const unknown = ids.find((id) => !known.has(id))
  if (unknown) throw new InputError(`${option}: there is no tender "${unknown}"`)
  return ids
}

export function planningInput(file: string, { won = [], lost = [], strategy, method }: PlanningOptions) {
  const options: SolveOptions = { strategy: parseStrategy(strategy), method }
  const stored: Portfolio = loadPortfolio(file)
  const portfolio = withResults(stored, idsIn(stored, '--won', won), idsIn(stored, '--lost', lost))
  const money = moneyIn(portfolio.currency, median(portfolio.tenders, ({ estimate }) => estimate) ?? Infinity)
  return { portfolio, options, money }
}
