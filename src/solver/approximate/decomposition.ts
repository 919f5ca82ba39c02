import type { Progress } from '../../portfolio/progress'
import { gainAt, gainTable, type GainTable } from '../curves/gain-table'
import type { Model } from '../model/model'
import { pathWork } from '../paths'
import { Position } from '../policy'
import { seededRandom } from '../random'
import { Programme } from './programme'

const clamp = (value: number, low: number, high: number): number =>
  Math.round(Math.max(low, Math.min(high, value)))

/** The portfolio as one small programme per link, tuned so that together they stand in for the whole. */
export class Decomposition {
  readonly programmes: Programme[]
  /** By lot: its position among the members of each of its links. */
  readonly seats: number[][]
  private readonly gains: GainTable[]
  private readonly work: number

  constructor(private readonly model: Model) {
    this.work = pathWork(model)
    const steps = clamp(4e6 / this.work, 4, 64)
    this.programmes = model.links.map((link) => new Programme(link, steps))
    this.seats = model.lots.map(() => [])
    for (const { members } of model.links) members.forEach((member, k) => this.seats[member].push(k))
    this.gains = model.lots.map(({ offer, cost }) => gainTable(offer, cost, [-2 * cost, cost / 2], 2e-3))

    model.lots.forEach((lot, at) => {
      const stakes = lot.links.map(
        (link, k) =>
          lot.weights[k] * Math.abs(model.links[link].hinges.reduce((sum, { rate }) => sum + rate, 0)),
      )
      const total = stakes.reduce((sum, stake) => sum + stake, 0)
      lot.links.forEach((link, k) => {
        const share = total > 0 ? (stakes[k] / total + 1e-6) / (1 + 1e-6 * stakes.length) : 1 / stakes.length
        this.programmes[link].shares[this.seats[at][k]] = share
        this.programmes[link].offsets[this.seats[at][k]] = -share * lot.charge
      })
    })
  }

  /** The sum of the programmes' differences: a lot's Δ, if the lots were bid one after another. */
  delta(at: number, { loads }: Position): number {
    const { links, charge } = this.model.lots[at]
    const seats = this.seats[at]
    let delta = -charge
    for (let k = 0; k < links.length; k++)
      delta += this.programmes[links[k]].difference(seats[k], seats[k], loads[links[k]])
    return delta
  }

  /** By lot and link, the mean difference that the policy meets. */
  private meanDifferences(runs: number, seed: number): Float64Array[] {
    const { lots } = this.model
    const means = lots.map(({ links }) => new Float64Array(2 * links.length))
    const position = new Position(this.model)
    const random = seededRandom(seed)
    for (let run = 0; run < runs; run++) {
      position.reset()
      for (let at = 0; at < lots.length; at++) {
        const { links, charge, offer, cost } = lots[at]
        const seats = this.seats[at]
        const mean = means[at]
        let delta = -charge
        for (let k = 0; k < links.length; k++) {
          const difference = this.programmes[links[k]].difference(
            seats[k],
            seats[k],
            position.loads[links[k]],
          )
          mean[k] += difference / runs
          mean[links.length + k] += (difference * difference) / runs
          delta += difference
        }
        if (random() < offer.best(delta / cost).chance) position.win(at)
      }
    }
    return means
  }

  /** Moves the offsets until each programme, on average, sees the Δ that the policy bids with. */
  tune(progress: Progress): void {
    const rounds = 8
    const runs = clamp(2e6 / this.work, 4, 150)
    for (let round = 0; round <= rounds; round++) {
      this.programmes.forEach((programme, at) => {
        if (at % 16 === 0) progress((round + at / this.programmes.length) / (rounds + 1))
        programme.solve(this.gains)
      })
      if (round === rounds) return
      this.meanDifferences(runs, round).forEach((means, at) => {
        const { links, charge } = this.model.lots[at]
        const delta = means.subarray(0, links.length).reduce((sum, mean) => sum + mean, -charge)
        links.forEach((link, k) => {
          const { shares, offsets } = this.programmes[link]
          const seat = this.seats[at][k]
          offsets[seat] += (shares[seat] * delta - means[k] - offsets[seat]) * 0.5
        })
      })
    }
  }

  /** No policy earns more, whatever the shares and offsets, because g is convex. Not so under risk aversion. */
  upperBound(progress: Progress): number {
    const { lots, constant, size } = this.model
    const steps = clamp(2e7 / this.work, 16, 800)
    const chances = lots.map(({ offer }) => offer.options[offer.options.length - 1].chance)
    // The offers' own error, from their finite list of markups, is well inside this.
    let bound = 1e-6 * size - constant
    lots.forEach(({ links, charge }, at) => (bound += links.length ? 0 : gainAt(this.gains[at], -charge)))
    this.programmes.forEach((programme, at) => {
      progress(at / this.programmes.length)
      bound += programme.bound(this.gains, steps, chances)
    })
    return bound
  }
}
