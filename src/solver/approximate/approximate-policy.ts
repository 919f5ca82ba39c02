import { part, type Progress } from '../../feedback/progress'
import type { Model } from '../model/model'
import type { Policy } from '../policy'
import { Position } from '../position'
import { corrected } from './corrections'
import { Decomposition } from './decomposition'
import { firstDay } from './first-day'
import { laterDay } from './later-day'
import { SLICES } from './programme'

function fromProgrammes(model: Model, decomposition: Decomposition): Policy {
  const { lots } = model
  const together = model.stages.filter(({ first, end }) => end - first > 1)
  const days = new Map(together.map((stage) => [stage.first, laterDay(model, decomposition, stage)]))

  const opening = days.get(0)
  if (opening) {
    const [stage] = model.stages
    const [advised, unbonded] = [new Float64Array(stage.end), new Uint8Array(stage.end)]
    opening(new Position(model), advised, unbonded)
    firstDay(model, decomposition, stage, advised, unbonded)
    days.set(0, (position, deltas, leftOut) => {
      // Unadvertised tenders may have been won before the first listed day.
      if (model.waves[0]?.before === 0 && position.loads.some((load) => load > 0))
        return opening(position, deltas, leftOut)
      deltas.set(advised)
      leftOut.set(unbonded)
    })
  }

  return {
    decide({ first, end }, position, deltas, leftOut) {
      if (end - first === 1) deltas[first] = decomposition.delta(lots[first], position.loads)
      else days.get(first)?.(position, deltas, leftOut)
    },
    arrivalDelta: (arrival, { loads }, elapsed) =>
      decomposition.delta(arrival, loads, Math.round((1 - elapsed) * SLICES)),
    hindsight: (lot, position) => decomposition.delta(lots[lot], position.loads),
  }
}

export function approximatePolicy(
  model: Model,
  progress: Progress,
): { policy: Policy; decomposition: Decomposition } {
  const decomposition = new Decomposition(model)
  decomposition.tune(part(progress, 0, 0.7))
  const policy = fromProgrammes(model, decomposition)
  return { decomposition, policy: corrected(model, policy, part(progress, 0.7, 1)) }
}
