import type { Progress } from '../../feedback/progress'
import { needOf, roomAfterForcedBids } from '../bonding-room'
import type { Lot } from '../model/model'
import type { RiskMeasure } from '../risk-measure'
import { SameDay } from './same-day'

/** Some of the day's lots, handed in without the others. */
interface Selection {
  day: SameDay
  /** Its lots' positions in the whole day. */
  members: number[]
  /** For each of its outcomes, the same outcome of the whole day. */
  outcomes: number[]
}

/** Each set of bonded bids that is tried has its own outcomes: at most 3^n in all, in place of 2^n. */
export const bondingFactor = (lots: Lot[]): number => 1.5 ** lots.filter(({ bond }) => bond).length

/** The most outcomes that a day weighs from one start. */
export const dayOutcomes = (lots: Lot[]): number => 2 ** lots.length * bondingFactor(lots)

/**
 * Chooses which of one day's bids to hand in under the aggregate bonding limit, and their markups. A bid that is
 * allowed can still be declined, so only the sets to which no further bid could be added are tried.
 * Bit k, of an outcome or of `leftOut`, stands for `lots[k]`, and the lots are given last first.
 */
export class BondedDay {
  readonly outcomes: Float64Array
  /** The best found by the last `solve`. A lot that is left out has the Δ that it would have alone. */
  value = 0
  leftOut = 0
  readonly deltas: Float64Array
  private readonly selections = new Map<number, Selection>()
  private readonly optional: number[]

  constructor(
    private readonly lots: Lot[],
    private readonly risk: RiskMeasure,
    private readonly startCount: number,
  ) {
    this.outcomes = new Float64Array(2 ** lots.length)
    this.deltas = new Float64Array(lots.length)
    this.optional = [...lots.keys()].filter((k) => lots[k].bond && lots[k].offer.mayDecline)
  }

  private selectionWithout(leftOut: number): Selection {
    let selection = this.selections.get(leftOut)
    if (!selection) {
      const members = [...this.lots.keys()].filter((k) => !((leftOut >> k) & 1))
      const lots = members.map((k) => this.lots[k])
      const outcomes = members.reduce((lost, k) => [...lost, ...lost.map((bits) => bits | (1 << k))], [0])
      selection = { day: new SameDay(lots, this.risk, this.startCount), members, outcomes }
      this.selections.set(leftOut, selection)
    }
    return selection
  }

  /** Returns whether the markups are proven the best for these bids. */
  private tryWithout(leftOut: number, prove: boolean, progress: Progress): boolean {
    const { day, members, outcomes } = this.selectionWithout(leftOut)
    outcomes.forEach((outcome, k) => (day.outcomes[k] = this.outcomes[outcome]))
    const proven = !members.length || day.solve(prove, progress)
    const value = members.length ? day.value : this.outcomes[0]
    if (value > this.value) {
      this.value = value
      this.leftOut = leftOut
      this.lots.forEach(
        ({ charge }, k) => (this.deltas[k] = this.outcomes[1 << k] - this.outcomes[0] - charge),
      )
      members.forEach((member, k) => (this.deltas[member] = day.deltas[k]))
    }
    return proven
  }

  /** Returns whether the result is proven to be the best. `prove` asks for the attempt. */
  solve(room: number, prove: boolean, progress: Progress): boolean {
    const { lots, optional } = this
    let forcedOut = 0
    const left = roomAfterForcedBids(lots.toReversed(), room, (lot) => (forcedOut |= 1 << lots.indexOf(lot)))
    let proven = true
    // With several sets to try, one set's progress says nothing of the whole.
    const report = optional.length ? () => progress(0) : progress
    const choose = (at: number, left: number, leftOut: number, leastLeftOut: number): void => {
      if (at === optional.length) {
        if (leftOut === forcedOut || leastLeftOut > left)
          proven = this.tryWithout(leftOut, prove && proven, report) && proven
        return
      }
      const need = needOf(lots[optional[at]])
      if (need <= left) choose(at + 1, left - need, leftOut, leastLeftOut)
      choose(at + 1, left, leftOut | (1 << optional[at]), Math.min(leastLeftOut, need))
    }
    this.value = -Infinity
    choose(0, left, forcedOut, Infinity)
    return proven
  }
}
