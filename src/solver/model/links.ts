import { idleCost, type CrewPeriod, type Hours } from './capacity'

/** Costs `rate` for each unit of load beyond `room`. */
export interface Hinge {
  room: number
  rate: number
}

/** What ties tenders together: a crew's period, a synergy, or the aggregate bonding limit in one period. */
export interface Link {
  kind: 'crew' | 'synergy' | 'bonding'
  /** Positions among the lots, rising. */
  members: number[]
  /** The load that each member adds if it is won. */
  weights: number[]
  /** Its cost, by rising room, which is always above 0. A bonding link has none. */
  hinges: Hinge[]
  /** What its load and a stage's bids together must not pass. It is finite only on a bonding link. */
  limit: number
}

/** Equation 11: a constant, a charge for each tender won, and the links. */
export interface FinalCost {
  constant: number
  charges: number[]
  links: Link[]
}

/** A synergy whose other tenders are won already. */
export interface OpenSynergy {
  members: number[]
  saving: number
}

/** Less room than this, in hours, is a rounding error and counts as none. */
const NO_ROOM = 1e-10

/** A hinge that is always or never passed is a straight line, and links nobody. */
function addLink(cost: FinalCost, link: Omit<Link, 'limit'>, repeats = false): void {
  const { members, weights } = link
  const most = repeats ? Infinity : weights.reduce((sum, weight) => sum + weight, 0)
  const hinges: Hinge[] = []
  for (const { room, rate } of link.hinges) {
    if (rate === 0 || room >= most) continue
    if (room <= NO_ROOM) {
      cost.constant -= rate * room
      members.forEach((member, k) => (cost.charges[member] += rate * weights[k]))
    } else if (members.length === 1 && !repeats) cost.charges[members[0]] += rate * (most - room)
    else if (hinges.at(-1)?.room === room) hinges[hinges.length - 1].rate += rate
    else hinges.push({ room, rate })
  }
  if (hinges.length) cost.links.push({ ...link, hinges, limit: Infinity })
}

/**
 * `hours` holds each bidder's hours, and none for one that cannot be won. The first `listed` are tenders, and
 * the rest are kinds of arrival, which can be won any number of times.
 */
export function finalCostOf(
  cells: CrewPeriod[],
  hours: Hours[],
  listed: number,
  synergies: OpenSynergy[],
): FinalCost {
  const cost: FinalCost = { constant: 0, charges: hours.map(() => 0), links: [] }
  const loads = cells.map(() => ({ members: [] as number[], weights: [] as number[] }))
  hours.forEach((own, member) => {
    for (const [cell, amount] of own) {
      loads[cell].members.push(member)
      loads[cell].weights.push(amount)
    }
  })

  cells.forEach((cell, at) => {
    const room = cell.capacity - cell.committed
    // Until the crew is full, each hour saves an idle one.
    const idleRate = room > 0 ? cell.idleRate : 0
    cost.constant += idleCost(cell, cell.committed)
    const hinges = [
      { room: 0, rate: -idleRate },
      { room, rate: idleRate + cell.overtimeRate },
      { room: room + cell.overtimeShare * cell.capacity, rate: cell.outsourcingRate - cell.overtimeRate },
    ]
    const repeats = loads[at].members.some((member) => member >= listed)
    addLink(cost, { kind: 'crew', ...loads[at], hinges }, repeats)
  })

  for (const { members, saving } of synergies) {
    const hinges = [{ room: members.length - 1, rate: -saving }]
    addLink(cost, { kind: 'synergy', members, weights: members.map(() => 1), hinges })
  }
  return cost
}

export function linkCost({ hinges }: Link, load: number): number {
  let cost = 0
  for (const { room, rate } of hinges) if (load > room) cost += rate * (load - room)
  return cost
}
