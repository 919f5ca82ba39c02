import { InvalidArgumentError, type Command } from 'commander'
import { LIMITS } from '../portfolio/limits'
import { DEFAULT_RUNS, DEFAULT_SEED, simulate } from '../solver/simulate'
import { solve } from '../solver/solve'
import { percent, plain, printJson, printTable } from './output'
import { addPlanningOptions, planningInput, type PlanningOptions } from './planning-options'

function wholeNumber(text: string): number {
  const value = /^[-+]?\d+(e\d+)?$/.test(text.trim()) ? Number(text) : NaN
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError('It must be a whole number.')
  return value
}

function runCount(text: string): number {
  const runs = wholeNumber(text)
  if (runs < 1) throw new InvalidArgumentError('It must be at least 1.')
  if (runs > LIMITS.runs)
    throw new InvalidArgumentError(`The limit is ${LIMITS.runs.toLocaleString('en-US')} runs.`)
  return runs
}

export function register(program: Command): void {
  addPlanningOptions(program.command('simulate').description('how the total profit could turn out'))
    .option('--runs <count>', 'how many times to play the portfolio through', runCount, DEFAULT_RUNS)
    .option('--seed <number>', 'the same seed gives the same draws', wholeNumber, DEFAULT_SEED)
    .action((file: string, given: PlanningOptions & { runs: number; seed: number }) => {
      const { portfolio, options, money } = planningInput(file, given)
      const [{ mean, sd, median, q05, q95, lossChance, coverChance, standardError }] = simulate(
        [solve(portfolio, options)],
        given,
      )
      if (given.json) return printJson({ mean, sd, median, q05, q95, lossChance, coverChance, standardError })
      console.log(`${plain(portfolio.name)}\nTotal profit over ${given.runs.toLocaleString('en-US')} runs\n`)
      printTable([
        ['Mean', money(mean)],
        ['Standard error of the mean', money(standardError)],
        ['Standard deviation', money(sd)],
        ['Bad year (5% quantile)', money(q05)],
        ['Median', money(median)],
        ['Good year (95% quantile)', money(q95)],
        ['Chance of a loss', percent(lossChance)],
        ...(coverChance === undefined
          ? []
          : [['Chance of covering overhead, with secured profit', percent(coverChance)]]),
      ])
    })
}
