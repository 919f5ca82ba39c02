import type { Portfolio } from '../portfolio/schema'
import type { Explanation, Overview, Sensitivity, StrategyComparison } from '../solver/answers'

interface Planned {
  locale: string
  portfolio: Portfolio
  overview: Overview
}

export interface BidReport extends Planned {
  kind: 'bid'
  explanation: Explanation
  sensitivity: Sensitivity[]
}

export interface PortfolioReport extends Planned {
  kind: 'portfolio'
  comparison: StrategyComparison
}

/** All that a PDF shows. The window that prints it can ask for nothing more. */
export type Report = BidReport | PortfolioReport
