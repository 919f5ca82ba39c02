import type { Command } from 'commander'
import { labelOf } from '../portfolio/label'
import { noProgress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { accuracyIn, looseBoundInWords } from '../reports/accuracy'
import type { Plan } from '../solver/answers'
import { planFrom } from '../solver/plan'
import { solve } from '../solver/solve'
import { warningsOf } from '../solver/warnings'
import { percent, plain, printJson, printTable } from './output'
import { addPlanningOptions, planningInput, type PlanningOptions } from './planning-options'

function printPlan(plan: Plan, portfolio: Portfolio, money: (amount: number) => string): void {
  const nameOf = (id: string) => labelOf(portfolio.tenders.find((tender) => tender.id === id) ?? { id })
  console.log(
    `${plain(portfolio.name)}\nExpected profit: ${money(plan.expectedProfit)} (${accuracyIn(plan, percent)})`,
  )
  const loose = looseBoundInWords(plan)
  if (loose) console.log(loose)
  if (plan.securedProfit)
    console.log(
      `With ${money(plan.securedProfit)} secured: ${money(plan.securedProfit + plan.expectedProfit)} for the year`,
    )
  if (plan.certaintyEquivalent !== undefined)
    console.log(`Worth as a sure sum: ${money(plan.certaintyEquivalent)}`)
  console.log()
  if (!plan.next.length) return console.log('No tender is left to bid.')
  printTable([
    ['Next bid', 'Price', 'Markup', 'Margin', 'Chance of winning', 'Loss if won'],
    ...plan.next.map(({ tender, price, markup, margin, winChance, lossChanceIfWon }) => [
      nameOf(tender),
      price === null ? 'do not bid' : money(price),
      ...[markup, margin, markup === null ? null : winChance, lossChanceIfWon].map((share) =>
        share === null ? '' : percent(share),
      ),
    ]),
  ])
  console.log()
  for (const { tender, sentence, bondingShortfall: short } of plan.next) {
    const over = short ? ` It is ${money(short.over)} over the ${short.limit} limit.` : ''
    console.log(`${plain(nameOf(tender))}: ${sentence}${over}`)
  }
}

export function register(program: Command): void {
  const command = program.command('plan').description('what to bid next, and the expected profit')
  addPlanningOptions(command).action((file: string, given: PlanningOptions) => {
    const { portfolio, options, money } = planningInput(file, given)
    const started = performance.now()
    const solution = solve(portfolio, options)
    const plan = planFrom(solution, started, noProgress)
    for (const { tender, isStream, message } of warningsOf(solution.model))
      console.error(plain(`Warning, ${isStream ? 'stream' : 'tender'} ${tender}: ${message}`))
    if (!given.json) return printPlan(plan, portfolio, money)

    // Named one by one, because users' scripts rely on these fields in every later version.
    const { expectedProfit, securedProfit, certaintyEquivalent, exact, upperBound, standardError, seconds } =
      plan
    const next = plan.next.map(({ tender, markup, price, winChance, lossChanceIfWon, reason }) => {
      return { tender, markup, price, winChance, lossChanceIfWon, reason }
    })
    printJson({
      expectedProfit,
      securedProfit,
      certaintyEquivalent,
      exact,
      upperBound,
      standardError,
      next,
      seconds,
    })
  })
}
