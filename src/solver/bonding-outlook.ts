import { range, sum } from 'd3-array'
import type { Tender } from '../portfolio/schema'
import type { BondingOutlook } from './answers'
import { bondedCost, bondedInHand } from './model/bonding'
import type { Arrival, Lot, Model } from './model/model'
import { bidPeriods } from './model/schedule'

/** A busy year is the busiest of 20. */
const BUSY = 0.95

/** Adds up the bonded work of a sample of paths, period by period. */
export class BondingTally {
  private readonly periods: number[]
  private readonly bidIn: Map<Tender, number>
  private readonly costs = new Map<Lot, number[]>()
  private readonly paths: { chance: number; bonded: Float64Array }[] = []

  private constructor(
    private readonly model: Model,
    private readonly limit: number,
  ) {
    this.periods = range(model.portfolio.calendar.periods)
    this.bidIn = bidPeriods(model.portfolio)
  }

  /** Nothing without an aggregate limit. */
  static of(model: Model): BondingTally | undefined {
    const limit = model.portfolio.bonding?.aggregate
    return limit === undefined ? undefined : new BondingTally(model, limit)
  }

  /** The job's cost to complete in each period, from that of its bid on. */
  private costsOf(job: Lot | Arrival): number[] {
    let costs = this.costs.get(job)
    if (!costs) {
      const bidIn = 'period' in job ? job.period : (this.bidIn.get(job.tender) ?? 0)
      costs = this.periods.map((period) => (period < bidIn ? 0 : bondedCost(job.tender, period)))
      this.costs.set(job, costs)
    }
    return costs
  }

  add(won: Lot[], chance: number): void {
    const bonded = new Float64Array(this.periods.length)
    for (const job of won) this.costsOf(job).forEach((cost, period) => (bonded[period] += cost))
    this.paths.push({ chance, bonded })
  }

  private busyIn(period: number): number {
    let below = 0
    const rising = this.paths.sort((a, b) => a.bonded[period] - b.bonded[period])
    return rising.find(({ chance }) => (below += chance) >= BUSY)?.bonded[period] ?? 0
  }

  outlook(): BondingOutlook {
    const inHand = this.periods.map((period) => bondedInHand(this.model.portfolio, period))
    return {
      limit: this.limit,
      inHand,
      expected: inHand.map(
        (cost, period) => cost + sum(this.paths, ({ chance, bonded }) => chance * bonded[period]),
      ),
      high: inHand.map((cost, period) => cost + this.busyIn(period)),
    }
  }
}
