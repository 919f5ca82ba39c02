import type { Progress } from '../feedback/progress'
import { DECLINE } from './curves/offer'
import type { Prospect } from './curves/pricing'
import type { Model, Stage } from './model/model'
import { Position, type Policy } from './policy'
import type { Random } from './random'
import { EXPECTATION, type RiskMeasure } from './risk-measure'

/** One run of results under a policy. The same object is handed on for every path. */
export class Path {
  readonly position: Position
  /** By lot: the policy's Δ, and what it bid. */
  readonly deltas: Float64Array
  readonly bids: Prospect[]
  /** By lot: 1 where it is not bid for want of bonding room. */
  readonly leftOut: Uint8Array
  /** By lot: the best guess at Δ just before its result. */
  readonly guesses: Float64Array

  constructor(
    private readonly model: Model,
    private readonly policy: Policy,
  ) {
    this.position = new Position(model)
    this.deltas = new Float64Array(model.lots.length)
    this.bids = model.lots.map(() => ({ ...DECLINE }))
    this.leftOut = new Uint8Array(model.lots.length)
    this.guesses = new Float64Array(model.lots.length)
  }

  bid(stage: Stage): void {
    this.leftOut.fill(0, stage.first, stage.end)
    this.policy.decide(stage, this.position, this.deltas, this.leftOut)
    for (let at = stage.first; at < stage.end; at++) {
      const lot = this.model.lots[at]
      const bid = lot.offer.best(this.deltas[at] / lot.cost, this.bids[at])
      if (this.leftOut[at] || this.policy.withholds?.(lot, bid)) Object.assign(bid, DECLINE)
    }
  }

  /** Draws wins by their chances, as `risk` weighs them. */
  draw(random: Random, risk = EXPECTATION): void {
    const { position, policy, guesses } = this
    position.reset()
    for (const stage of this.model.stages) {
      this.bid(stage)
      for (let at = stage.first; at < stage.end; at++) {
        const together = stage.end - stage.first > 1
        guesses[at] = together && policy.hindsight ? policy.hindsight(at, position) : this.deltas[at]
        const { chance, worth } = this.bids[at]
        if (random.uniform() < risk.tiltedChance(chance, worth * this.model.lots[at].cost + guesses[at]))
          position.win(at)
      }
    }
  }

  /**
   * The drawn path's profit with a control variate that cancels most of its luck: each lot adds its gain and, if won, takes back
   * its Δ. Whatever the Δ, that leaves the mean, or the certainty equivalent, as it is.
   */
  controlledTotal(risk: RiskMeasure): number {
    const { lots } = this.model
    let total = -this.position.finalCost()
    for (let at = 0; at < lots.length; at++) {
      const { chance, profit, worth } = this.bids[at]
      const gain = lots[at].cost * (risk.neutral ? profit : worth) + this.guesses[at]
      total += risk.gamble(chance, gain) - this.position.won[at] * this.guesses[at]
    }
    return total
  }
}

/** Visits every path that can happen, with its chance. There may be 2^lots of them. */
export function forEveryPath(
  model: Model,
  policy: Policy,
  visit: (path: Path, chance: number) => void,
  progress: Progress,
): void {
  const path = new Path(model, policy)
  const starting = new Map(model.stages.map((stage) => [stage.first, stage]))
  let [visited, covered] = [0, 0]
  const follow = (lot: number, reach: number): void => {
    if (lot === model.lots.length) {
      covered += reach
      if (++visited % 1024 === 0) progress(covered)
      return visit(path, reach)
    }
    const stage = starting.get(lot)
    if (stage) path.bid(stage)
    const { chance } = path.bids[lot]
    if (chance > 0) path.position.supposing(lot, () => follow(lot + 1, reach * chance))
    if (chance < 1) follow(lot + 1, reach * (1 - chance))
  }
  follow(0, 1)
}

/** How many lots can go either way. */
export const forkCount = ({ lots }: Model): number => lots.filter(({ offer }) => offer.ranges.length).length

/** Roughly how many steps one path takes. */
export const pathWork = ({ lots }: Model): number => lots.reduce((sum, lot) => sum + 4 + lot.links.length, 1)

/** The same, counting that bids of one day must reply to each other. */
export const policyWork = (model: Model): number =>
  pathWork(model) * (model.stages.length < model.lots.length ? 4 : 1)

/** As many runs as `budget` pays for. It is stretched to reach a few hundred, but not for a portfolio at the limits. */
export const affordableRuns = (work: number, budget: number, most: number): number =>
  Math.floor(Math.min(most, Math.max(budget / work, Math.min(250, (10 * budget) / work), 12)))
