import type { Portfolio, Work } from '../../portfolio/schema'

/** One crew in one period: a cell of the table of crews against periods. Equation 5, with overtime and idle hours. */
export interface CrewPeriod {
  capacity: number
  /** Hours of jobs in hand and won tenders. */
  committed: number
  overtimeShare: number
  overtimeRate: number
  outsourcingRate: number
  idleRate: number
}

/** Hours by position in the list of cells, which runs through the periods of each crew in turn. */
export type Hours = Map<number, number>

export function hoursOf({ crews, calendar }: Portfolio, work: Work[]): Hours {
  const total: Hours = new Map()
  for (const { crew, from, hours } of work) {
    const first = crews.findIndex(({ id }) => id === crew) * calendar.periods + from - 1
    hours.forEach((amount, k) => amount > 0 && total.set(first + k, (total.get(first + k) ?? 0) + amount))
  }
  return total
}

export function cellsOf(portfolio: Portfolio, inHand: Work[]): CrewPeriod[] {
  const { periods, closed = 0 } = portfolio.calendar
  const cells = portfolio.crews.flatMap((crew) =>
    Array.from({ length: periods }, (_, period): CrewPeriod => {
      const now = (value: number | number[]) => (Array.isArray(value) ? value[period] : value)
      const rate = (value: number | number[] = 0) => (period < closed ? 0 : now(value))
      return {
        capacity: now(crew.capacity),
        committed: 0,
        overtimeShare: crew.overtime?.share ?? 0,
        overtimeRate: rate(crew.overtime?.rate),
        outsourcingRate: rate(crew.outsourcingRate),
        idleRate: rate(crew.idleRate),
      }
    }),
  )
  for (const [cell, hours] of hoursOf(portfolio, inHand)) cells[cell].committed = hours
  return cells
}

export const idleCost = (cell: CrewPeriod, load: number): number =>
  cell.idleRate * Math.max(0, cell.capacity - load)

export function overCost(cell: CrewPeriod, load: number): number {
  const over = Math.max(0, load - cell.capacity)
  const overtime = Math.min(over, cell.overtimeShare * cell.capacity)
  return overtime * cell.overtimeRate + (over - overtime) * cell.outsourcingRate
}

/** What one more hour of capacity saves at this load. It brings its share of overtime with it. */
export function hourValue(cell: CrewPeriod, load: number): number {
  if (load <= cell.capacity) return -cell.idleRate
  if (load <= cell.capacity * (1 + cell.overtimeShare)) return cell.overtimeRate
  return cell.outsourcingRate + cell.overtimeShare * (cell.outsourcingRate - cell.overtimeRate)
}
