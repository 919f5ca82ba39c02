import type { Portfolio } from '../portfolio/schema'
import type { Overview } from '../solver/answers'
import { writeCsv, type CsvDialect } from './csv'
import { loadTable, summaryTable } from './plan-tables'
import { besideEach, stacked } from './table'
import { tenderTable } from './tender-table'
import { writeXlsx } from './xlsx'
import { bondingTable, streamTable, yearTable } from './year-tables'

export type SpreadsheetFormat = 'xlsx' | CsvDialect

/** A CSV file holds one table: the tenders and then the streams, with the year's money repeated on each row. */
export function writeSpreadsheet(
  portfolio: Portfolio,
  overview: Overview,
  format: SpreadsheetFormat,
  coverChance?: number,
) {
  const tenders = tenderTable(portfolio, overview)
  const streams = streamTable(portfolio, overview)
  const year = yearTable(portfolio, overview, coverChance)
  if (format !== 'xlsx') return writeCsv(besideEach(stacked(tenders, streams), year), format)
  return writeXlsx([
    tenders,
    besideEach(summaryTable(portfolio, overview), year),
    loadTable(portfolio, overview),
    ...(streams.rows.length ? [streams] : []),
    ...(overview.bonding ? [bondingTable(portfolio, overview.bonding)] : []),
  ])
}
