import { part, type Progress } from '../../feedback/progress'
import { dayOutcomes } from '../exact/bonded-day'
import { hasDearHours, type Model, type Stage } from '../model/model'
import type { DayBidder, Policy } from '../policy'
import { Position } from '../position'
import { clamp } from '../search'
import { corrected } from './corrections'
import { dayByDistribution } from './day-by-distribution'
import { dayByMoments } from './day-by-moments'
import { dayByOutcomes } from './day-by-outcomes'
import { Decomposition } from './decomposition'
import { SLICES } from './programme'

/**
 * What may be spent on a day: the most outcomes that are valued one by one, the budget of outcomes that sets the
 * number of starts, and beyond those the rounds of best replies. The coming day is bid once, a later one on every path.
 */
const EFFORT = {
  coming: { mostOutcomes: 2 ** 12, budget: 2 ** 15, rounds: 30 },
  later: { mostOutcomes: 2 ** 8, budget: 2 ** 8, rounds: 7 },
}
const STARTS = { fewest: 2, most: 25 }

function carefulDay(
  model: Model,
  decomposition: Decomposition,
  stage: Stage,
  when: keyof typeof EFFORT,
): DayBidder {
  const { mostOutcomes, budget, rounds } = EFFORT[when]
  const outcomes = dayOutcomes(model.lots.slice(stage.first, stage.end))
  return outcomes <= mostOutcomes
    ? dayByOutcomes(
        model,
        decomposition,
        stage,
        Math.floor(clamp(budget / outcomes, STARTS.fewest, STARTS.most)),
      )
    : dayByDistribution(model, decomposition, stage, rounds)
}

function dayBidder(model: Model, decomposition: Decomposition, stage: Stage): DayBidder {
  // Three moments miss the rare day on which too much is won, which matters only where hours are dear.
  const later = hasDearHours(model, stage)
    ? carefulDay(model, decomposition, stage, 'later')
    : dayByMoments(model, decomposition, stage)
  if (stage.first > 0) return later

  const [advised, leftOutNow] = [new Float64Array(stage.end), new Uint8Array(stage.end)]
  carefulDay(model, decomposition, stage, 'coming')(new Position(model), advised, leftOutNow)
  const followsArrivals = model.waves[0]?.before === 0
  return (position, deltas, leftOut) => {
    if (followsArrivals && position.loads.some((load) => load > 0)) return later(position, deltas, leftOut)
    deltas.set(advised)
    leftOut.set(leftOutNow)
  }
}

function fromProgrammes(model: Model, decomposition: Decomposition): Policy {
  const { lots } = model
  const together = model.stages.filter(({ first, end }) => end - first > 1)
  const days = new Map(together.map((stage) => [stage.first, dayBidder(model, decomposition, stage)]))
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
