import { part, type Progress } from '../../feedback/progress'
import type { Crew, Portfolio, Rivals, Tender } from '../../portfolio/schema'
import { adviceFor } from '../advice'
import type { Sensitivity } from '../answers'
import { openingDecision } from '../decision'
import { bidTermsOf } from '../model/bid-terms'
import type { Lot } from '../model/model'
import { planFrom } from '../plan'
import { solve, type Solution } from '../solve'
import { OPTIMAL } from '../strategy'
import { eachWithProgress } from './each'

type Side = Sensitivity['low']

const times = (value: number | number[], factor: number) =>
  Array.isArray(value) ? value.map((each) => each * factor) : value * factor

const pricedAt = (rivals: Rivals, factor: number): Rivals =>
  rivals.kind === 'curve'
    ? { ...rivals, ratios: rivals.ratios.map((ratio) => ratio * factor) }
    : { ...rivals, meanRatio: rivals.meanRatio * factor, sdRatio: rivals.sdRatio * factor }

/** By equation 14, multiplying the usual number of rivals raises the chance of winning to that power. */
const crowdedBy = (rivals: Rivals, factor: number): Rivals =>
  rivals.kind === 'curve'
    ? { ...rivals, winChance: rivals.winChance.map((chance) => chance ** factor) }
    : { ...rivals, meanCount: rivals.meanCount * factor }

const gainOf = (lot: Lot, delta: number) => {
  const { markup, winChance, expectedProfit } = adviceFor(lot, delta)
  return { markup, gain: lot.chance * (expectedProfit + winChance * delta) }
}

/** Larger than any change of markup, so that an input that decides whether to bid at all comes first. */
const DECISIVE = 1e3

const swing = ({ low, high }: Sensitivity): number =>
  (low.markup === null) !== (high.markup === null)
    ? DECISIVE
    : Math.abs((high.markup ?? 0) - (low.markup ?? 0))

/** Moves one input at a time. `expectedProfit` is the whole plan's. */
export function sensitivityOf(solution: Solution, id: string, progress: Progress): Sensitivity[] {
  const { portfolio } = solution.model
  const { lot, delta } = openingDecision(solution.model, solution.policy, id)
  const { tender } = lot
  const total = planFrom(solution, 0, part(progress, 0, 0.1)).expectedProfit

  // The tender's own terms leave its Δ as it is.
  const ownChange = (change: Partial<Tender>, spread?: number): Omit<Side, 'change'> => {
    if (lot.shortfall?.limit === 'aggregate') return { markup: null, expectedProfit: total }
    const { markup, gain } = gainOf(
      { ...lot, ...bidTermsOf(portfolio, { ...tender, ...change }, OPTIMAL, { spread }) },
      delta,
    )
    return { markup, expectedProfit: total + gain - gainOf(lot, delta).gain }
  }
  // The rest need the plan made again. A quick plan's own error cancels in the difference.
  const quickly = (change: Partial<Portfolio>, progress: Progress) => {
    const changed = solve({ ...portfolio, ...change }, { method: 'quick' }, part(progress, 0, 0.6))
    const { expectedProfit } = planFrom(changed, 0, part(progress, 0.6, 1))
    return { ...openingDecision(changed.model, changed.policy, id), expectedProfit }
  }
  const before = quickly({}, part(progress, 0.1, 0.2))
  const planChange = (change: Partial<Portfolio>, progress: Progress): Omit<Side, 'change'> => {
    const after = quickly(change, progress)
    // The change may also decide whether the bid can be bonded.
    const { markup } =
      after.lot.settledBy === before.lot.settledBy
        ? adviceFor(lot, delta + after.delta - before.delta)
        : adviceFor(after.lot, after.delta)
    return { markup, expectedProfit: total + after.expectedProfit - before.expectedProfit }
  }
  const crews = (change: (crew: Crew) => Partial<Crew>) => ({
    crews: portfolio.crews.map((crew) => ({ ...crew, ...change(crew) })),
  })
  const rates = (factor: number) =>
    crews(({ outsourcingRate, overtime }) => ({
      outsourcingRate: times(outsourcingRate, factor),
      overtime: overtime && { ...overtime, rate: overtime.rate * factor },
    }))
  const hours = (factor: number) => {
    const work = tender.work.map((own) => ({ ...own, hours: own.hours.map((amount) => amount * factor) }))
    return { tenders: portfolio.tenders.map((each) => (each === tender ? { ...tender, work } : each)) }
  }

  const inputs: [
    name: string,
    percent: number,
    (factor: number, progress: Progress) => Omit<Side, 'change'>,
  ][] = [
    ["Rivals' prices", 3, (factor) => ownChange({ rivals: pricedAt(tender.rivals, factor) })],
    ['Number of rivals', 25, (factor) => ownChange({ rivals: crowdedBy(tender.rivals, factor) })],
    ['Estimate error', 30, (factor) => ownChange({}, lot.real.error.sd * factor)],
    ['Hours on this job', 20, (factor, progress) => planChange(hours(factor), progress)],
    [
      'Crew capacity',
      10,
      (factor, progress) =>
        planChange(
          crews(({ capacity }) => ({ capacity: times(capacity, factor) })),
          progress,
        ),
    ],
    ['Cost of extra hours', 25, (factor, progress) => planChange(rates(factor), progress)],
  ]
  const { budget } = tender
  if (budget)
    inputs.push([
      "Owner's budget",
      5,
      (factor) => ownChange({ budget: { ...budget, mean: budget.mean * factor } }),
    ])
  const { unadvertised = [], bonding } = portfolio
  if (solution.model.waves.length) {
    const streams = (factor: number) =>
      unadvertised.map((stream) => ({ ...stream, perPeriod: times(stream.perPeriod, factor) }))
    inputs.push([
      'Tenders not yet advertised',
      25,
      (factor, progress) => planChange({ unadvertised: streams(factor) }, progress),
    ])
  }
  const aggregate = bonding?.aggregate
  if (aggregate)
    inputs.push([
      'Aggregate bonding limit',
      10,
      (factor, progress) => planChange({ bonding: { ...bonding, aggregate: aggregate * factor } }, progress),
    ])

  const profitSwing = ({ low, high }: Sensitivity) => Math.abs(high.expectedProfit - low.expectedProfit)
  return eachWithProgress(inputs, part(progress, 0.2, 1), ([input, percent, move], progress) => ({
    input,
    low: { change: `−${percent}%`, ...move(1 - percent / 100, part(progress, 0, 0.5)) },
    high: { change: `+${percent}%`, ...move(1 + percent / 100, part(progress, 0.5, 1)) },
  })).sort((a, b) => swing(b) - swing(a) || profitSwing(b) - profitSwing(a))
}
