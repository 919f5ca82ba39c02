import { median } from 'd3-array'
import { isStillToBid } from '../../portfolio/list-end'
import type { Estimating, Portfolio } from '../../portfolio/schema'
import type { EffortPlan } from '../../solver/answers'

const ROUGH = { hours: 16, sd: 0.08 }
const CAREFUL = { hours: 80, sd: 0.04 }
const HOURS_A_TENDER = 40
const HOURLY_COST = 75
const SIZE_POWER = 0.5
/** On small jobs the usual rate would make every estimate cost more than it could earn. */
const MOST_SHARE_OF_ESTIMATE = 0.003

/** Starting points only: no firm's records stand behind them. */
export function defaultEstimating({ tenders }: Portfolio): Estimating {
  const typical = median(tenders, ({ estimate }) => estimate) ?? Infinity
  const hourlyCost = Math.min(HOURLY_COST, (typical * MOST_SHARE_OF_ESTIMATE) / CAREFUL.hours)
  return {
    budgetHours: HOURS_A_TENDER * tenders.filter(isStillToBid).length,
    hourlyCost: Number(hourlyCost.toPrecision(2)),
    rough: { ...ROUGH },
    careful: { ...CAREFUL },
    sizePower: SIZE_POWER,
  }
}

export function applyEffort(draft: Portfolio, { tenders }: EffortPlan): void {
  const efforts = new Map(tenders.map(({ tender, effort }) => [tender, effort]))
  for (const tender of draft.tenders) if (efforts.has(tender.id)) tender.effort = efforts.get(tender.id)
}

/** A bid that is handed in keeps the effort that it had. */
export function clearEffort(draft: Portfolio): void {
  for (const tender of draft.tenders.filter(isStillToBid)) delete tender.effort
}

export function removeEstimating(draft: Portfolio): void {
  for (const tender of draft.tenders) delete tender.effort
  delete draft.estimating
}
