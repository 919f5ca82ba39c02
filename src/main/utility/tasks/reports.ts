import type { Portfolio } from '../../../portfolio/schema'
import { writeSpreadsheet, type SpreadsheetFormat } from '../../../reports/spreadsheet'
import type { Overview } from '../../../solver/answers'

export const reportTasks = {
  'reports.write': (input: {
    portfolio: Portfolio
    overview: Overview
    format: SpreadsheetFormat
    coverChance?: number
  }) => writeSpreadsheet(input.portfolio, input.overview, input.format, input.coverChance),
}
