import { maxIndex } from 'd3-array'
import type { Lot } from '../model/model'
import { Random } from '../random'
import type { RiskMeasure } from '../risk-measure'
import { forEachEquilibrium } from './equilibria'

/** Rounds of best replies from one start. It only guards against a climb that creeps. */
const MOST_SWEEPS = 60
/** The proof visits every corner of a box of markups, so it is tried only for this many bids or fewer. */
const MOST_PROVEN_LOTS = 8
/** As shares of the day's costs: a gain that ends a climb, and a gain that the proof may overlook. */
const CLIMB_TOLERANCE = 1e-10
const PROOF_TOLERANCE = 1e-8
/** In a random start, the chance that a lot is bid to win. */
const TO_WIN_CHANCE = 0.4

/**
 * Chooses one day's markups together. `outcomes` holds the value that follows each set of wins, before the
 * lots' own charges; bit k stands for `lots[k]`.
 */
export class SameDay {
  readonly outcomes: Float64Array
  /** The best found by the last `solve`: its value, and each lot's Δ given the others' bids. */
  value = 0
  readonly deltas: Float64Array
  private readonly left: Float64Array
  private readonly scratch: Float64Array
  private readonly trial: Float64Array
  private readonly totalCost: number
  private readonly starts: number[][]
  private readonly ranksAlone: number[]

  constructor(
    private readonly lots: Lot[],
    private readonly risk: RiskMeasure,
    startCount: number,
  ) {
    const size = 2 ** lots.length
    this.outcomes = new Float64Array(size)
    this.left = new Float64Array(size / 2)
    this.scratch = new Float64Array(size / 2)
    this.deltas = new Float64Array(lots.length)
    this.trial = new Float64Array(lots.length)
    this.totalCost = lots.reduce((sum, { cost }) => sum + cost, 0)

    // Two equal tenders may best be bid unequally, so the climb has several starts. In each, a lot is either bid to
    // win, as if it were alone, or at its least chance. The starts bid to win on none, on all, on each alone, and at random.
    const random = new Random(1)
    const ranksAlone = (this.ranksAlone = lots.map(({ offer, charge, cost }) => offer.rank(-charge / cost)))
    const isBidToWin = (start: number, k: number) =>
      start < 2
        ? start === 1
        : start - 2 < lots.length && lots.length < startCount
          ? k === start - 2
          : random.uniform() < TO_WIN_CHANCE
    this.starts = Array.from({ length: Math.min(startCount, size) }, (_, start) =>
      ranksAlone.map((rank, k) => (isBidToWin(start, k) ? rank : 0)),
    )
  }

  /** Averages out lot k, whose bit is the highest of the `2 × half` values from `offset`. */
  private fold(k: number, rank: number, values: Float64Array, offset: number, into: Float64Array): void {
    const { offer, cost, charge } = this.lots[k]
    const chance = offer.options.chances[rank]
    const own = offer.options.worths[rank] * cost - charge
    const half = 1 << k
    for (let at = 0; at < half; at++) {
      const lost = values[offset + at]
      into[at] = lost + this.risk.gamble(chance, own + values[offset + half + at] - lost)
    }
  }

  /** The value of the 2^k outcomes from `offset`, over the results of the lots below k. */
  private average(k: number, ranks: number[], values: Float64Array, offset: number): number {
    if (k === 0) return values[offset]
    this.fold(k - 1, ranks[k - 1], values, offset, this.scratch)
    for (let lower = k - 2; lower >= 0; lower--) this.fold(lower, ranks[lower], this.scratch, 0, this.scratch)
    return this.scratch[0]
  }

  /** Coordinate ascent: gives each lot in turn its best reply to the others, until none moves. */
  private climb(ranks: number[]): void {
    let value = -Infinity
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false
      let values = this.outcomes
      for (let k = ranks.length - 1; k >= 0; k--) {
        const { offer, cost, charge } = this.lots[k]
        this.trial[k] = this.average(k, ranks, values, 1 << k) - this.average(k, ranks, values, 0) - charge
        const rank = offer.rank(this.trial[k] / cost)
        moved ||= rank !== ranks[k]
        this.fold(k, (ranks[k] = rank), values, 0, this.left)
        values = this.left
      }
      moved &&= this.left[0] > value + CLIMB_TOLERANCE * this.totalCost
      value = this.left[0]
    }
    if (value <= this.value + CLIMB_TOLERANCE * this.totalCost) return
    this.value = value
    this.deltas.set(this.trial)
  }

  /** The start that bids to win on only the lot that gains most alone. Where hours are dear, it is often the best. */
  private greedyStart(): number[] {
    const { outcomes, lots } = this
    const best = maxIndex(
      lots,
      ({ offer, cost, charge }, k) => cost * offer.gain((outcomes[1 << k] - outcomes[0] - charge) / cost),
    )
    return this.ranksAlone.map((rank, k) => (k === best ? rank : 0))
  }

  /** Returns whether the result is proven to be the best. `prove` asks for the attempt. */
  solve(prove: boolean, onClimb: (done: number) => void): boolean {
    this.value = -Infinity
    const free = this.lots.filter(({ offer }) => offer.options.count > 1).length
    const provable = prove && free > 1 && this.risk.neutral && this.lots.length <= MOST_PROVEN_LOTS
    const day = {
      lots: this.lots,
      outcomes: this.outcomes,
      scratch: this.scratch,
      slack: PROOF_TOLERANCE * this.totalCost,
    }
    if (provable && forEachEquilibrium(day, (ranks) => this.climb(ranks)) && this.value > -Infinity)
      return true
    for (const [at, start] of this.starts.slice(0, free > 1 ? undefined : 1).entries()) {
      onClimb(at / this.starts.length)
      this.climb([...start])
    }
    if (free > 1) this.climb(this.greedyStart())
    return free <= 1
  }
}
