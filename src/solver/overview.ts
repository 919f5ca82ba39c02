import { noProgress, part, type Progress } from '../feedback/progress'
import type { Portfolio } from '../portfolio/schema'
import { isLongShot } from './advice'
import type { Advice, Outlook, Overview } from './answers'
import { evaluate } from './evaluate'
import { averagesOf } from './outlook'
import { openingAdvice, planFrom } from './plan'
import type { Policy } from './policy'
import { EXPECTATION } from './risk-measure'
import { solve, type Solution } from './solve'
import { warningsOf } from './warnings'

const winCounts = (bids: Outlook[]): number[] =>
  bids.reduce(
    (chances, { winChance }) =>
      [...chances, 0].map((chance, k) => chance * (1 - winChance) + (chances[k - 1] ?? 0) * winChance),
    [1],
  )

/** `chance` is that the tender comes, which advice takes as given. */
const asOutlook = ({ tender, markup, winChance, expectedProfit }: Advice, chance: number): Outlook => ({
  tender,
  bidChance: markup === null ? 0 : chance,
  meanMarkup: markup,
  winChance: chance * winChance,
  expectedProfit: chance * expectedProfit,
})

/** What the plan would lose by not making its long shots. */
function windfallOf({ model, policy }: Solution, expectedProfit: number, progress: Progress): number {
  let made = false
  const withholds: Policy['withholds'] = (lot, bid) =>
    isLongShot(lot, bid.markup, bid.chance / lot.chance) && (made = true)
  const { value } = evaluate(model, { ...policy, withholds }, EXPECTATION, progress)
  return made ? Math.max(0, expectedProfit - value) : 0
}

export function overviewFrom(solution: Solution, started: number, progress: Progress): Overview {
  const { model, policy } = solution
  const plan = planFrom(solution, started, part(progress, 0, 0.4))
  const averages = averagesOf(model, policy, part(progress, 0.4, 0.7))
  const opening = openingAdvice(solution)
  const firstDay = opening.map((advice, at) => asOutlook(advice, model.lots[at].chance))
  return {
    ...plan,
    ...averages,
    // The first day's bids are known to the last digit, and every screen must show the same ones.
    outlook: averages.outlook.map((outlook, at) => firstDay[at] ?? outlook),
    pending: opening.filter(({ reason }) => reason === 'submitted'),
    windfallProfit: windfallOf(solution, plan.expectedProfit, part(progress, 0.7, 1)),
    dayWins: winCounts(firstDay.filter((_, at) => opening[at].reason !== 'submitted')),
    warnings: warningsOf(model),
  }
}

export function overviewOf(portfolio: Portfolio, progress: Progress = noProgress): Overview {
  const started = performance.now()
  return overviewFrom(solve(portfolio, {}, part(progress, 0, 0.7)), started, part(progress, 0.7, 1))
}
