import type { Model } from '../model/model'
import { Position, type Policy } from '../policy'
import type { Decomposition } from './decomposition'
import { firstDay } from './first-day'
import { laterDay } from './later-day'

export function approximatePolicy(model: Model, decomposition: Decomposition): Policy {
  const together = model.stages.filter(({ first, end }) => end - first > 1)
  const days = new Map(together.map((stage) => [stage.first, laterDay(model, decomposition, stage)]))

  const opening = days.get(0)
  if (opening) {
    const guess = new Float64Array(model.lots.length)
    opening(new Position(model), guess)
    const advised = firstDay(model, decomposition, model.stages[0], guess)
    days.set(0, (_position, deltas) => deltas.set(advised))
  }

  return {
    decide({ first, end }, position, deltas) {
      if (end - first === 1) deltas[first] = decomposition.delta(first, position)
      else days.get(first)?.(position, deltas)
    },
    hindsight: (lot, position) => decomposition.delta(lot, position),
  }
}
