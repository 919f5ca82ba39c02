import { gainAt } from '../curves/gain-table.ts'
import type { Hinges, TailJob } from './jobs'
import { chargeHinge, settlePairs } from './loops.ts'

/** Near the leaves, branching costs more than it prunes, so the outcomes of this many last lots are one table. */
const SWEPT_LOTS = 5

/** The hinges that the lots still to come may or may not pass, each with the load that it can still take. */
class OpenHinges {
  count = 0
  readonly hinges: Int32Array
  readonly rooms: Float64Array

  constructor(capacity: number) {
    this.hinges = new Int32Array(capacity)
    this.rooms = new Float64Array(capacity)
  }

  add(hinge: number, room: number): void {
    this.hinges[this.count] = hinge
    this.rooms[this.count++] = room
  }
}

/** One lot of the tail, with working space for the branches that lead to it, so that the search allocates nothing. */
interface TailLevel {
  /** By hinge: the most load that this lot and the later ones can add. */
  reach: Float64Array
  open: OpenHinges
  /** By lot: what a win costs for certain, on a branch that has passed a hinge. */
  charges: Float64Array
}

/** A level for each lot of the tail, and one for its end. */
function levelsOf({ bits, rates, weights }: Hinges, depth: number): TailLevel[] {
  const hingeCount = rates.length
  const levels = Array.from({ length: depth + 1 }, () => ({
    reach: new Float64Array(hingeCount),
    open: new OpenHinges(hingeCount),
    charges: new Float64Array(depth),
  }))
  for (let lot = depth - 1; lot >= 0; lot--) {
    levels[lot].reach.set(levels[lot + 1].reach.map((later, hinge) => later + weights[hinge * bits + lot]))
  }
  return levels
}

/** For each hinge in turn, the load of every outcome of the last `swept` lots. The last lot is the lowest bit. */
function outcomeLoads({ bits, rates, weights }: Hinges, depth: number, swept: number): Float64Array {
  const table = new Float64Array(rates.length << swept)
  for (let hinge = 0; hinge < rates.length; hinge++) {
    const row = table.subarray(hinge << swept)
    for (let bit = 0; bit < swept; bit++) {
      const load = weights[hinge * bits + depth - 1 - bit]
      for (let k = 0; k < 1 << bit; k++) row[(1 << bit) + k] = row[k] + load
    }
  }
  return table
}

/**
 * Values the last lots by depth-first search over their wins and losses (equations 9–11), pruned in three ways:
 * - A hinge that is passed is linear from there on, so it becomes a charge on each later lot.
 * - A hinge that the later lots cannot reach is dropped.
 * - A lot that loads no open hinge changes nothing for the others, so it needs no branch.
 */
export function tailKernel({ hinges, charges: ownCharges, gains, values }: TailJob) {
  const { bits, rooms, rates, weights } = hinges
  const depth = gains.length
  const hingeCount = rates.length
  const levels = levelsOf(hinges, depth)
  const swept = Math.min(depth, SWEPT_LOTS)
  const sweptLoads = outcomeLoads(hinges, depth, swept)
  const outcomes = new Float64Array(1 << swept)
  const roomsLeft = new Float64Array(hingeCount)
  // Where `search` leaves its answer. Returned from a call that is not inlined, a number would be allocated.
  const found = new Float64Array(1)

  /** The live lots are numbered on from the tail's own. */
  const loadOf = (lot: number, hinge: number): number => weights[hinge * bits + lot]

  function loadsAny(lot: number, open: OpenHinges): boolean {
    for (let k = 0; k < open.count; k++) if (loadOf(lot, open.hinges[k]) > 0) return true
    return false
  }

  /** Once a hinge is passed, each lot from `first` on pays its rate on the whole of its load. */
  function chargeLaterLots(hinge: number, first: number, charges: Float64Array): void {
    for (let lot = first; lot < depth; lot++) charges[lot] += rates[hinge] * loadOf(lot, hinge)
  }

  /** Backward induction over every outcome of the lots from `first` on. Leaves their value in `outcomes[0]`. */
  function sweep(first: number, open: OpenHinges, charges: Float64Array): void {
    const length = 1 << (depth - first)
    for (let k = 0; k < length; k++) outcomes[k] = 0
    if (first === depth) return
    for (let k = 0; k < open.count; k++) {
      const hinge = open.hinges[k]
      chargeHinge(outcomes, length, sweptLoads, hinge << swept, open.rooms[k], rates[hinge])
    }
    for (let lot = depth - 1; lot >= first; lot--) {
      settlePairs(outcomes, 2 << (lot - first), gains[lot], charges[lot], outcomes, 0)
    }
  }

  /** Leaves the value of the lots from `first` on in `found`. */
  function search(first: number, open: OpenHinges, charges: Float64Array): void {
    let unlinked = 0
    let lot = first
    for (; lot < depth && !loadsAny(lot, open); lot++) unlinked += gainAt(gains[lot], -charges[lot])
    if (lot >= depth - swept) {
      sweep(lot, open, charges)
      found[0] = unlinked + outcomes[0]
      return
    }

    const next = levels[lot + 1]

    // If the lot is won, it takes room from each open hinge, and may pass some.
    let won = -charges[lot]
    let chargesIfWon = charges
    next.open.count = 0
    for (let k = 0; k < open.count; k++) {
      const hinge = open.hinges[k]
      const room = open.rooms[k] - loadOf(lot, hinge)
      if (room <= 0) {
        won += rates[hinge] * room
        if (chargesIfWon === charges) {
          chargesIfWon = next.charges
          for (let later = lot + 1; later < depth; later++) chargesIfWon[later] = charges[later]
        }
        chargeLaterLots(hinge, lot + 1, chargesIfWon)
      } else if (room < next.reach[hinge]) next.open.add(hinge, room)
    }
    search(lot + 1, next.open, chargesIfWon)
    won += found[0]

    // If it is lost, some hinges go out of reach.
    next.open.count = 0
    for (let k = 0; k < open.count; k++) {
      if (open.rooms[k] < next.reach[open.hinges[k]]) next.open.add(open.hinges[k], open.rooms[k])
    }
    search(lot + 1, next.open, charges)
    const lost = found[0]

    found[0] = unlinked + lost + gainAt(gains[lot], won - lost)
  }

  /** Takes the loads of the won lots off `roomsLeft`. Bit k of `wins` stands for lot `first` + k. */
  function takeRoom(wins: number, first: number): void {
    for (let left = wins; left; left &= left - 1) {
      const lowestBit = 31 - Math.clz32(left & -left)
      for (let hinge = 0; hinge < hingeCount; hinge++) roomsLeft[hinge] -= loadOf(first + lowestBit, hinge)
    }
  }

  /** The value from lot `first` on. `won` has a bit for each earlier lot of the tail, and `state` for each live lot. */
  function valueFrom(first: number, won: number, state: number): number {
    const { reach, open, charges } = levels[first]
    for (let lot = first; lot < depth; lot++) charges[lot] = ownCharges[lot]
    for (let hinge = 0; hinge < hingeCount; hinge++) roomsLeft[hinge] = rooms[hinge]
    takeRoom(won, 0)
    takeRoom(state, depth)
    open.count = 0
    let value = 0
    for (let hinge = 0; hinge < hingeCount; hinge++) {
      const room = roomsLeft[hinge]
      if (room <= 0) {
        value += rates[hinge] * room
        chargeLaterLots(hinge, first, charges)
      } else if (room < reach[hinge]) open.add(hinge, room)
    }
    search(first, open, charges)
    return value + found[0]
  }

  function fill(start: number, end: number): void {
    for (let state = start; state < end; state++) values[state] = valueFrom(0, 0, state)
  }
  return { valueFrom, fill }
}
