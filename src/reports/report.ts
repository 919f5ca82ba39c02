import type { FormatChoices } from '../notation/region'
import type { Portfolio } from '../portfolio/schema'
import type { Explanation, Overview, Sensitivity, StrategyComparison } from '../solver/answers'

interface ReportBasis {
  locale: string
  formats?: FormatChoices
  portfolio: Portfolio
  overview: Overview
  /** The chance of covering the overhead, where the portfolio has one. */
  coverChance?: number
}

export interface BidReport extends ReportBasis {
  kind: 'bid'
  explanation: Explanation
  sensitivity: Sensitivity[]
}

export interface PortfolioReport extends ReportBasis {
  kind: 'portfolio'
  comparison: StrategyComparison
}

/** All that a PDF shows. The window that prints it can ask for nothing more. */
export type PdfReport = BidReport | PortfolioReport
