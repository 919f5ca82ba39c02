import type { Model, Stage } from '../model/model'
import type { Position } from '../policy'
import type { Decomposition } from './decomposition'

const SWEEPS = 2

/** By link, the position of its last member within the stage. */
export function lastSeats(
  { lots }: Model,
  { seats }: Decomposition,
  { first, end }: Stage,
): Map<number, number> {
  const last = new Map<number, number>()
  for (let at = first; at < end; at++) lots[at].links.forEach((link, k) => last.set(link, seats[at][k]))
  return last
}

/**
 * Bids a later day quickly enough to be simulated. Each lot replies to the load that the others may win,
 * taken as the two points that share its mean, variance and skew.
 */
export function laterDay(model: Model, decomposition: Decomposition, stage: Stage) {
  const { lots } = model
  const { programmes, seats } = decomposition
  const last = lastSeats(model, decomposition, stage)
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
      delta += programmes[links[k]].difference(
        seats[at][k],
        seats[at][k],
        loads[links[k]] + moments[slotsOf[member][k]],
      )
    }
    return delta
  }

  function reply(member: number, loads: Float64Array): number {
    const at = stage.first + member
    const { links, charge, weights } = lots[at]
    let delta = -charge
    for (let k = 0; k < links.length; k++) {
      const programme = programmes[links[k]]
      const slot = slotsOf[member][k]
      const centre = loads[links[k]] + moments[slot]
      const variance = moments[slot + 1]
      if (variance < 1e-9 * weights[k] * weights[k]) {
        delta += programme.difference(seats[at][k], after[member][k], Math.max(0, centre))
        continue
      }
      const lean = moments[slot + 2] / (2 * variance)
      const reach = Math.sqrt(lean * lean + variance)
      const low = programme.difference(seats[at][k], after[member][k], Math.max(0, centre + lean - reach))
      const high = programme.difference(seats[at][k], after[member][k], Math.max(0, centre + lean + reach))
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
        chances[member] = offer.best(delta / cost).chance
        count(member, 1)
      }
    }
  }
}
