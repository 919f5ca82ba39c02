import { deviation, greatest, max, mean, min } from 'd3-array'
import { part, type Progress } from '../../feedback/progress'
import type { Portfolio } from '../../portfolio/schema'
import type { StrategyComparison } from '../answers'
import { evenlySpaced, peakBetween } from '../search'
import { runsForScreen, totalProfits, type Draws } from '../simulate'
import { solve, type Solution } from '../solve'
import { simulationsOf } from '../statistics'
import type { Strategy } from '../strategy'

/** The flat markups that are tried first, and the rounds of golden-section search around the best of them. */
const COARSE = 13
const FINE = 8

/** To a tenth of a per cent, within the markups that the tenders allow. */
function bestFlatMarkup(portfolio: Portfolio, progress: Progress): number {
  const open = [...portfolio.tenders.filter(({ outcome }) => !outcome), ...(portfolio.unadvertised ?? [])]
  const low = min(open, ({ markup }) => markup.min) ?? 0
  const high = max(open, ({ markup }) => markup.max) ?? 0
  let tried = 0
  const valueAt = (markup: number): number => {
    const report = () => progress(Math.min(1, tried / (COARSE + FINE + 4)))
    tried++
    return solve(portfolio, { strategy: { name: 'flat', markup }, method: 'quick' }, report).worth(report)
      .value
  }
  // Denser at the low end, where a very wide range has its peak.
  const markups = evenlySpaced(0, 1, COARSE).map(
    (share) => low + (high - low) * share ** (high - low > 0.6 ? 3 : 1),
  )
  const best = markups.indexOf(greatest(markups, valueAt) ?? low)
  const peak = peakBetween(valueAt, markups[best - 1] ?? low, markups[best + 1] ?? high, FINE)
  return Math.max(-0.999, Math.round(peak * 1000) / 1000)
}

/** Figure 3 for every strategy, on the same draws. */
export function compareStrategies(
  plan: Solution,
  options: Draws & { flatMarkup?: number },
  progress: Progress,
): StrategyComparison {
  const { portfolio } = plan.model
  const best = bestFlatMarkup(portfolio, part(progress, 0, 0.4))
  const flatMarkup = options.flatMarkup ?? best
  const others: Strategy[] = [
    { name: 'friedman' },
    { name: 'one-at-a-time' },
    { name: 'flat', markup: flatMarkup },
  ]
  const solutions = [
    plan,
    ...others.map((strategy, k) => solve(portfolio, { strategy }, part(progress, k ? 0.6 : 0.4, 0.6))),
  ]
  const runs = options.runs ?? runsForScreen([plan])
  const totals = totalProfits(solutions, { runs, seed: options.seed }, part(progress, 0.6, 1))
  const leads = totals.map((own) => own.map((total, run) => totals[0][run] - total))
  const strategies = simulationsOf(
    totals.map((own) => own.sort()),
    portfolio,
  ).map((simulation, k) => ({
    ...simulation,
    strategy: k ? others[k - 1].name : ('optimal' as const),
    planGains: mean(leads[k]) ?? 0,
    planGainsError: (deviation(leads[k]) ?? 0) / Math.sqrt(runs),
  }))
  return { flatMarkup, bestFlatMarkup: best, strategies }
}
