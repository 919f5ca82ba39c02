import type { LayerJob, OutcomeJob } from './jobs'
import type { Parts } from './kernel-parts'

// These functions refer to nothing outside themselves, because their source is sent to the second core.

export interface OutcomeBlocks {
  size: number
  /** Writes the values of `size` outcomes, from `block × size` on: the next stage's value, less the links that close. */
  fill(block: number, out: Float64Array): void
}

export function outcomeBlocks({ hinges, strides, next }: OutcomeJob, { chargeHinge }: Parts): OutcomeBlocks {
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

  function gather(out: Float64Array, values: Float64Array, base: number, at: Int32Array): void {
    for (let k = 0; k < out.length; k++) out[k] = values[base + at[k]]
  }

  function fill(block: number, out: Float64Array): void {
    let base = 0
    for (let bit = lowBits; bit < bits; bit++) if ((block >> (bit - lowBits)) & 1) base += strides[bit]
    gather(out, next, base, offsets)
    for (let hinge = 0; hinge < rooms.length; hinge++) {
      let room = rooms[hinge]
      for (let bit = lowBits; bit < bits; bit++)
        if ((block >> (bit - lowBits)) & 1) room -= weights[hinge * bits + bit]
      if (loads[hinge * size + size - 1] > room)
        chargeHinge(out, size, loads, hinge * size, room, rates[hinge])
    }
  }
  return { size, fill }
}

/** Fills the values of the states from `start` up to `end`: whole blocks only. */
export function layerKernel(job: LayerJob, parts: Parts, blocksOf: typeof outcomeBlocks) {
  const { charge, gains, values, deltas } = job
  const { size, fill } = blocksOf(job, parts)
  const outcomes = new Float64Array(size)

  function keepDeltas(out: Float64Array, into: Float32Array, first: number): void {
    for (let k = 0; k < out.length; k += 2) into[first + (k >> 1)] = out[k + 1] - out[k] - charge
  }
  return (start: number, end: number): void => {
    for (let first = start; first < end; first += size >> 1) {
      fill((first / (size >> 1)) | 0, outcomes)
      parts.settlePairs(outcomes, size, gains, charge, values, first)
      if (deltas) keepDeltas(outcomes, deltas, first)
    }
  }
}
