import { sum } from 'd3-array'
import { clamp } from '../search'
import type { Seat } from './seat'
import type { SeatAverages } from './seat-averages'

/** Rprop (Riedmiller and Braun 1993): a step grows while its direction holds, and shrinks when it turns. */
const RPROP = { growth: 1.3, shrinkage: 0.5, largest: 4 }
/** A seat that hardly ever wins counts as winning this share of what the tender's seats do on average. */
const LEAST_RELATIVE_CHANCE = 0.22
/** A tender that wins less often than this has no bearing on the bound. */
const NEVER_WON = 1e-9
/** The rise in Δ that multiplies the chance of winning by e is taken to lie between these shares of the cost. */
const DELTA_SCALE = { least: 0.01, most: 0.1 }
/** The first step of a share's logarithm for each unit of its slope, and the most that it moves in one round. */
const SHARE_STEP = { first: 2, most: 1 }
/** Keeps a share from 0, by which Δ is divided. */
const LEAST_SHARE = 1e-6

class StepSize {
  private size = 1
  private lastSlope = 0

  next(slope: number): number {
    const agreement = slope * this.lastSlope
    this.lastSlope = slope
    if (agreement < 0) this.size *= RPROP.shrinkage
    else if (agreement > 0) this.size = Math.min(RPROP.largest, this.size * RPROP.growth)
    return this.size
  }
}

/**
 * Moves one tender's shares and offsets downhill on the sum of the programmes' values, which is convex in them.
 * Its slope in an offset is that programme's chance of winning the tender, and its slope in a share is the profit
 * that it makes there. So the sum is lowest where all the programmes agree on both.
 */
export class SeatTuner {
  private readonly offsetSteps: StepSize[]
  private readonly shareSteps: StepSize[]

  constructor(private readonly seats: Seat[]) {
    this.offsetSteps = seats.map(() => new StepSize())
    this.shareSteps = seats.map(() => new StepSize())
  }

  private mean(values: number[]): number {
    return sum(this.seats, ({ share }, k) => share * values[k])
  }

  /** Steps against the slopes that sum to 0 when weighted by the shares, so that the tender stays whole. */
  private downhill(slopes: number[], steps: StepSize[]): number[] {
    const meanSlope = this.mean(slopes)
    const sizes = steps.map((step, k) => step.next(slopes[k] - meanSlope))
    const level = this.mean(slopes.map((slope, k) => sizes[k] * slope)) / this.mean(sizes)
    return slopes.map((slope, k) => sizes[k] * (level - slope))
  }

  step(averagesOf: Map<Seat, SeatAverages>): void {
    const { seats } = this
    const averages = seats.map((seat) => averagesOf.get(seat) as SeatAverages)
    const chance = this.mean(averages.map((own) => own.chance))
    if (chance < NEVER_WON) return
    const { cost } = seats[0].lot
    // If the chance of winning were exponential in Δ, this would be its scale, and the first step Newton's.
    const gainPerWin = Math.abs(this.mean(averages.map(({ gain }) => gain))) / chance
    const scale = clamp(gainPerWin, DELTA_SCALE.least * cost, DELTA_SCALE.most * cost)
    const deltaIfWon = this.mean(averages.map(({ wonDelta }) => wonDelta)) / chance

    const offsetMoves = this.downhill(
      averages.map((own) => Math.log(Math.max(own.chance, LEAST_RELATIVE_CHANCE * chance))),
      this.offsetSteps,
    )
    // A share takes its part of the usual Δ with it, so that moving it leaves the chances nearly as they are.
    const shareMoves = this.downhill(
      averages.map((own) => (own.gain - own.wonDelta + deltaIfWon * own.chance) / (chance * scale)),
      this.shareSteps,
    ).map((move) => clamp(SHARE_STEP.first * move, -SHARE_STEP.most, SHARE_STEP.most))

    const shares = seats.map(({ share }, k) => share * Math.exp(shareMoves[k]) + LEAST_SHARE)
    const total = sum(shares)
    seats.forEach((seat, k) => {
      const share = shares[k] / total
      seat.offset += seat.share * scale * offsetMoves[k] + (share - seat.share) * deltaIfWon
      seat.share = share
    })
  }
}

/** A job's profit is seldom more than this share of its cost, so a link that can cost it more matters no more. */
const MOST_AT_STAKE = 0.2

/** To start with, each link's share follows what a win can cost there, and there is no offset but the charge. */
export function setFirstShares(seats: Seat[]): void {
  if (!seats.length) return
  const { cost, charge } = seats[0].lot
  const atStake = MOST_AT_STAKE * cost
  const costs = seats.map(({ shift, grid }) => Math.abs(shift * grid.slope))
  const bonded = seats.map(({ grid, weight, mostLoad, lot }) =>
    grid.slope ? 0 : weight + (mostLoad < Infinity ? lot.tender.estimate / 2 : 0),
  )
  const [allCosts, allBonded] = [Math.max(sum(costs), atStake), sum(bonded) || 1]
  const stakes = seats.map((_, k) => costs[k] / allCosts + bonded[k] / allBonded + LEAST_SHARE)
  const total = sum(stakes)
  seats.forEach((seat, k) => {
    seat.share = stakes[k] / total
    seat.offset = -seat.share * charge
  })
}
