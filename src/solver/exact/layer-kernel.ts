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

  // The inner loops take all they need as arguments, which the compiler can then keep in registers.
  function gather(out: Float64Array, values: Float64Array, base: number, at: Int32Array): void {
    for (let k = 0; k < out.length; k++) out[k] = values[base + at[k]]
  }
  function charge(out: Float64Array, load: Float64Array, row: number, room: number, halfRate: number): void {
    for (let k = 0; k < out.length; k++) {
      const over = load[row + k] - room
      out[k] -= halfRate * (over + Math.abs(over))
    }
  }

  function fill(block: number, out: Float64Array): void {
    let base = 0
    for (let bit = lowBits; bit < bits; bit++) if ((block >> (bit - lowBits)) & 1) base += strides[bit]
    gather(out, next, base, offsets)
    for (let hinge = 0; hinge < rooms.length; hinge++) {
      let room = rooms[hinge]
      for (let bit = lowBits; bit < bits; bit++)
        if ((block >> (bit - lowBits)) & 1) room -= weights[hinge * bits + bit]
      if (loads[hinge * size + size - 1] > room) charge(out, loads, hinge * size, room, rates[hinge] / 2)
    }
  }
  return { size, fill }
}

/** Equations 9 and 10, V = V(lost) + g(Δ), for the states from `start` up to `end`: whole blocks only. */
export function layerKernel(job: LayerJob, blocksOf: typeof outcomeBlocks) {
  const { size, fill } = blocksOf(job)
  const outcomes = new Float64Array(size)

  function settle({ charge, gains, values, deltas }: LayerJob, out: Float64Array, first: number): void {
    // `gainAt` with its header read once: this loop is where a wide portfolio spends its time.
    const start = gains[0]
    const scale = gains[1]
    const cells = gains[2]
    const slopeBelow = gains[3] / scale
    const slopeAbove = gains[4] / scale
    for (let k = 0; k < out.length; k += 2) {
      const lost = out[k]
      const position = (out[k + 1] - lost - charge - start) * scale
      let gain: number
      if (position <= 0) gain = gains[5] + slopeBelow * position
      else if (position >= cells) gain = gains[gains.length - 1] + slopeAbove * (position - cells)
      else {
        const cell = position | 0
        gain = gains[5 + cell] + (position - cell) * (gains[6 + cell] - gains[5 + cell])
      }
      values[first + (k >> 1)] = lost + gain
    }
    if (deltas)
      for (let k = 0; k < out.length; k += 2) deltas[first + (k >> 1)] = out[k + 1] - out[k] - charge
  }
  return (start: number, end: number): void => {
    for (let first = start; first < end; first += size >> 1) {
      fill((first / (size >> 1)) | 0, outcomes)
      settle(job, outcomes, first)
    }
  }
}
