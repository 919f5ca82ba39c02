import { sum } from 'd3-array'
import type { Progress } from '../feedback/progress'
import { drawArrivals } from './arrival-draws'
import { BondedBids } from './bonding-room'
import { DECLINE } from './curves/offer'
import type { Prospect } from './curves/pricing'
import {
  hasDearHours,
  isWave,
  type Arrival,
  type Lot,
  type Model,
  type Stage,
  type Wave,
} from './model/model'
import type { Policy } from './policy'
import { Position } from './position'
import type { Random } from './random'
import { EXPECTATION, type RiskMeasure } from './risk-measure'

/** Is told of each unadvertised tender on a drawn path. `bid` is overwritten by the next one. */
export type ArrivalObserver = (arrival: Arrival, bid: Prospect, won: boolean) => void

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
  /** What was bid on the latest unadvertised tender. */
  readonly arrivalBid: Prospect = { ...DECLINE }
  /** By a stage's first lot. */
  private readonly bonded: (BondedBids | undefined)[] = []
  /** The unadvertised tenders' part of `controlledTotal`. */
  private arrivalsTotal = 0

  constructor(
    private readonly model: Model,
    private readonly policy: Policy,
  ) {
    this.position = new Position(model)
    this.deltas = new Float64Array(model.lots.length)
    this.bids = model.lots.map(() => ({ ...DECLINE }))
    this.leftOut = new Uint8Array(model.lots.length)
    this.guesses = new Float64Array(model.lots.length)
    for (const stage of model.stages) this.bonded[stage.first] = BondedBids.of(model, stage)
  }

  private setBid(lot: Lot, delta: number, allowed: boolean, bid: Prospect): void {
    lot.offer.best(delta / lot.cost, bid)
    if (allowed && !this.policy.withholds?.(lot, bid)) return
    bid.markup = NaN
    bid.chance = bid.profit = bid.worth = 0
  }

  /** Every listed bid of every policy is made here, and so none passes the aggregate bonding limit. */
  bid(stage: Stage): void {
    const { position, deltas, leftOut } = this
    const bonded = this.bonded[stage.first]
    if (bonded) leftOut.fill(0, stage.first, stage.end)
    this.policy.decide(stage, position, deltas, leftOut)
    if (bonded && bonded.spareRoom(position, deltas, leftOut) < 0) bonded.choose(position, deltas, leftOut)
    for (let at = stage.first; at < stage.end; at++)
      this.setBid(this.model.lots[at], deltas[at], !leftOut[at], this.bids[at])
  }

  /** The bonding room that is left once the stage's bids are handed in. */
  spareRoom(stage: Stage): number {
    return this.bonded[stage.first]?.spareRoom(this.position, this.deltas, this.leftOut) ?? Infinity
  }

  /** Sets `arrivalBid`, which is "do not bid" where the bid would not fit, and returns the tender's Δ. */
  bidArrival(arrival: Arrival, elapsed: number): number {
    const fits = this.position.fits(arrival)
    const delta = fits ? this.policy.arrivalDelta(arrival, this.position, elapsed) : 0
    this.setBid(arrival, delta, fits, this.arrivalBid)
    return delta
  }

  private drawStage(stage: Stage, random: Random, risk: RiskMeasure): void {
    const { position, policy, guesses } = this
    this.bid(stage)
    const together = stage.end - stage.first > 1
    for (let at = stage.first; at < stage.end; at++) {
      guesses[at] = together && policy.hindsight ? policy.hindsight(at, position) : this.deltas[at]
      const { chance, worth } = this.bids[at]
      if (random.uniform() < risk.tiltedChance(chance, worth * this.model.lots[at].cost + guesses[at]))
        position.win(at)
    }
  }

  /**
   * A second control variate cancels the luck in how many tenders arrive: each kind is credited with its mean
   * number times its likely gain, and each tender that does arrive gives that gain back.
   */
  private drawWave({ arrivals }: Wave, random: Random, risk: RiskMeasure, observe?: ArrivalObserver): void {
    const { arrivalBid: bid, position } = this
    const rates = new Float64Array(arrivals.length)
    const likelyGains = arrivals.map((arrival, kind) => {
      const delta = this.bidArrival(arrival, 0.5)
      // Any guess at the gain keeps the total true. A loss of many risk tolerances would call for endless arrivals.
      const gain = Math.max(
        -1 / risk.aversion,
        risk.gamble(bid.chance, sureProfit(arrival, bid, risk) + delta),
      )
      this.arrivalsTotal += arrival.rate * risk.perArrival(gain)
      rates[kind] = (kind ? rates[kind - 1] : 0) + arrival.rate * risk.tiltedRate(gain)
      return gain
    })
    drawArrivals(rates, random, (kind, elapsed) => {
      const arrival = arrivals[kind]
      const delta = this.bidArrival(arrival, elapsed)
      const gain = sureProfit(arrival, bid, risk) + delta
      const won = random.uniform() < risk.tiltedChance(bid.chance, gain)
      this.arrivalsTotal += risk.gamble(bid.chance, gain) - likelyGains[kind] - (won ? delta : 0)
      if (won) position.winArrival(arrival)
      observe?.(arrival, bid, won)
    })
  }

  /** Draws arrivals and wins by their chances, as `risk` weighs them. */
  draw(random: Random, risk = EXPECTATION, observe?: ArrivalObserver): void {
    this.position.reset()
    this.arrivalsTotal = 0
    for (const step of this.model.sequence) {
      if (isWave(step)) this.drawWave(step, random, risk, observe)
      else this.drawStage(step, random, risk)
    }
  }

  /**
   * The drawn path's profit with a control variate that cancels most of its luck: each tender adds its gain and, if
   * won, takes back its Δ. Whatever the Δ, that leaves the mean, or the certainty equivalent, as it is.
   */
  controlledTotal(risk: RiskMeasure): number {
    const { lots } = this.model
    let total = this.arrivalsTotal - this.position.finalCost()
    for (let at = 0; at < lots.length; at++) {
      const gain = sureProfit(lots[at], this.bids[at], risk) + this.guesses[at]
      total += risk.gamble(this.bids[at].chance, gain) - this.position.won[at] * this.guesses[at]
    }
    return total
  }
}

/** What a won job's own profit is worth, in money. The bid's `worth` is by the portfolio's measure, which `risk` may not be. */
const sureProfit = ({ cost }: Lot, { profit, worth }: Prospect, risk: RiskMeasure): number =>
  cost * (risk.neutral ? profit : worth)

/** Visits every path that can happen, with its chance. There may be 2^lots of them, and there must be no waves. */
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

/** How many tenders can go either way. A stream can bring any number. */
export const forkCount = ({ lots, waves }: Model): number =>
  waves.length ? Infinity : lots.filter(({ offer }) => offer.ranges.length).length

/** Bidding one tender takes about as long as looking up this many of its links. */
const BID_WORK = 4
/** Bids of one day reply to each other, which takes this many times as long as bidding them in turn. */
const SAME_DAY_FACTOR = { usual: 4, dearHours: 12 }

export const bidWork = ({ links }: Lot): number => BID_WORK + links.length

const arrivalWork = ({ waves }: Model): number =>
  sum(waves, ({ arrivals }) => sum(arrivals, (arrival) => (1 + arrival.rate) * bidWork(arrival)))

/** Roughly how many look-ups one path takes. Every work budget of a simulation is in this unit. */
export const pathWork = (model: Model): number => 1 + sum(model.lots, bidWork) + arrivalWork(model)

/** The same, counting that bids of one day must reply to each other. */
export function policyWork(model: Model): number {
  const factorOf = (stage: Stage) =>
    stage.end - stage.first === 1 ? 1 : SAME_DAY_FACTOR[hasDearHours(model, stage) ? 'dearHours' : 'usual']
  const stageWork = (stage: Stage) => factorOf(stage) * sum(model.lots.slice(stage.first, stage.end), bidWork)
  return 1 + sum(model.stages, stageWork) + arrivalWork(model)
}

/** A budget is stretched up to tenfold to reach this many runs, since fewer give a poor mean. */
const ENOUGH_RUNS = 250
const STRETCH = 10
/** Even a portfolio at the limits gets these, so that a standard error can be given. */
const FEWEST_RUNS = 12

/** As many runs as `budget` pays for, up to `most`. */
export const affordableRuns = (work: number, budget: number, most: number): number =>
  Math.floor(
    Math.min(most, Math.max(budget / work, Math.min(ENOUGH_RUNS, (STRETCH * budget) / work), FEWEST_RUNS)),
  )
