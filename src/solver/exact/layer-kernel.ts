import type { LayerJob, OutcomeJob } from './jobs'
import { chargeHinge, settlePairs } from './loops.ts'

/** Outcomes are valued 2^bits at a time. Each hinge keeps a load for each, and they should all stay in the cache. */
const BLOCK_BITS = { usual: 10, withManyHinges: 7 }
const MANY_HINGES = 200

export interface OutcomeBlocks {
  size: number
  /** Writes the values of `size` outcomes, from `block × size` on: the next stage's value, less the links that close. */
  fill(block: number, out: Float64Array): void
}

/** The low bits of an outcome vary within a block, so their part of each index and load is worked out once. */
export function outcomeBlocks({ hinges, strides, next }: OutcomeJob): OutcomeBlocks {
  const { bits, rooms, rates, weights } = hinges
  const lowBits = Math.min(bits, rooms.length > MANY_HINGES ? BLOCK_BITS.withManyHinges : BLOCK_BITS.usual)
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

/** One step of backward induction. `fill` values the states from `start` up to `end`, in whole blocks. */
export function layerKernel(job: LayerJob) {
  const { charge, gains, values, deltas } = job
  const blocks = outcomeBlocks(job)
  const { size } = blocks
  const outcomes = new Float64Array(size)

  function keepDeltas(out: Float64Array, into: Float32Array, first: number): void {
    for (let k = 0; k < out.length; k += 2) into[first + (k >> 1)] = out[k + 1] - out[k] - charge
  }

  function fill(start: number, end: number): void {
    for (let first = start; first < end; first += size >> 1) {
      blocks.fill((first / (size >> 1)) | 0, outcomes)
      settlePairs(outcomes, size, gains, charge, values, first)
      if (deltas) keepDeltas(outcomes, deltas, first)
    }
  }
  return { fill }
}
