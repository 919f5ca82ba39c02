import type { Model } from '../model/model'
import type { Policy } from '../policy'
import type { Tables } from './backward'
import type { StateLayout } from './layout'

/** A simulation meets the same states of the tail again and again. This caps the memory for their Δs. */
const MOST_REMEMBERED = 500_000

function stateOf(live: number[], won: Uint8Array): number {
  let state = 0
  for (let bit = 0; bit < live.length; bit++) state |= won[live[bit]] << bit
  return state
}

/** `standIn` bids in the stages whose tables were too large to keep. It is made when first needed. */
export function exactPolicy(
  model: Model,
  { layers, tail }: StateLayout,
  tables: Tables,
  standIn: () => Policy,
): Policy {
  const byFirst = new Map(layers.map((layer) => [layer.first, layer]))
  const searched = new Map<number, number>()
  let substitute: Policy | undefined

  function tailDelta(lot: number, won: Uint8Array): number {
    const level = lot - tail.first
    const state = stateOf(tail.live, won)
    let wins = 0
    for (let k = 0; k < level; k++) wins |= won[tail.first + k] << k
    const key = state * 2 ** (tail.end - tail.first) + (wins | (1 << level))
    let delta = searched.get(key)
    if (delta === undefined) {
      const [ifWon, ifLost] = [wins | (1 << level), wins].map((bits) =>
        tables.tailValue(level + 1, bits, state),
      )
      delta = ifWon - ifLost - model.lots[lot].charge
      if (searched.size < MOST_REMEMBERED) searched.set(key, delta)
    }
    return delta
  }

  return {
    decide(stage, position, deltas, leftOut) {
      const { first, end } = stage
      const layer = byFirst.get(first)
      const kept = tables.deltas.get(first)
      if (!layer) deltas[first] = tailDelta(first, position.won)
      else if (!kept) (substitute ??= standIn()).decide(stage, position, deltas, leftOut)
      else {
        const state = stateOf(layer.live, position.won)
        for (let lot = first; lot < end; lot++) deltas[lot] = kept[state * (end - first) + end - 1 - lot]
        const bits = end - first > 1 && tables.leftOut.get(first)?.[state]
        if (bits) for (let lot = first; lot < end; lot++) leftOut[lot] = (bits >> (end - 1 - lot)) & 1
      }
    },
    arrivalDelta() {
      throw new Error('The exact method has no unadvertised tenders.')
    },
  }
}
