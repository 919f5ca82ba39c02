import { produce } from 'immer'
import { LIMITS } from '../../../portfolio/limits'
import type { Bonding, Portfolio } from '../../../portfolio/schema'

export const withMoreHours = (portfolio: Portfolio, crewId: string, hours: number): Portfolio =>
  produce(portfolio, ({ crews }) => {
    const crew = crews.find(({ id }) => id === crewId)!
    const add = (capacity: number) => Math.max(0, capacity + hours)
    crew.capacity = Array.isArray(crew.capacity) ? crew.capacity.map(add) : add(crew.capacity)
  })

export const withTenderSkipped = (portfolio: Portfolio, tenderId: string): Portfolio =>
  produce(portfolio, ({ tenders }) => {
    tenders.find(({ id }) => id === tenderId)!.outcome = { result: 'not-bid' }
  })

/** A quarter higher, in a round figure: a first guess at what a surety might grant. */
export const raisedLimit = (limit: number): number =>
  Math.min(LIMITS.magnitude, Number((limit * 1.25).toPrecision(3)))

export const withBonding = (portfolio: Portfolio, limits: Bonding): Portfolio => ({
  ...portfolio,
  bonding: { ...portfolio.bonding, ...limits },
})
