import type { Portfolio } from '../portfolio/schema'
import type { Overview } from '../solver/answers'
import { writeCsv } from './csv'
import { loadTable, summaryTable } from './plan-tables'
import { tenderTable } from './tender-table'
import { writeXlsx } from './xlsx'

export type SpreadsheetFormat = 'xlsx' | 'csv'

/** A CSV file holds one table, so it has the tenders alone. */
export function writeSpreadsheet(portfolio: Portfolio, overview: Overview, format: SpreadsheetFormat) {
  const tenders = tenderTable(portfolio, overview)
  if (format === 'csv') return writeCsv(tenders)
  return writeXlsx([tenders, summaryTable(portfolio, overview), loadTable(portfolio, overview)])
}
