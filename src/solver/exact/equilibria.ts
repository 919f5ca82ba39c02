import type { Lot } from '../model/model'

/** One day's bids without risk aversion. `scratch` is half as long as `outcomes`, and gains under `slack` do not count. */
interface NeutralDay {
  lots: Lot[]
  outcomes: Float64Array
  scratch: Float64Array
  slack: number
}

/** A range of options for each lot, as ranks in its offer. */
interface Box {
  low: number[]
  high: number[]
}

/** The search's budget. Past it, the day's bids are the best that were found, and not proven. */
const MOST_BOXES = 200
/** A box is split once a round of shrinking leaves more than this share of what was at stake in it. */
const STALLED = 0.7

/** The least and the most that lot k's Δ can be while the others stay in the box. Both lie at its corners. */
function deltaRange(
  { outcomes, scratch, lots }: NeutralDay,
  k: number,
  { low, high }: Box,
): [number, number] {
  const below = (1 << k) - 1
  for (let at = 0; at < scratch.length; at++) {
    const lost = ((at & ~below) << 1) | (at & below)
    scratch[at] = outcomes[lost | (1 << k)] - outcomes[lost] - lots[k].charge
  }
  for (let other = 0; other < lots.length; other++) {
    if (other === k) continue
    const bit = 1 << (other < k ? other : other - 1)
    const { chances } = lots[other].offer.options
    for (let at = 0; at < scratch.length; at++) {
      if (at & bit) continue
      const change = scratch[at | bit] - scratch[at]
      scratch[at | bit] = scratch[at] + chances[high[other]] * change
      scratch[at] += chances[low[other]] * change
    }
  }
  let [least, most] = [Infinity, -Infinity]
  for (const delta of scratch) [least, most] = [Math.min(least, delta), Math.max(most, delta)]
  return [least, most]
}

/**
 * At the optimum every bid is a best reply. Shrinks the box to the best replies, and returns the lot to split
 * it on, or 'empty' where it holds none, or 'settled' where all that it holds are as good as each other.
 */
function shrink(day: NeutralDay, box: Box): number | 'empty' | 'settled' {
  for (let before = Infinity; ;) {
    // A bound on how far the values of the bids in the box differ.
    let [atStake, widest, split] = [0, -1, 0]
    for (const [k, { offer, cost }] of day.lots.entries()) {
      const [least, most] = deltaRange(day, k, box)
      box.low[k] = Math.max(box.low[k], offer.rank(least / cost))
      box.high[k] = Math.min(box.high[k], offer.rank(most / cost))
      if (box.low[k] > box.high[k]) return 'empty'
      const span = offer.options.chances[box.high[k]] - offer.options.chances[box.low[k]]
      atStake += span * (most - least)
      if (span > widest) [widest, split] = [span, k]
    }
    if (atStake <= day.slack) return 'settled'
    if (atStake > STALLED * before) return split
    before = atStake
  }
}

/**
 * Branch and prune: visits a set of bids near each set of mutual best replies. Returns false if it gave up before
 * covering them all.
 */
export function forEachEquilibrium(day: NeutralDay, visit: (ranks: number[]) => void): boolean {
  const boxes = [{ low: day.lots.map(() => 0), high: day.lots.map(({ offer }) => offer.options.count - 1) }]
  for (let tried = 0, box; (box = boxes.pop()); tried++) {
    if (tried === MOST_BOXES) return false
    const verdict = shrink(day, box)
    if (verdict === 'settled') visit(box.low)
    if (typeof verdict !== 'number') continue
    const middle = (box.low[verdict] + box.high[verdict]) >> 1
    boxes.push({ low: box.low.with(verdict, middle + 1), high: [...box.high] })
    boxes.push({ low: box.low, high: box.high.with(verdict, middle) })
  }
  return true
}
