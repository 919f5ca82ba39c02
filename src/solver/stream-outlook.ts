import { sum } from 'd3-array'
import type { StreamOutlook } from './answers'
import type { Prospect } from './curves/pricing'
import { meanArrivals, openPeriods } from './model/arrivals'
import type { Arrival, Model } from './model/model'

/** Adds up what a policy does with the unadvertised tenders of a sample of paths. */
export class StreamTally {
  private readonly byKind = new Map<
    Arrival,
    { bids: number; markups: number; wins: number; profit: number }
  >()

  constructor(private readonly model: Model) {}

  /** `weight` is that of the path on which it came. */
  add(arrival: Arrival, { markup, chance, profit }: Prospect, weight: number): void {
    if (Number.isNaN(markup)) return
    let own = this.byKind.get(arrival)
    if (!own) this.byKind.set(arrival, (own = { bids: 0, markups: 0, wins: 0, profit: 0 }))
    own.bids += weight
    own.markups += weight * markup
    own.wins += weight * chance
    own.profit += weight * chance * profit * arrival.cost
  }

  /** The mean hours won, from one stream or from all. */
  hoursByCell(stream?: string): number[] {
    const total = this.model.cells.map(() => 0)
    for (const [arrival, { wins }] of this.byKind) {
      if (stream !== undefined && arrival.stream.id !== stream) continue
      for (const [cell, hours] of arrival.hours) total[cell] += wins * hours
    }
    return total
  }

  outlooks(): StreamOutlook[] {
    const { portfolio } = this.model
    const { periods } = portfolio.calendar
    return (portfolio.unadvertised ?? []).map((stream) => {
      const kinds = [...this.byKind].filter(([arrival]) => arrival.stream === stream).map(([, own]) => own)
      const bids = sum(kinds, (own) => own.bids)
      const hours = Array.from({ length: periods }, () => 0)
      this.hoursByCell(stream.id).forEach((amount, cell) => (hours[cell % periods] += amount))
      return {
        stream: stream.id,
        arrivals: sum(openPeriods(portfolio), (period) => meanArrivals(stream, period)),
        wins: sum(kinds, (own) => own.wins),
        meanMarkup: bids > 0 ? sum(kinds, (own) => own.markups) / bids : null,
        expectedProfit: sum(kinds, (own) => own.profit),
        hours,
      }
    })
  }
}
