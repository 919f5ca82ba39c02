import { BondedBids } from '../bonding-room'
import type { Model, Stage } from '../model/model'
import type { DayBidder } from '../policy'
import type { Decomposition } from './decomposition'

/** Rounds of best replies after the first guess. */
const SWEEPS = 2
/** As a share of a load's square: less than this is what rounding leaves when a lot is taken out. */
const NO_VARIANCE = 1e-9

/**
 * Bids a day quickly enough to be simulated often. Each lot replies to the load that the others may win,
 * taken as the two points that share its mean, variance and skew. Between rounds it chooses the bids that can be bonded.
 */
export function dayByMoments(model: Model, decomposition: Decomposition, stage: Stage): DayBidder {
  const { lots } = model
  const { seats, programmes } = decomposition
  const bonded = BondedBids.of(model, stage)
  const last = decomposition.closingRows(stage)
  const after = lots
    .slice(stage.first, stage.end)
    .map(({ links }) => links.map((link) => last.get(link) as number))
  const slots = new Map([...last.keys()].map((link, slot) => [link, 3 * slot]))
  const slotsOf = lots
    .slice(stage.first, stage.end)
    .map(({ links }) => links.map((link) => slots.get(link) as number))
  const moments = new Float64Array(3 * slots.size)
  const chances = new Float64Array(stage.end - stage.first)

  /** Adds a lot to the mean, variance and third central moment of each of its links' loads, or with −1 takes it out. */
  function count(member: number, sign: number): void {
    const { weights } = lots[stage.first + member]
    const chance = chances[member]
    const variance = sign * chance * (1 - chance)
    for (let k = 0; k < weights.length; k++) {
      const slot = slotsOf[member][k]
      const weight = weights[k]
      moments[slot] += sign * chance * weight
      moments[slot + 1] += variance * weight * weight
      moments[slot + 2] += variance * (1 - 2 * chance) * weight * weight * weight
    }
  }

  /** A first guess: the earlier lots win their mean load, and the later ones are left to the programmes. */
  function guess(member: number, loads: Float64Array): number {
    const at = stage.first + member
    const { links, charge } = lots[at]
    let delta = -charge
    for (let k = 0; k < links.length; k++) {
      const [seat, load] = [seats[at][k], loads[links[k]] + moments[slotsOf[member][k]]]
      delta += seat.differenceAt(programmes[links[k]].values, seat.row, load)
    }
    return delta
  }

  function reply(member: number, loads: Float64Array): number {
    const at = stage.first + member
    const { links, charge, weights } = lots[at]
    let delta = -charge
    for (let k = 0; k < links.length; k++) {
      const seat = seats[at][k]
      const { values } = programmes[links[k]]
      const slot = slotsOf[member][k]
      const centre = loads[links[k]] + moments[slot]
      const variance = moments[slot + 1]
      if (variance < NO_VARIANCE * weights[k] * weights[k]) {
        delta += seat.differenceAt(values, after[member][k], Math.max(0, centre))
        continue
      }
      // Two-point Gaussian quadrature: the points lie `halfSpan` either side of the mean plus `skew`.
      const skew = moments[slot + 2] / (2 * variance)
      const halfSpan = Math.sqrt(skew * skew + variance)
      const low = seat.differenceAt(values, after[member][k], Math.max(0, centre + skew - halfSpan))
      const high = seat.differenceAt(values, after[member][k], Math.max(0, centre + skew + halfSpan))
      delta += low + ((high - low) * (halfSpan - skew)) / (2 * halfSpan)
    }
    return delta
  }

  /** Gives the lot the chance of its bid at this Δ, and counts that in the moments. */
  function enter(member: number, delta: number, leftOut: Uint8Array): void {
    const { offer, cost, index } = lots[stage.first + member]
    chances[member] = leftOut[index] ? 0 : offer.chanceAt(delta / cost)
    count(member, 1)
  }

  return (position, deltas, leftOut) => {
    moments.fill(0)
    for (let sweep = 0; sweep <= SWEEPS; sweep++) {
      for (let member = 0; member < chances.length; member++) {
        if (sweep) count(member, -1)
        const delta = sweep ? reply(member, position.loads) : guess(member, position.loads)
        enter(member, (deltas[stage.first + member] = delta), leftOut)
      }
      if (!bonded || sweep === SWEEPS) continue
      bonded.choose(position, deltas, leftOut)
      moments.fill(0)
      for (let member = 0; member < chances.length; member++)
        enter(member, deltas[stage.first + member], leftOut)
    }
  }
}
