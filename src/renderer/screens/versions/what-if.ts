import { produce } from 'immer'
import type { Portfolio } from '../../../portfolio/schema'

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
