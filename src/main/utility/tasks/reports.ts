import type { Portfolio } from '../../../portfolio/schema'
import { writeSpreadsheet, type SpreadsheetFormat } from '../../../reports/spreadsheet'
import type { Overview } from '../../../solver/answers'

export const reportTasks = {
  'reports.write': (input: { portfolio: Portfolio; overview: Overview; format: SpreadsheetFormat }) =>
    writeSpreadsheet(input.portfolio, input.overview, input.format),
}
