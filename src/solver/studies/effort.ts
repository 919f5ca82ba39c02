import { sum } from 'd3-array'
import { InputError } from '../../feedback/problem'
import { problemAt } from '../../portfolio/place'
import { part, type Progress } from '../../feedback/progress'
import type { Effort, Portfolio, Tender } from '../../portfolio/schema'
import type { EffortPlan } from '../answers'
import { layoutOf } from '../exact/layout'
import { bidTermsOf } from '../model/bid-terms'
import { sizeFactor, withEffort } from '../model/effort'
import type { Model } from '../model/model'
import { Path, pathWork } from '../paths'
import { Random } from '../random'
import { QUICK_STATES, solve, type Solution } from '../solve'
import { OPTIMAL } from '../strategy'
import { SUM_ROUNDING } from '../tolerances'
import { searchEffort, type Allocation } from './effort-search'
import { evenSplit } from './even-split'

/** The paths over which a tender's worth at each level is guessed. */
const GUESS_RUNS = 200
/** In states of an exact solve: the whole search, one outcome of a day's bids, and building a model per look-up of a path. */
const WORK = { budget: 3e7, sameDayOutcome: 30, setUp: 150 }
/** How many plans the search solves. With streams each is simulated, however few the tenders. */
const PLANS = { fewest: 12, most: 2500, withStreams: 24 }

/** A tender that must be bid needs an estimate good enough to keep its loss limit. */
function levelsOf(portfolio: Portfolio, tender: Tender): Effort[] {
  if (!tender.mustBid) return ['none', 'rough', 'careful']
  return bidTermsOf(portfolio, { ...tender, effort: 'rough' }, OPTIMAL).settledBy
    ? ['careful']
    : ['rough', 'careful']
}

/** By lot, the Δ that it meets along a sample of paths. */
function sampledDeltas({ model, policy }: Solution): Map<string, number[]> {
  const path = new Path(model, policy)
  const random = new Random(1)
  const samples = model.lots.map((): number[] => [])
  for (let run = 0; run < GUESS_RUNS; run++) {
    path.draw(random, model.risk)
    samples.forEach((own, at) => own.push(path.deltas[at]))
  }
  return new Map(model.lots.map(({ tender }, at) => [tender.id, samples[at]]))
}

/** How many plans of this size can be solved in a few seconds. */
function affordablePlans(model: Model): number {
  if (model.waves.length) return PLANS.withStreams
  const { work, sameDayWork } = layoutOf(model, model.stages)
  const states =
    Math.min(work + WORK.sameDayOutcome * sameDayWork, QUICK_STATES) * (model.risk.neutral ? 1 : 2)
  const affordable = Math.floor(WORK.budget / (states + WORK.setUp * pathWork(model)))
  return Math.max(PLANS.fewest, Math.min(PLANS.most, affordable))
}

/** Which tenders deserve a careful estimate, which a rough one and which none. */
export function planEffort(portfolio: Portfolio, progress: Progress): EffortPlan {
  const { estimating } = portfolio
  if (!estimating)
    throw new InputError([problemAt(portfolio, ['estimating'], 'is missing: give a budget of hours first')])
  const open = portfolio.tenders.filter(({ outcome, submitted }) => !outcome && !submitted)
  const sizeOf = sizeFactor(portfolio)
  const levels = open.map((tender) => levelsOf(portfolio, tender))
  const hours = levels.map((own, k) =>
    own.map((level) => (level === 'none' ? 0 : estimating[level].hours * sizeOf(open[k]))),
  )
  const least = sum(hours, ([first]) => first)
  if (least > estimating.budgetHours * (1 + SUM_ROUNDING)) {
    const cause = `is too small: the tenders that must be bid need ${Math.ceil(least)} hours`
    throw new InputError([problemAt(portfolio, ['estimating', 'budgetHours'], cause)])
  }

  let done = 0
  const keepAlive = () => progress(done)
  const allocated = (allocation: Allocation) =>
    withEffort(portfolio, new Map(open.map(({ id }, k) => [id, levels[k][allocation[k]]])))
  const hoursOf = (allocation: Allocation) => sum(allocation, (level, k) => hours[k][level])
  const solved = (allocation: Allocation, method: 'quick' | 'auto' = 'quick') =>
    solve(allocated(allocation), { method }, keepAlive)
  const valueOf = (allocation: Allocation, method?: 'auto') =>
    solved(allocation, method).worth(keepAlive).value - hoursOf(allocation) * estimating.hourlyCost

  const fullest = solved(levels.map((own) => own.length - 1))
  const fullestDeltas = sampledDeltas(fullest)
  const guess = (allocation: Allocation): number[][] => {
    const deltas = sampledDeltas(solved(allocation))
    return open.map((tender, k) => {
      // A tender left out has no Δ of its own, so it borrows the one that it has when all are bid.
      const samples = (levels[k][allocation[k]] === 'none' ? fullestDeltas : deltas).get(tender.id) ?? []
      return levels[k].map((effort, level) => {
        const { offer, cost } = bidTermsOf(portfolio, { ...tender, effort }, OPTIMAL)
        return (
          (cost * sum(samples, (delta) => offer.gain(delta / cost))) / GUESS_RUNS -
          hours[k][level] * estimating.hourlyCost
        )
      })
    })
  }

  const { best, exhaustive } = searchEffort(
    {
      hours: hours.map((own) => own.map((amount) => amount - own[0])),
      budget: Math.max(0, estimating.budgetHours - least),
      mostTries: affordablePlans(fullest.model),
      value: valueOf,
      guess,
    },
    (share) => progress((done = 0.9 * share)),
  )
  return {
    tenders: open.map(({ id }, k) => {
      const effort = levels[k][best[k]]
      return {
        tender: id,
        effort,
        hours: hours[k][best[k]],
        sd: effort === 'none' ? null : estimating[effort].sd,
      }
    }),
    hours: hoursOf(best),
    cost: hoursOf(best) * estimating.hourlyCost,
    value: valueOf(best, 'auto'),
    evenSplit: evenSplit(portfolio, estimating, open, part(progress, 0.9, 1)),
    exhaustive,
  }
}
