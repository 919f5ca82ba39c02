import { part, type Progress } from '../../feedback/progress'
import { usesBonding, type Model } from '../model/model'
import { Cores } from './cores'
import { gainsOf, outcomeJob, tailJob } from './jobs'
import type { Layer, StateLayout } from './layout'
import { bondingRooms, fillDirectly, fillSameDay } from './state-by-state'
import { tailKernel } from './tail-kernel'

export interface Tables {
  value: number
  /** False where some day's markups are only the best that were found. */
  proven: boolean
  /** By a stage's first lot: for each state, the Δ of each lot, last first. The largest may be left out. */
  deltas: Map<number, Float32Array>
  /** The same for days whose bids share the bonding room: for each state, the bits of the lots left out. */
  leftOut: Map<number, Int32Array>
  tailValue(level: number, won: number, state: number): number
}

/** Below this, no solve lasts long enough to start a thread. */
const PARALLEL_WORK = 2 ** 22
/** The Δs that a policy may keep. Beside two tables of 2^24 values, that holds a solve under 500 MB. */
const KEPT_DELTAS = 24 * 2 ** 20
/** With so few states, asking the offer is cheaper than tabulating it. */
const FEW_STATES = 512
/** For the progress bar only: an outcome of a day with several bids takes about this many times as long. */
const SAME_DAY_SLOWNESS = 100

const deltaCount = ({ live, first, end }: Layer): number => 2 ** live.length * (end - first)

function layersToKeep(layers: Layer[]): Set<Layer> {
  let total = 0
  return new Set(
    layers
      .toSorted((a, b) => deltaCount(a) - deltaCount(b))
      .filter((layer) => (total += deltaCount(layer)) <= KEPT_DELTAS),
  )
}

/** Solves equations 9–11 backwards, holding only the lots that still matter. */
export function solveBackward(
  model: Model,
  layout: StateLayout,
  keepPolicy: boolean,
  progress: Progress,
): Tables {
  const { layers, tail } = layout
  const cores = new Cores(layout.work >= PARALLEL_WORK)
  try {
    const table = () => new Float64Array(cores.buffer(8 * 2 ** layout.tableBits))
    let [next, values] = [table(), table()]
    const effortOf = ({ live, first, end }: Layer) =>
      2 ** (live.length + end - first) * (end - first > 1 && first < tail.first ? SAME_DAY_SLOWNESS : 1)
    const effort = [...layers, tail].reduce((sum, layer) => sum + effortOf(layer), 0)
    let spent = 0
    const progressOf = (layer: Layer) => part(progress, spent / effort, (spent += effortOf(layer)) / effort)

    const search = tailJob(model, tail, next)
    cores.run(search, 2 ** tail.live.length, progressOf(tail))
    const kept = layersToKeep(keepPolicy ? layers : [])
    const allDeltas: Tables['deltas'] = new Map()
    const allLeftOut: Tables['leftOut'] = new Map()
    let proven = true

    for (let at = layers.length - 1; at >= 0; at--) {
      const layer = layers[at]
      const states = 2 ** layer.live.length
      const job = outcomeJob(model, layer, layers[at + 1] ?? tail, next)
      const deltas = kept.has(layer) ? new Float32Array(cores.buffer(4 * deltaCount(layer))) : null
      const lots = model.lots.slice(layer.first, layer.end).reverse()
      const report = progressOf(layer)
      const [lot] = lots

      const roomIn = bondingRooms(model, lots, layer.live)
      const leftOut = roomIn && lots.length > 1 ? new Int32Array(states) : undefined
      const filling = { job, states, values, deltas, roomIn, leftOut }
      if (lots.length > 1) proven = fillSameDay(filling, lots, model.risk, proven, report) && proven
      else if (states <= FEW_STATES || usesBonding(model, lot)) fillDirectly(filling, lot, report)
      else {
        const gains = gainsOf(model, lot)
        cores.run({ ...job, kind: 'layer', charge: lot.charge, gains, values, deltas }, states, report)
      }
      if (deltas) allDeltas.set(layer.first, deltas)
      if (leftOut) allLeftOut.set(layer.first, leftOut)
      ;[next, values] = [values, next]
    }
    // Without the table, which the policy would otherwise keep in memory.
    const tailValue = tailKernel({ ...search, values: new Float64Array() }).valueFrom
    return { value: next[0] - model.constant, proven, deltas: allDeltas, leftOut: allLeftOut, tailValue }
  } finally {
    cores.release()
  }
}
