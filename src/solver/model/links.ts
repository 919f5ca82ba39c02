import { idleCost, type Cell, type Hours } from './capacity'

/** Costs `rate` for each unit of load beyond `room`. */
export interface Hinge {
  room: number
  rate: number
}

/** A part of the final cost that ties tenders together: a crew's period, or a synergy. */
export interface Link {
  /** Positions in the bidding order, rising. */
  members: number[]
  /** The load that each member adds if it is won. */
  weights: number[]
  /** By rising room, which is always above 0. */
  hinges: Hinge[]
  isSynergy: boolean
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

/** Less room than this is what adding up hours left over. */
const ROUNDING = 1e-10

/** A hinge that is always or never passed is a straight line, and links nobody. */
function addLink(cost: FinalCost, link: Link): void {
  const { members, weights } = link
  const most = weights.reduce((sum, weight) => sum + weight, 0)
  const hinges: Hinge[] = []
  for (const { room, rate } of link.hinges) {
    if (rate === 0 || room >= most) continue
    if (room <= ROUNDING) {
      cost.constant -= rate * room
      members.forEach((member, k) => (cost.charges[member] += rate * weights[k]))
    } else if (members.length === 1) cost.charges[members[0]] += rate * (most - room)
    else if (hinges.at(-1)?.room === room) hinges[hinges.length - 1].rate += rate
    else hinges.push({ room, rate })
  }
  if (hinges.length) cost.links.push({ ...link, hinges })
}

/** `hours` holds each open tender's hours, and none for one that cannot be won. */
export function finalCostOf(cells: Cell[], hours: Hours[], synergies: OpenSynergy[]): FinalCost {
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
    addLink(cost, { ...loads[at], hinges, isSynergy: false })
  })

  for (const { members, saving } of synergies) {
    const hinges = [{ room: members.length - 1, rate: -saving }]
    addLink(cost, { members, weights: members.map(() => 1), hinges, isSynergy: true })
  }
  return cost
}

export function linkCost({ hinges }: Link, load: number): number {
  let cost = 0
  for (const { room, rate } of hinges) if (load > room) cost += rate * (load - room)
  return cost
}
