import type { Offer } from './curves/offer'
import type { Lot, Model, Stage } from './model/model'
import type { Position } from './position'

/** The search for the best bids to hand in stops after this many branches. Its first answer is the greedy one. */
const MOST_BRANCHES = 200

export const needOf = ({ bond }: Lot): number => bond?.need ?? 0

/** A forced bid is declined where it does not fit, so a bound must allow for declining it anywhere. */
export const offerForBound = ({ bond, offer }: Lot): Offer => (bond ? offer.declinable : offer)

/**
 * Bids that cannot be declined take the room first, in the order of the list. Calls `leaveOut` for each of them that
 * does not fit, and returns the room that is left for the others.
 */
export function roomAfterForcedBids(lots: Lot[], room: number, leaveOut: (lot: Lot) => void): number {
  for (const lot of lots) {
    if (!lot.bond || lot.offer.mayDecline) continue
    if (needOf(lot) <= room) room -= needOf(lot)
    else leaveOut(lot)
  }
  return room
}

interface OptionalBid {
  lot: Lot
  need: number
  gain: number
}

/** The 0–1 knapsack problem by branch and bound. Marks as left out the candidates that it does not take. */
function leaveOutLeastGain(candidates: OptionalBid[], room: number, leftOut: Uint8Array): void {
  candidates.sort((a, b) => b.gain / b.need - a.gain / a.need)
  const taken = candidates.map(() => false)
  let [bestGain, branches] = [-1, 0]
  const search = (at: number, left: number, gain: number): void => {
    if (at === candidates.length) {
      if (gain <= bestGain) return
      bestGain = gain
      candidates.forEach(({ lot }, k) => (leftOut[lot.index] = taken[k] ? 0 : 1))
      return
    }
    const next = candidates[at]
    if (gain + (left * next.gain) / next.need <= bestGain) return
    taken[at] = next.need <= left
    if (taken[at]) {
      search(at + 1, left - next.need, gain + next.gain)
      taken[at] = false
      if (++branches > MOST_BRANCHES) return
    }
    search(at + 1, left, gain)
  }
  search(0, room, 0)
}

/** The lots of one stage that must be tested against the aggregate bonding limit. They share one link's room. */
export class BondedBids {
  private constructor(
    private readonly lots: Lot[],
    private readonly link: number,
  ) {}

  /** Nothing for a stage whose bids always fit. */
  static of(model: Model, { first, end }: Stage): BondedBids | undefined {
    const lots = model.lots.slice(first, end).filter(({ bond }) => bond)
    return lots[0]?.bond && new BondedBids(lots, lots[0].bond.link)
  }

  /** A firm that is over its limit has none. */
  private roomAt(position: Position): number {
    return Math.max(0, position.roomOn(this.link))
  }

  /** The room that is left once the bids are handed in. It is below 0 if they do not fit. */
  spareRoom(position: Position, deltas: Float64Array, leftOut: Uint8Array): number {
    let room = this.roomAt(position)
    for (const lot of this.lots) {
      const { offer, cost, index } = lot
      if (!leftOut[index] && !(offer.mayDecline && offer.rank(deltas[index] / cost) === 0))
        room -= needOf(lot)
    }
    return room
  }

  /** Hands in the bids that fit together and gain the most at these Δ, and leaves out all others. */
  choose(position: Position, deltas: Float64Array, leftOut: Uint8Array): void {
    for (const { index } of this.lots) leftOut[index] = 0
    if (this.spareRoom(position, deltas, leftOut) >= 0) return
    const room = roomAfterForcedBids(this.lots, this.roomAt(position), ({ index }) => (leftOut[index] = 1))
    const candidates: OptionalBid[] = []
    for (const lot of this.lots) {
      const { offer, cost, index } = lot
      if (!offer.mayDecline) continue
      const gain = cost * offer.gain(deltas[index] / cost)
      if (gain > 0) candidates.push({ lot, need: needOf(lot), gain })
      else leftOut[index] = 1
    }
    leaveOutLeastGain(candidates, room, leftOut)
  }
}
