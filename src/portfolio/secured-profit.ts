import { fsum } from 'd3-array'
import type { Portfolio, Tender } from './schema'

/** Price less estimate. A win that was recorded without its price counts for nothing. */
export const profitSecuredBy = ({ outcome, submitted, estimate }: Tender): number =>
  outcome?.result === 'won' && submitted ? submitted.price - estimate : 0

/** The profit of the jobs in hand and the won tenders, which the plan's expected profit leaves out. */
export const securedProfitOf = ({ committed = [], tenders }: Portfolio): number =>
  fsum([...committed.map(({ profit = 0 }) => profit), ...tenders.map(profitSecuredBy)])
