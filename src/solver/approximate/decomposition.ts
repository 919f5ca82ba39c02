import { sum } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import { gainAt, gainTable, type GainTable } from '../curves/gain-table'
import type { Link } from '../model/links'
import type { Lot, Model } from '../model/model'
import { pathWork } from '../paths'
import { Random } from '../random'
import { Programme, type Seat } from './programme'

const MOST_ROUNDS = 6
/** How far, each round, an offset and a share move toward what the simulation suggests. */
const OFFSET_STEP = 0.7
const SHARE_STEP = 0.5
/** The bound is worked out once, on a grid this many times finer, to keep its margin small. */
const BOUND_REFINEMENT = 16

const clamp = (value: number, low: number, high: number): number =>
  Math.round(Math.max(low, Math.min(high, value)))

/** A grid on which a typical member's load spans a few steps. */
const stepsFor = ({ hinges, weights }: Link): number =>
  clamp((2 * hinges[hinges.length - 1].room * weights.length) / sum(weights), 40, 400)

/** Shares in proportion to `stakes`, none of them quite 0. */
function sharesOf(stakes: number[]): number[] {
  const total = sum(stakes)
  return stakes.map(
    (stake) => ((total > 0 ? stake / total : 0) + 1e-6) / ((total > 0 ? 1 : 0) + 1e-6 * stakes.length),
  )
}

/** Adds the seat's difference, at each run's load, to that run's Δ. */
function addDifferences(seat: Seat, loads: Float64Array, deltas: Float64Array): { mean: number; sd: number } {
  let total = 0
  let squares = 0
  for (let run = 0; run < deltas.length; run++) {
    const difference = seat.differenceAt(seat.row, loads[run])
    deltas[run] += difference
    total += difference
    squares += difference * difference
  }
  const mean = total / deltas.length
  return { mean, sd: Math.sqrt(Math.max(0, squares / deltas.length - mean * mean)) }
}

/** The portfolio as one small programme per link, tuned so that together they stand in for the whole. */
export class Decomposition {
  readonly programmes: Programme[]
  /** By lot, in the order of its links. */
  readonly seats: Seat[][]
  private readonly gains: GainTable[]
  private readonly work: number

  constructor(private readonly model: Model) {
    this.work = pathWork(model)
    this.programmes = model.links.map(
      (link) => new Programme(link, clamp(4e6 / this.work, 4, stepsFor(link))),
    )
    this.seats = model.lots.map(() => [])
    for (const { seats } of this.programmes) for (const seat of seats) this.seats[seat.lot].push(seat)
    this.gains = model.lots.map(({ offer, cost }) => gainTable(offer, cost, [-2 * cost, cost / 2], 2e-3))

    model.lots.forEach(({ charge }, at) => {
      const seats = this.seats[at]
      sharesOf(seats.map(({ shift, programme }) => Math.abs(shift * programme.grid.slope))).forEach(
        (share, k) => {
          seats[k].share = share
          seats[k].offset = -share * charge
        },
      )
    })
  }

  /** The sum of the programmes' differences: a lot's Δ, if the lots were bid one after another. */
  delta(at: number, loads: Float64Array): number {
    const { links, charge } = this.model.lots[at]
    const seats = this.seats[at]
    let delta = -charge
    for (let k = 0; k < seats.length; k++) delta += seats[k].differenceAt(seats[k].row, loads[links[k]])
    return delta
  }

  /**
   * Bids one lot in every run. The bound is tightest where all its programmes see the same Δ, so each offset
   * moves to match the mean of Δ, and each share to match how much that programme's difference varies.
   */
  private adjust(
    { links, weights, charge, offer, cost }: Lot,
    seats: Seat[],
    loads: Float64Array[],
    deltas: Float64Array,
    random: Random,
  ): void {
    deltas.fill(-charge)
    const seen = seats.map((seat, k) => addDifferences(seat, loads[links[k]], deltas))
    const meanDelta = sum(seen, ({ mean }) => mean) - charge
    const varies = seen.some(({ sd }) => sd > 1e-7 * cost)
    sharesOf(seen.map(({ sd }) => sd)).forEach((share, k) => {
      const seat = seats[k]
      const change = varies ? SHARE_STEP * (share - seat.share) : 0
      seat.share += change
      seat.offset += change * meanDelta
      seat.offset += OFFSET_STEP * (seat.share * meanDelta - seen[k].mean - seat.offset)
    })
    for (let run = 0; run < deltas.length; run++) {
      if (random.uniform() >= offer.chanceAt(deltas[run] / cost)) continue
      for (let k = 0; k < links.length; k++) loads[links[k]][run] += weights[k]
    }
  }

  /** Solves the programmes, simulates the policy that they give, and adjusts their shares and offsets, round after round. */
  tune(progress: Progress): void {
    const rounds = clamp(3e6 / this.work, 1, MOST_ROUNDS)
    const deltas = new Float64Array(clamp(2e6 / this.work, 8, 80))
    const loads = this.programmes.map(() => new Float64Array(deltas.length))
    const random = new Random(1)
    for (let round = 0; round <= rounds; round++) {
      this.programmes.forEach((programme, at) => {
        if (at % 16 === 0) progress((round + at / this.programmes.length) / (rounds + 1))
        programme.solve(this.gains)
      })
      if (round === rounds) return
      for (const own of loads) own.fill(0)
      this.model.lots.forEach((lot, at) => {
        progress((round + 1) / (rounds + 1))
        this.adjust(lot, this.seats[at], loads, deltas, random)
      })
    }
  }

  /** No policy earns more, whatever the shares and offsets, because g is convex. Not so under risk aversion. */
  upperBound(progress: Progress): number {
    const { lots, links, constant, size } = this.model
    const chances = lots.map(({ offer }) => offer.keenestChance)
    // The offers' own error, from their finite list of markups, is well inside this.
    let bound = 1e-6 * size - constant
    lots.forEach((lot, at) => (bound += lot.links.length ? 0 : gainAt(this.gains[at], -lot.charge)))
    this.programmes.forEach((programme, at) => {
      progress(at / this.programmes.length)
      const steps = clamp(4e7 / this.work, 16, BOUND_REFINEMENT * stepsFor(links[at]))
      bound += programme.bound(this.gains, steps, chances)
    })
    return bound
  }
}
