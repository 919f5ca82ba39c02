import type { gainAt as lookUp } from '../curves/gain-table'
import type { LayerJob, OutcomeJob } from './jobs'

// These functions refer to nothing outside themselves, because their source is sent to the second core.

export interface OutcomeBlocks {
  size: number
  /** Writes the values of `size` outcomes, from `block × size` on: the next stage's value, less the links that close. */
  fill(block: number, out: Float64Array): void
}

export function outcomeBlocks({ hinges, strides, next }: OutcomeJob): OutcomeBlocks {
  const { bits, rooms, rates, weights } = hinges
  const lowBits = Math.min(bits, rooms.length > 200 ? 7 : 10)
  const size = 1 << lowBits
  const offsets = new Int32Array(size)
  const loads = new Float64Array(rooms.length * size)
  for (let bit = 0; bit < lowBits; bit++) {
    const half = 1 << bit
    for (let k = 0; k < half; k++) offsets[half + k] = offsets[k] + strides[bit]
    for (let hinge = 0; hinge < rooms.length; hinge++) {
      const row = hinge * size
      for (let k = 0; k < half; k++) loads[row + half + k] = loads[row + k] + weights[hinge * bits + bit]
    }
  }

  function fill(block: number, out: Float64Array): void {
    let base = 0
    for (let bit = lowBits; bit < bits; bit++) if ((block >> (bit - lowBits)) & 1) base += strides[bit]
    for (let k = 0; k < size; k++) out[k] = next[base + offsets[k]]
    for (let hinge = 0; hinge < rooms.length; hinge++) {
      let room = rooms[hinge]
      for (let bit = lowBits; bit < bits; bit++)
        if ((block >> (bit - lowBits)) & 1) room -= weights[hinge * bits + bit]
      const row = hinge * size
      if (loads[row + size - 1] <= room) continue
      const halfRate = rates[hinge] / 2
      for (let k = 0; k < size; k++) {
        const over = loads[row + k] - room
        out[k] -= halfRate * (over + Math.abs(over))
      }
    }
  }
  return { size, fill }
}

/** Equations 9 and 10, V = V(lost) + g(Δ), for the states from `start` up to `end`: whole blocks only. */
export function layerKernel(job: LayerJob, gainAt: typeof lookUp, blocksOf: typeof outcomeBlocks) {
  const { charge, gains, values, deltas } = job
  const { size, fill } = blocksOf(job)
  const out = new Float64Array(size)
  const states = size >> 1

  function settle(first: number): void {
    for (let k = 0; k < states; k++) {
      const lost = out[2 * k]
      const delta = out[2 * k + 1] - lost - charge
      values[first + k] = lost + gainAt(gains, delta)
      if (deltas !== null) deltas[first + k] = delta
    }
  }
  return (start: number, end: number): void => {
    for (let first = start; first < end; first += states) {
      fill(first / states, out)
      settle(first)
    }
  }
}
