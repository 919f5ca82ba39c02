import { range } from 'd3-array'
import { totalHours } from '../portfolio/edits/work'
import { labelOf } from '../portfolio/label'
import type { Portfolio } from '../portfolio/schema'
import type { BondingOutlook, Overview } from '../solver/answers'
import { streamStandings, type StreamStanding } from './standing'
import { inUse, tableOf, type ExportColumn, type ExportTable } from './table'
import { yearProfitOf } from './whole-year'

/** The year's money, in those of its columns that apply. `coverChance` is simulated, so no overview has it. */
export function yearTable(
  { overhead, bonding }: Portfolio,
  overview: Overview,
  coverChance?: number,
): ExportTable {
  const applies = overview.securedProfit !== 0 || overhead !== undefined
  const columns: ExportColumn<Overview>[] = [
    ['Secured profit', 'money', (plan) => (applies ? plan.securedProfit : null)],
    ['Expected profit for the year', 'money', (plan) => (applies ? yearProfitOf(plan) : null)],
    ['Overhead', 'money', () => overhead],
    ['Chance of covering overhead', 'share', () => coverChance],
    ['Single bonding limit', 'money', () => bonding?.single],
    ['Aggregate bonding limit', 'money', () => bonding?.aggregate],
  ]
  return tableOf('Year', inUse(columns, [overview]), [overview])
}

/** Its headings are those of the tenders' table wherever they mean the same. */
export function streamTable(portfolio: Portfolio, overview: Overview): ExportTable {
  const rows = streamStandings(portfolio, overview)
  const columns: ExportColumn<StreamStanding>[] = [
    ['Id', 'text', ({ stream }) => stream.id],
    ['Tender', 'text', ({ stream }) => labelOf(stream)],
    ['Status', 'text', () => 'Not yet advertised'],
    ['Currency', 'text', () => portfolio.currency.toUpperCase()],
    ['Tenders expected', 'number', ({ outlook }) => outlook?.arrivals],
    ['Typical estimate', 'money', ({ stream }) => stream.estimate],
    ['Typical man-hours', 'number', ({ stream }) => totalHours(stream.work)],
    ['Markup on cost', 'share', ({ outlook }) => outlook?.meanMarkup],
    ['Wins expected', 'number', ({ outlook }) => outlook?.wins],
    ['Expected profit', 'money', ({ outlook }) => outlook?.expectedProfit],
    ['Edge', 'share', ({ stream }) => stream.edge?.mean],
    ['Edge ±', 'share', ({ stream }) => stream.edge?.sd],
    ['Needs a bond', 'text', ({ stream }) => needsBond(stream, portfolio)],
    ['Why', 'text', () => 'A forecast for the whole stream, averaged over the ways that the year can go.'],
  ]
  return tableOf('Not yet advertised', inUse(columns, rows), rows)
}

export const needsBond = ({ bonded }: { bonded?: boolean }, { bonding }: Portfolio) =>
  bonding && (bonded === false ? 'No' : 'Yes')

export function bondingTable(
  { calendar }: Portfolio,
  { limit, inHand, expected, high }: BondingOutlook,
): ExportTable {
  return tableOf(
    'Bonding',
    [
      ['Period', 'number', (at) => at + 1],
      ['Aggregate limit', 'money', () => limit],
      ['In hand, to complete', 'money', (at) => inHand[at]],
      ['Room if you win no more', 'money', (at) => limit - inHand[at]],
      ['Room on average', 'money', (at) => limit - expected[at]],
      ['Room in a busy year', 'money', (at) => limit - high[at]],
    ],
    range(calendar.closed ?? 0, calendar.periods),
  )
}
