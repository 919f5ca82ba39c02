/** The point nearest to `fails` that still holds, between one that holds and one that does not. */
export function lastThatHolds(holds: (x: number) => boolean, good: number, fails: number): number {
  for (let round = 0; round < 44; round++) {
    const middle = (good + fails) / 2
    if (holds(middle)) good = middle
    else fails = middle
  }
  return good
}

/** Where a function with one peak between `low` and `high` is highest. An end is returned exactly. */
export function peakBetween(
  height: (x: number) => number,
  low: number,
  high: number,
  rounds: number,
): number {
  const golden = (Math.sqrt(5) - 1) / 2
  let [from, to] = [low, high]
  let [left, right] = [to - golden * (to - from), from + golden * (to - from)]
  let [atLeft, atRight] = [height(left), height(right)]
  for (let round = 0; round < rounds; round++) {
    if (atLeft > atRight) {
      ;[to, right, atRight] = [right, left, atLeft]
      atLeft = height((left = to - golden * (to - from)))
    } else {
      ;[from, left, atLeft] = [left, right, atRight]
      atRight = height((right = from + golden * (to - from)))
    }
  }
  const inner = Math.max(atLeft, atRight)
  if (to === high && height(high) >= inner) return high
  if (from === low && height(low) >= inner) return low
  return atLeft > atRight ? left : right
}

/** `count` points from `low` to `high`, both exact. */
export const evenlySpaced = (low: number, high: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => (k === count - 1 ? high : low + ((high - low) * k) / (count - 1)))

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value))
