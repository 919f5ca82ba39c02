import { sum } from 'd3-array'
import { labelOf } from '../portfolio/label'
import { marginOf } from '../portfolio/margin'
import type { Portfolio } from '../portfolio/schema'
import type { Overview } from '../solver/answers'
import { adviceGiven, lowestRivalBid, STAGE_NAMES, standingsOf, type Standing } from './standing'
import { inUse, tableOf, type ExportColumn, type ExportTable } from './table'
import { BID_HIGH, ifItComes, verdictOn } from './verdict'
import { needsBond } from './year-tables'

/** Today's advice for an open tender; for one that is handed in, the advice as it stood then. */
function advisedMarkup({ tender, advice, outlook }: Standing): number | null | undefined {
  if (tender.submitted || tender.outcome) return adviceGiven(tender)?.markup
  return advice ? advice.markup : outlook?.meanMarkup
}

function advisedPrice(row: Standing): number | null | undefined {
  const { tender } = row
  if (tender.submitted || tender.outcome) return adviceGiven(tender)?.price
  const markup = advisedMarkup(row)
  return row.advice?.price ?? (typeof markup === 'number' ? tender.estimate * (1 + markup) : null)
}

function advisedMargin(row: Standing): number | null {
  const markup = advisedMarkup(row)
  return typeof markup === 'number' ? marginOf(markup) : null
}

function inWords(row: Standing): string | null {
  const markup = advisedMarkup(row)
  if (markup === undefined) return null
  const { winChance } = adviceGiven(row.tender) ?? row.advice ?? ifItComes(row.outlook!, row.tender)
  const verdict = verdictOn({ markup, winChance }, row.tender)
  return verdict === BID_HIGH ? `${verdict} (the figures are your highest markup)` : (verdict ?? 'Bid')
}

function basis({ stage, tender, advice }: Standing): string | null {
  if (stage === 'later') return 'An average over the ways that earlier tenders can go.'
  if (stage === 'next') return advice?.sentence ?? null
  return adviceGiven(tender) ? 'The advice as it stood on the day.' : null
}

const columnsIn = (currency: string): ExportColumn<Standing>[] => [
  ['Id', 'text', ({ tender }) => tender.id],
  ['Tender', 'text', ({ tender }) => labelOf(tender)],
  ['Client', 'text', ({ tender }) => tender.client],
  ['Type of work', 'text', ({ tender }) => tender.workType],
  ['Bid date', 'date', ({ tender }) => tender.bidDate],
  ['Status', 'text', ({ stage }) => STAGE_NAMES[stage]],
  ['Currency', 'text', () => currency],
  ['Estimate', 'money', ({ tender }) => tender.estimate],
  ['Man-hours', 'number', ({ tender }) => sum(tender.work, ({ hours }) => sum(hours))],
  ['Advice', 'text', inWords],
  ['Price', 'money', advisedPrice],
  ['Markup on cost', 'share', advisedMarkup],
  ['Margin on price', 'share', advisedMargin],
  ['Chance of bidding', 'share', ({ outlook }) => outlook?.bidChance],
  ['Chance of winning', 'share', ({ outlook }) => outlook?.winChance],
  ['Expected profit', 'money', ({ outlook }) => outlook?.expectedProfit],
  ['Cost of winning', 'money', ({ advice }) => advice?.costOfWinning],
  ['Loss limit', 'money', ({ tender }) => tender.valueAtRisk?.limit],
  ['Chance of a loss if won', 'share', ({ advice }) => advice?.lossChanceIfWon],
  ['Ceiling', 'money', ({ tender }) => tender.ceiling],
  ['Estimating effort', 'text', ({ tender }) => tender.effort],
  ['Price submitted', 'money', ({ tender }) => tender.submitted?.price],
  ['Submitted on', 'date', ({ tender }) => tender.submitted?.date],
  ['Lowest rival', 'text', ({ tender }) => lowestRivalBid(tender)?.bidder],
  ['Lowest rival bid', 'money', ({ tender }) => lowestRivalBid(tender)?.amount],
  ['Why', 'text', basis],
]

const yearColumnsIn = (portfolio: Portfolio): ExportColumn<Standing>[] => [
  ['Chance of coming', 'share', ({ tender }) => tender.chance],
  ['Edge', 'share', ({ tender }) => tender.edge?.mean],
  ['Edge ±', 'share', ({ tender }) => tender.edge?.sd],
  ['Needs a bond', 'text', ({ tender }) => needsBond(tender, portfolio)],
  ['Over the bonding limit by', 'money', ({ advice }) => advice?.bondingShortfall?.over],
]

export function tenderTable(portfolio: Portfolio, overview: Overview): ExportTable {
  const rows = standingsOf(portfolio, overview)
  const columns = [...columnsIn(portfolio.currency.toUpperCase()), ...inUse(yearColumnsIn(portfolio), rows)]
  return tableOf('Tenders', columns, rows)
}
