import { part, type Progress } from '../../portfolio/progress'
import { gainAt } from '../curves/gain-table'
import type { Model } from '../model/model'
import { Cores } from './cores'
import { gainsOf, outcomeJob, tailJob, type OutcomeJob } from './jobs'
import { outcomeBlocks } from './layer-kernel'
import type { Layer, Layout } from './layout'
import { SameDay } from './same-day'
import { tailKernel } from './tail-kernel'

export interface Tables {
  value: number
  /** False where some day's markups are only the best that were found. */
  proven: boolean
  /** By a stage's first lot: for each state, the Δ of each lot, last first. The largest may be left out. */
  deltas: Map<number, Float32Array>
  tailValue(level: number, won: number, state: number): number
}

/** Below this, starting a thread costs more than it saves. */
const PARALLEL_WORK = 2 ** 22
/** With two tables of 2^24 values, this keeps the whole under 500 MB. */
const KEPT_DELTAS = 24 * 2 ** 20
/** With so few states, asking the offer is cheaper than tabulating it. */
const FEW_STATES = 512
const SAME_DAY_EFFORT = 2 ** 20

const deltaCount = ({ live, first, end }: Layer): number => 2 ** live.length * (end - first)

function layersToKeep(layers: Layer[]): Set<Layer> {
  let total = 0
  return new Set(
    layers
      .toSorted((a, b) => deltaCount(a) - deltaCount(b))
      .filter((layer) => (total += deltaCount(layer)) <= KEPT_DELTAS),
  )
}

/** Fills `outcomes` for each state in turn, and calls `settle`. */
function forEachState(
  job: OutcomeJob,
  states: number,
  outcomes: Float64Array,
  settle: (state: number) => void,
): void {
  const { size, fill } = outcomeBlocks(job)
  const block = new Float64Array(size)
  for (let state = 0, index = 0; state < states; state++) {
    for (let k = 0; k < outcomes.length; k++, index++) {
      if (index % size === 0) fill(index / size, block)
      outcomes[k] = block[index % size]
    }
    settle(state)
  }
}

/** Solves equations 9–11 backwards, holding only the lots that still matter. */
export function solveBackward(model: Model, layout: Layout, keepPolicy: boolean, progress: Progress): Tables {
  const { layers, tail } = layout
  const cores = new Cores(layout.work >= PARALLEL_WORK)
  try {
    const table = () => new Float64Array(cores.buffer(8 * 2 ** layout.tableBits))
    let [next, values] = [table(), table()]
    const effortOf = ({ live, first, end }: Layer) =>
      2 ** (live.length + end - first) * (end - first > 1 && first < tail.first ? 100 : 1)
    const effort = [...layers, tail].reduce((sum, layer) => sum + effortOf(layer), 0)
    let spent = 0
    const progressOf = (layer: Layer) => part(progress, spent / effort, (spent += effortOf(layer)) / effort)

    const search = tailJob(model, tail, next)
    cores.run(search, 2 ** tail.live.length, progressOf(tail))
    const kept = layersToKeep(keepPolicy ? layers : [])
    const allDeltas: Tables['deltas'] = new Map()
    let proven = true

    for (let at = layers.length - 1; at >= 0; at--) {
      const layer = layers[at]
      const states = 2 ** layer.live.length
      const job = outcomeJob(model, layer, layers[at + 1] ?? tail, next)
      const deltas = kept.has(layer) ? new Float32Array(cores.buffer(4 * deltaCount(layer))) : null
      const lots = model.lots.slice(layer.first, layer.end).reverse()
      const report = progressOf(layer)
      const [lot] = lots

      if (lots.length > 1) {
        const startCount = Math.max(
          2,
          Math.min(24, Math.floor(SAME_DAY_EFFORT / (states * 2 ** lots.length))),
        )
        const day = new SameDay(lots, model.tolerance, startCount + 1)
        forEachState(job, states, day.outcomes, (state) => {
          if (state % 64 === 0) report(state / states)
          proven =
            day.solve(proven || states === 1, (done) => states < 64 && report((state + done) / states)) &&
            proven
          values[state] = day.value
          deltas?.set(day.deltas, state * lots.length)
        })
      } else if (states <= FEW_STATES) {
        const outcomes = new Float64Array(2)
        forEachState(job, states, outcomes, (state) => {
          const delta = outcomes[1] - outcomes[0] - lot.charge
          values[state] = outcomes[0] + lot.cost * lot.offer.gain(delta / lot.cost)
          if (deltas) deltas[state] = delta
        })
      } else {
        cores.run(
          { ...job, kind: 'layer', charge: lot.charge, gains: gainsOf(model, lot), values, deltas },
          states,
          report,
        )
      }
      if (deltas) allDeltas.set(layer.first, deltas)
      ;[next, values] = [values, next]
    }
    const tailValue = tailKernel({ ...search, values: new Float64Array() }, gainAt).valueFrom
    return { value: next[0] - model.constant, proven, deltas: allDeltas, tailValue }
  } finally {
    cores.release()
  }
}
