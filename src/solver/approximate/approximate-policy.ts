import { part, type Progress } from '../../feedback/progress'
import type { Model } from '../model/model'
import { Position, type Policy } from '../policy'
import { corrected } from './corrections'
import { Decomposition } from './decomposition'
import { firstDay } from './first-day'
import { laterDay } from './later-day'

function fromProgrammes(model: Model, decomposition: Decomposition): Policy {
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
      if (end - first === 1) deltas[first] = decomposition.delta(first, position.loads)
      else days.get(first)?.(position, deltas)
    },
    hindsight: (lot, position) => decomposition.delta(lot, position.loads),
  }
}

export function approximatePolicy(
  model: Model,
  progress: Progress,
): { policy: Policy; decomposition: Decomposition } {
  const decomposition = new Decomposition(model)
  decomposition.tune(part(progress, 0, 0.7))
  return {
    decomposition,
    policy: corrected(model, fromProgrammes(model, decomposition), part(progress, 0.7, 1)),
  }
}
