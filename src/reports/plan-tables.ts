import { labelOf } from '../portfolio/label'
import type { Portfolio } from '../portfolio/schema'
import type { CrewLoad, Overview } from '../solver/answers'
import { tableOf, type ExportColumn, type ExportTable } from './table'

export function summaryTable(portfolio: Portfolio, overview: Overview): ExportTable {
  return tableOf(
    'Plan',
    [
      ['Portfolio', 'text', () => portfolio.name],
      ['Currency', 'text', () => portfolio.currency.toUpperCase()],
      ['Expected profit', 'money', (plan) => plan.expectedProfit],
      ['Method', 'text', (plan) => (plan.exact ? 'Exact' : 'Approximate')],
      ['Best possible, at most', 'money', (plan) => plan.upperBound],
      ['Worth for certain', 'money', (plan) => plan.certaintyEquivalent],
      ['Job profit', 'money', (plan) => plan.jobProfit],
      ['Capacity cost', 'money', (plan) => plan.capacityCost],
      ['Synergy savings', 'money', (plan) => plan.synergySaving],
      ['Resting on high bids', 'money', (plan) => plan.windfallProfit],
    ],
    [overview],
  )
}

const UNADVERTISED_HOURS: ExportColumn<{ load: CrewLoad; at: number }> = [
  'Expected hours not yet advertised',
  'number',
  ({ load, at }) => load.unadvertised[at],
]

export function loadTable({ crews, unadvertised }: Portfolio, overview: Overview): ExportTable {
  const names = new Map(crews.map((crew) => [crew.id, labelOf(crew)]))
  return tableOf(
    'Crew load',
    [
      ['Crew', 'text', ({ load }) => names.get(load.crew)],
      ['Period', 'number', ({ at }) => at + 1],
      ['Capacity', 'number', ({ load, at }) => load.capacity[at]],
      ['Committed hours', 'number', ({ load, at }) => load.committed[at]],
      ['Expected hours', 'number', ({ load, at }) => load.expected[at]],
      ['Hours if all are won', 'number', ({ load, at }) => load.worst[at]],
      ['Chance over capacity', 'share', ({ load, at }) => load.overChance[at]],
      ['Cost of being over', 'money', ({ load, at }) => load.overCost[at]],
      ['Cost of idle hours', 'money', ({ load, at }) => load.idleCost[at]],
      ['One more hour is worth', 'money', ({ load, at }) => load.hourValue[at]],
      ...(unadvertised?.length ? [UNADVERTISED_HOURS] : []),
    ],
    overview.load.flatMap((load) => load.capacity.map((_, at) => ({ load, at }))),
  )
}
