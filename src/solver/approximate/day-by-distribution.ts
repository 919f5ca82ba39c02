import { range } from 'd3-array'
import { BondedBids } from '../bonding-room'
import type { Model, Stage } from '../model/model'
import type { DayBidder } from '../policy'
import type { Decomposition } from './decomposition'
import type { Programme } from './programme'

/**
 * In the first rounds each chance of winning moves only this far toward its best reply. Bids that go well together
 * then grow together, where a full step would let one large job shut them all out.
 */
const FIRST_PACES = [0.1, 0.2, 0.4]
/** The bids to bond are chosen anew in this many rounds, and then kept, so that the replies can settle. */
const BONDING_ROUNDS = 5
/** Best replies stop when no chance of winning moves by more than this. */
const SETTLED = 1e-4

/** One link through one day, on a grid that runs from its load that morning to its top. */
class DayLoad {
  private steps = 0
  private perLoad = 0
  private slope = 0
  /** The chance of each load that the lots so far may win. */
  private readonly chances: Float64Array
  /** A stack of rows: the value after the day, and then with one lot after another averaged out, last first. */
  private readonly values: Float64Array
  private top = 0

  constructor(
    private readonly programme: Programme,
    private readonly closingRow: number,
    members: number,
  ) {
    this.chances = new Float64Array(programme.grid.steps + 1)
    this.values = new Float64Array((members + 1) * (programme.grid.steps + 1))
  }

  open(load: number): void {
    const { grid, values } = this.programme
    const start = load * grid.perLoad
    this.steps = Math.max(0, Math.ceil(grid.steps - start))
    const stretch = this.steps ? (grid.steps - start) / this.steps : 1
    this.perLoad = grid.perLoad / stretch
    this.slope = grid.slope * stretch
    for (let x = 0; x <= this.steps; x++)
      this.values[x] = grid.at(values, this.closingRow, start + x * stretch)
    this.restart()
  }

  restart(): void {
    this.top = 0
    this.chances.fill(0)[0] = 1
  }

  private differenceAt(x: number, shift: number): number {
    const { values, top, steps } = this
    const position = x + shift
    if (position >= steps) return values[top + steps] + this.slope * (position - steps) - values[top + x]
    const k = position | 0
    return values[top + k] + (position - k) * (values[top + k + 1] - values[top + k]) - values[top + x]
  }

  /** Pushes the value before a later lot's result. */
  averageOut(weight: number, chance: number): void {
    const { values, top, steps } = this
    const shift = weight * this.perLoad
    for (let x = 0; x <= steps; x++)
      values[top + steps + 1 + x] = values[top + x] + chance * this.differenceAt(x, shift)
    this.top += steps + 1
  }

  pop(): void {
    this.top -= this.steps + 1
  }

  /** What a win changes in the value, averaged over all the other lots. */
  meanDifference(weight: number): number {
    const { chances } = this
    let mean = 0
    for (let x = 0; x <= this.steps; x++)
      if (chances[x] > 0) mean += chances[x] * this.differenceAt(x, weight * this.perLoad)
    return mean
  }

  /** Counts in an earlier lot's result. All loads beyond the grid are alike, and are kept at its end. */
  addResult(weight: number, chance: number): void {
    const { chances, steps } = this
    const shift = weight * this.perLoad
    const whole = Math.floor(shift)
    for (let x = steps - 1; x >= 0; x--) {
      const moved = chance * chances[x]
      if (moved === 0) continue
      chances[x] -= moved
      chances[Math.min(steps, x + whole)] += moved * (1 - (shift - whole))
      chances[Math.min(steps, x + whole + 1)] += moved * (shift - whole)
    }
  }
}

/** Bids a day by best replies, each against the whole distribution of the load that the day's other bids may win. */
export function dayByDistribution(
  model: Model,
  decomposition: Decomposition,
  stage: Stage,
  mostRounds: number,
): DayBidder {
  const { lots, risk } = model
  const members = range(stage.first, stage.end)
  const bonded = BondedBids.of(model, stage)
  const loads = new Map<number, DayLoad>()
  for (const [link, row] of decomposition.closingRows(stage))
    loads.set(link, new DayLoad(decomposition.programmes[link], row, members.length))
  const loadsOf: DayLoad[][] = []
  for (const at of members) loadsOf[at] = lots[at].links.map((link) => loads.get(link) as DayLoad)
  const [chances, gains] = [new Float64Array(stage.end), new Float64Array(stage.end)]

  function reply(at: number): number {
    const { weights, charge } = lots[at]
    return loadsOf[at].reduce((delta, load, k) => delta + load.meanDifference(weights[k]), -charge)
  }

  function chanceAt(at: number, delta: number): number {
    const { offer, cost } = lots[at]
    const { chance, worth } = offer.best(delta / cost)
    return risk.tiltedChance(chance, worth * cost + delta)
  }

  /** Gives each lot its best reply in turn, and returns the most by which a chance of winning moved. */
  function sweep(order: number[], deltas: Float64Array, leftOut: Uint8Array, pace: number): number {
    for (const load of loads.values()) load.restart()
    for (const at of order.toReversed())
      if (chances[at] > 0) loadsOf[at].forEach((load, k) => load.averageOut(lots[at].weights[k], chances[at]))
    let moved = 0
    for (const at of order) {
      if (chances[at] > 0) for (const load of loadsOf[at]) load.pop()
      deltas[at] = reply(at)
      const chance = leftOut[at] ? 0 : chances[at] + pace * (chanceAt(at, deltas[at]) - chances[at])
      moved = Math.max(moved, Math.abs(chance - chances[at]))
      chances[at] = chance
      if (chance > 0) loadsOf[at].forEach((load, k) => load.addResult(lots[at].weights[k], chance))
    }
    return moved
  }

  return (position, deltas, leftOut) => {
    for (const [link, load] of loads) load.open(position.loads[link])
    // Where two bids do not go together, the one that replies first has the advantage. So bids that cannot be
    // declined go first, and then the others by what they would gain alone.
    for (const at of members) {
      const { offer, cost } = lots[at]
      deltas[at] = reply(at)
      gains[at] = offer.mayDecline ? cost * offer.gain(deltas[at] / cost) : Number.MAX_VALUE
      chances[at] = 0
    }
    const order = members.toSorted((a, b) => gains[b] - gains[a])
    for (let round = 0; round < mostRounds; round++) {
      if (round < BONDING_ROUNDS) bonded?.choose(position, deltas, leftOut)
      if (sweep(order, deltas, leftOut, FIRST_PACES[round] ?? 1) <= SETTLED && round >= FIRST_PACES.length)
        break
    }
  }
}
