import { fsum } from 'd3-array'
import type { Job, Portfolio, Tender } from './schema'

/** Its profit is price less estimate. A win that was recorded without its price has none. */
const asJob = ({ id, name, estimate, submitted, work }: Tender): Job => ({
  id,
  name,
  cost: estimate,
  profit: submitted && submitted.price - estimate,
  work,
})

/** The jobs entered as such, and then the tenders that are won. `list` says where each is kept. */
export const jobsInHand = ({ committed = [], tenders }: Portfolio) => [
  ...committed.map((job) => ({ list: 'committed' as const, job })),
  ...tenders
    .filter(({ outcome }) => outcome?.result === 'won')
    .map((tender) => ({ list: 'tenders' as const, job: asJob(tender) })),
]

/** The profit of all work in hand, which the plan's expected profit leaves out. */
export const securedProfitOf = (portfolio: Portfolio): number =>
  fsum(jobsInHand(portfolio), ({ job }) => job.profit)
