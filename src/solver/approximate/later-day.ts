import type { Model, Stage } from '../model/model'
import type { Position } from '../policy'
import type { Decomposition } from './decomposition'

const SWEEPS = 2

/** By link, the row of its programme that follows the stage. */
export function closingRows(
  { lots }: Model,
  { seats }: Decomposition,
  { first, end }: Stage,
): Map<number, number> {
  const last = new Map<number, number>()
  for (let at = first; at < end; at++) lots[at].links.forEach((link, k) => last.set(link, seats[at][k].row))
  return last
}

/**
 * Bids a later day quickly enough to be simulated. Each lot replies to the load that the others may win,
 * taken as the two points that share its mean, variance and skew.
 */
export function laterDay(model: Model, decomposition: Decomposition, stage: Stage) {
  const { lots } = model
  const { seats } = decomposition
  const last = closingRows(model, decomposition, stage)
  const after = lots
    .slice(stage.first, stage.end)
    .map(({ links }) => links.map((link) => last.get(link) as number))
  const slots = new Map([...last.keys()].map((link, slot) => [link, 3 * slot]))
  const slotsOf = lots
    .slice(stage.first, stage.end)
    .map(({ links }) => links.map((link) => slots.get(link) as number))
  const moments = new Float64Array(3 * slots.size)
  const chances = new Float64Array(stage.end - stage.first)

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
      delta += seats[at][k].differenceAt(seats[at][k].row, loads[links[k]] + moments[slotsOf[member][k]])
    }
    return delta
  }

  function reply(member: number, loads: Float64Array): number {
    const at = stage.first + member
    const { links, charge, weights } = lots[at]
    let delta = -charge
    for (let k = 0; k < links.length; k++) {
      const seat = seats[at][k]
      const slot = slotsOf[member][k]
      const centre = loads[links[k]] + moments[slot]
      const variance = moments[slot + 1]
      if (variance < 1e-9 * weights[k] * weights[k]) {
        delta += seat.differenceAt(after[member][k], Math.max(0, centre))
        continue
      }
      const lean = moments[slot + 2] / (2 * variance)
      const reach = Math.sqrt(lean * lean + variance)
      const low = seat.differenceAt(after[member][k], Math.max(0, centre + lean - reach))
      const high = seat.differenceAt(after[member][k], Math.max(0, centre + lean + reach))
      delta += low + ((high - low) * (reach - lean)) / (2 * reach)
    }
    return delta
  }

  return ({ loads }: Position, deltas: Float64Array): void => {
    moments.fill(0)
    for (let sweep = 0; sweep <= SWEEPS; sweep++) {
      for (let member = 0; member < chances.length; member++) {
        const { offer, cost } = lots[stage.first + member]
        if (sweep) count(member, -1)
        const delta = sweep ? reply(member, loads) : guess(member, loads)
        deltas[stage.first + member] = delta
        chances[member] = offer.chanceAt(delta / cost)
        count(member, 1)
      }
    }
  }
}
