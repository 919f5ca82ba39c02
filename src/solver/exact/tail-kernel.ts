import type { TailJob } from './jobs'
import type { Parts } from './kernel-parts'

/**
 * Searches the last lots depth first. A hinge that is already passed turns into charges on the lots left,
 * and one that can no longer be reached is dropped. A lot that touches no undecided hinge needs no branch.
 *
 * Refers to nothing outside itself, because its source is sent to the second core.
 */
export function tailKernel(
  { hinges, charges: ownCharges, gains, values }: TailJob,
  { gainAt, chargeHinge, settlePairs }: Parts,
) {
  const { bits, rooms: fullRooms, rates, weights } = hinges
  const depth = gains.length
  const count = rates.length
  // The most that the lots from each level on can add to each hinge.
  const reach = new Float64Array((depth + 1) * count)
  for (let level = depth - 1; level >= 0; level--) {
    for (let hinge = 0; hinge < count; hinge++) {
      reach[level * count + hinge] = reach[(level + 1) * count + hinge] + weights[hinge * bits + level]
    }
  }
  // One frame per level: the undecided hinges with their room left, the charges, and the result.
  const open = new Int32Array((depth + 1) * count)
  const rooms = new Float64Array((depth + 1) * count)
  const charges = new Float64Array((depth + 1) * depth)
  const results = new Float64Array(depth + 1)

  // Near the leaves, branching costs more than it prunes, so the last lots' outcomes are swept as one table.
  const swept = Math.min(depth, 5)
  const outcomes = new Float64Array(1 << swept)
  const sweptLoads = new Float64Array(count << swept)
  for (let hinge = 0; hinge < count; hinge++) {
    for (let bit = 0; bit < swept; bit++) {
      const row = hinge << swept
      for (let k = 0; k < 1 << bit; k++)
        sweptLoads[row + (1 << bit) + k] = sweptLoads[row + k] + weights[hinge * bits + depth - 1 - bit]
    }
  }

  /** Leaves the value of the lots from `level` on in `outcomes[0]`. */
  function sweep(level: number, from: number, size: number, charged: number): void {
    const length = 1 << (depth - level)
    for (let k = 0; k < length; k++) outcomes[k] = 0
    for (let held = from; held < from + size; held++) {
      chargeHinge(outcomes, length, sweptLoads, open[held] << swept, rooms[held], rates[open[held]])
    }
    for (let lot = depth - 1; lot >= level; lot--) {
      settlePairs(outcomes, 2 << (lot - level), gains[lot], charges[charged * depth + lot], outcomes, 0)
    }
  }

  /** Takes a passed hinge into the charges in `frame`, from `level` on. */
  function absorb(hinge: number, level: number, frame: number): void {
    for (let k = level; k < depth; k++) charges[frame * depth + k] += rates[hinge] * weights[hinge * bits + k]
  }

  /** Leaves the value in `results[level]`. The hinges are in frame `held`, and the charges in frame `charged`. */
  function search(level: number, held: number, size: number, charged: number): void {
    const from = held * count
    let total = 0
    let at = level
    for (; at < depth; at++) {
      let touched = false
      for (let k = 0; k < size && !touched; k++) touched = weights[open[from + k] * bits + at] > 0
      if (touched) break
      total += gainAt(gains[at], -charges[charged * depth + at])
    }
    if (at >= depth - swept) {
      sweep(at, from, at < depth ? size : 0, charged)
      results[level] = total + outcomes[0]
      return
    }

    const to = (at + 1) * count
    let delta = -charges[charged * depth + at]
    let kept = 0
    let wonCharged = charged
    for (let k = 0; k < size; k++) {
      const hinge = open[from + k]
      const room = rooms[from + k] - weights[hinge * bits + at]
      if (room <= 0) {
        delta += rates[hinge] * room
        if (wonCharged === charged) {
          wonCharged = at + 1
          for (let later = at + 1; later < depth; later++)
            charges[wonCharged * depth + later] = charges[charged * depth + later]
        }
        absorb(hinge, at + 1, wonCharged)
      } else if (room < reach[to + hinge]) {
        open[to + kept] = hinge
        rooms[to + kept++] = room
      }
    }
    search(at + 1, at + 1, kept, wonCharged)
    delta += results[at + 1]

    kept = 0
    for (let k = 0; k < size; k++) {
      if (rooms[from + k] >= reach[to + open[from + k]]) continue
      open[to + kept] = open[from + k]
      rooms[to + kept++] = rooms[from + k]
    }
    search(at + 1, at + 1, kept, charged)
    const lost = results[at + 1]
    results[level] = total + lost + gainAt(gains[at], delta - lost)
  }

  /** The value from `level` on, given the lots before it that were won and the state of the live ones, both as bits. */
  function valueFrom(level: number, won: number, state: number): number {
    for (let k = level; k < depth; k++) charges[k] = ownCharges[k]
    let value = 0
    let size = 0
    for (let hinge = 0; hinge < count; hinge++) {
      let room = fullRooms[hinge]
      for (let left = won; left; left &= left - 1)
        room -= weights[hinge * bits + 31 - Math.clz32(left & -left)]
      for (let left = state; left; left &= left - 1)
        room -= weights[hinge * bits + depth + 31 - Math.clz32(left & -left)]
      if (room <= 0) {
        value += rates[hinge] * room
        absorb(hinge, level, 0)
      } else if (room < reach[level * count + hinge]) {
        open[size] = hinge
        rooms[size++] = room
      }
    }
    search(level, 0, size, 0)
    return value + results[level]
  }

  function fill(start: number, end: number): void {
    for (let state = start; state < end; state++) values[state] = valueFrom(0, 0, state)
  }
  return { valueFrom, fill }
}
