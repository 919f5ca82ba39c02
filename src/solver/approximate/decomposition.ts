import { mean, sum } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import { offerForBound } from '../bonding-room'
import { gainAt, gainTable, type GainTable } from '../curves/gain-table'
import type { Offer } from '../curves/offer'
import type { Link } from '../model/links'
import { isWave, rateOf, type Lot, type Model, type Stage, type Wave } from '../model/model'
import { bidWork } from '../paths'
import { clamp } from '../search'
import { OFFER_ERROR } from '../tolerances'
import { LoadGrid, topOf } from './load-grid'
import { Programme, SLICES, type SeatGroup } from './programme'
import { Seat } from './seat'
import { addSeatAverages, type SeatAverages } from './seat-averages'
import { SeatTuner, setFirstShares } from './tuning'
import { boundOf } from './upper-bound'

// Each `budget` is divided by the work of solving all the programmes at one load. So a large portfolio gets
// coarser grids and fewer rounds, in place of a longer wait.
const GRID = { budget: 4e6, fewestSteps: 4 }
const ROUNDS = { budget: 4e5, fewest: 10, most: 20 }
/** The bound is worked out once, on a grid up to `refinement` times finer, to keep its margin small. */
const BOUND_GRID = { budget: 4e7, fewestSteps: 16, refinement: 16 }
/** With no budget to keep, a typical member's load spans `perMember` steps of the grid. */
const FULL_GRID = { perMember: 2, fewestSteps: 40, mostSteps: 400 }
/** The mean number of wins in one of Euler's steps through a wave. It is small where work is cheap. */
const WINS_PER_STEP = { budget: 5000, fewest: 0.05, most: 0.8 }
/** Tuning stops when this many rounds have lowered the programmes' sum by less than this share of it. */
const CONVERGED = { rounds: 3, share: 1e-3 }
/** A table of g has cells of this share of the cost. */
const GAIN_STEP = 2e-3

const tableOf = (offer: Offer, cost: number): GainTable =>
  gainTable(offer, cost, [-2 * cost, cost / 2], GAIN_STEP)

function waveWork({ arrivals }: Wave): number {
  const mostWins = sum(arrivals, ({ rate, offer, charge, cost }) => rate * offer.chanceAt(-charge / cost))
  return sum(arrivals, bidWork) * Math.max(SLICES + 1, 2 * mostWins)
}

/** By link, the steps of its grid where there is no budget to keep. */
function fullGridSteps({ links, bidders }: Model): number[] {
  const { perMember, fewestSteps, mostSteps } = FULL_GRID
  const weights = links.map((): number[] => [])
  for (const lot of bidders) lot.links.forEach((link, k) => weights[link].push(lot.weights[k]))
  return links.map((link, at) =>
    clamp((perMember * topOf(link)) / (mean(weights[at]) ?? 0), fewestSteps, mostSteps),
  )
}

const seatsOf = (lot: Lot, links: Link[], grids: LoadGrid[], gains: GainTable): Seat[] =>
  lot.links.map((link, k) => {
    const mostLoad = lot.bond?.link === link ? links[link].limit - lot.bond.need : Infinity
    return new Seat(lot, lot.weights[k], mostLoad, rateOf(lot), grids[link], gains)
  })

/** By link, its seats in the order of bidding. `seats` is by bidder. */
function seatGroups({ links, lots, sequence }: Model, seats: Seat[][]): SeatGroup[][] {
  const groups = links.map((): SeatGroup[] => [])
  for (const step of sequence) {
    const wave = isWave(step) ? step : undefined
    for (const lot of isWave(step) ? step.arrivals : lots.slice(step.first, step.end)) {
      lot.links.forEach((link, k) => {
        if (!wave || groups[link].at(-1)?.wave !== wave) groups[link].push({ seats: [], wave })
        groups[link].at(-1)?.seats.push(seats[lot.index][k])
      })
    }
  }
  return groups
}

/** A Lagrangian decomposition: one small programme per link, tuned so that together they stand in for the whole. */
export class Decomposition {
  readonly programmes: Programme[]
  /** By bidder, in the order of its links. */
  readonly seats: Seat[][]
  private readonly gains: GainTable[]
  private readonly work: number
  private readonly fullSteps: number[]
  private readonly winsPerStep: number

  constructor(private readonly model: Model) {
    const { links, bidders, lots, waves } = model
    this.work = 1 + sum(lots, bidWork) + sum(waves, waveWork)
    this.winsPerStep = clamp(this.work / WINS_PER_STEP.budget, WINS_PER_STEP.fewest, WINS_PER_STEP.most)
    this.fullSteps = fullGridSteps(model)
    // A stream's tenders of one size have the same offer and cost in most periods.
    const tables = new Map<Offer, { cost: number; table: GainTable }>()
    this.gains = bidders.map(({ offer, cost }) => {
      const known = tables.get(offer)
      const table = known?.cost === cost ? known.table : tableOf(offer, cost)
      tables.set(offer, { cost, table })
      return table
    })

    const grids = links.map(
      (link, at) => new LoadGrid(link, clamp(GRID.budget / this.work, GRID.fewestSteps, this.fullSteps[at])),
    )
    this.seats = bidders.map((lot) => seatsOf(lot, links, grids, this.gains[lot.index]))
    this.seats.forEach(setFirstShares)
    this.programmes = seatGroups(model, this.seats).map(
      (groups, at) => new Programme(links[at], grids[at], groups),
    )
  }

  /**
   * The sum of the programmes' differences: a tender's Δ, if all were bid one after another. An unadvertised
   * tender is bid with `slicesLeft` of its wave still to come.
   */
  delta({ index, links, charge }: Lot, loads: Float64Array, slicesLeft = 0): number {
    const seats = this.seats[index]
    let delta = -charge
    for (let k = 0; k < seats.length; k++) {
      const seat = seats[k]
      const row = seat.row - slicesLeft * (seat.grid.steps + 1)
      delta += seat.differenceAt(this.programmes[links[k]].values, row, loads[links[k]])
    }
    return delta
  }

  /** By link, the row of its programme that follows the stage. */
  closingRows({ first, end }: Stage): Map<number, number> {
    const rows = new Map<number, number>()
    for (let at = first; at < end; at++)
      this.model.lots[at].links.forEach((link, k) => rows.set(link, this.seats[at][k].row))
    return rows
  }

  /** Returns the sum of the programmes' values. */
  private solve(report: (done: number) => void): number {
    return sum(this.programmes, (programme, at) => {
      report(at / this.programmes.length)
      return programme.solve(this.model.risk, this.winsPerStep)
    })
  }

  /** Solves the programmes and moves their shares and offsets, round after round, and keeps the best round. */
  tune(progress: Progress): void {
    const tuners = this.seats.filter(({ length }) => length > 1).map((seats) => new SeatTuner(seats))
    const affordable = Math.min(ROUNDS.fewest, (ROUNDS.fewest * GRID.budget) / GRID.fewestSteps / this.work)
    const rounds = tuners.length ? clamp(ROUNDS.budget / this.work, affordable, ROUNDS.most) : 0
    const seats = this.seats.flat()
    const [bestShares, bestOffsets] = [new Float64Array(seats.length), new Float64Array(seats.length)]
    const totals: number[] = []

    for (let round = 0; ; round++) {
      const total = this.solve((done) => progress((round + done) / (rounds + 2)))
      const isBest = totals.every((earlier) => total <= earlier)
      const recent = totals.slice(-CONVERGED.rounds)
      const converged =
        recent.length === CONVERGED.rounds &&
        recent.every((earlier) => Math.abs(earlier - total) <= CONVERGED.share * Math.abs(total))
      totals.push(total)
      if (round + 1 > rounds || converged) {
        if (isBest) return
        break
      }
      if (isBest) seats.forEach(({ share, offset }, k) => ([bestShares[k], bestOffsets[k]] = [share, offset]))
      const averages = new Map<Seat, SeatAverages>()
      for (const programme of this.programmes) addSeatAverages(programme, averages)
      for (const tuner of tuners) tuner.step(averages)
    }
    seats.forEach((seat, k) => ([seat.share, seat.offset] = [bestShares[k], bestOffsets[k]]))
    this.solve((done) => progress((rounds + 1 + done) / (rounds + 2)))
  }

  /** No policy earns more, whatever the shares and offsets, because g is convex. Not so under risk aversion. */
  upperBound(progress: Progress): number {
    const { bidders, constant, size } = this.model
    const { budget, fewestSteps, refinement } = BOUND_GRID
    const gains = bidders.map((lot) => {
      const offer = offerForBound(lot)
      return offer === lot.offer ? this.gains[lot.index] : tableOf(offer, lot.cost)
    })
    const unlinked = bidders.filter(({ links }) => !links.length)
    let bound = OFFER_ERROR * size - constant
    for (const lot of unlinked) bound += rateOf(lot) * gainAt(gains[lot.index], -lot.charge)
    this.programmes.forEach((programme, at) => {
      progress(at / this.programmes.length)
      const steps = clamp(budget / this.work, fewestSteps, refinement * this.fullSteps[at])
      bound += boundOf(programme, gains, steps, this.winsPerStep / 2)
    })
    return bound
  }
}
