import { max, range } from 'd3-array'

const BINS = 10
/** A share of fewer bids than this is mostly luck. */
const LEAST_TRIALS = 10

/** Over many bids: the mean chance that the model gave, and the share that would have won. */
export interface Agreement {
  said: number
  won: number
  /** Pairs of a tender and a price. */
  trials: number
}

const tallies = (count: number): Agreement[] => range(count).map(() => ({ said: 0, won: 0, trials: 0 }))

const averaged = (totals: Agreement[], least = 1): Agreement[] =>
  totals
    .filter(({ trials }) => trials >= least)
    .map(({ said, won, trials }) => ({ said: said / trials, won: won / trials, trials }))

export const worstMiss = (agreements: Agreement[]): number =>
  max(agreements, ({ said, won }) => Math.abs(said - won)) ?? 0

/** Sets a model's chances against what happened. */
export class Scorecard {
  /** Each tender's Brier score: the mean squared gap between the chance and the result. */
  readonly errors: number[] = []
  private readonly levels: number[]
  private readonly atLevel: Agreement[]
  private readonly atOurPrice = tallies(1)
  private readonly inBin = tallies(BINS)

  constructor(levels: number[]) {
    this.levels = levels
    this.atLevel = tallies(levels.length)
  }

  /** Counts one trial, and answers with its squared error. */
  private tally(atPrice: Agreement, chance: number, won: boolean): number {
    for (const tally of [atPrice, this.inBin[Math.min(Math.floor(chance * BINS), BINS - 1)]]) {
      tally.said += chance
      tally.won += Number(won)
      tally.trials++
    }
    return (chance - Number(won)) ** 2
  }

  /** A tender whose lowest bid was seen, with a chance for each of the levels. */
  add(chances: number[], lowest: number): void {
    let squares = 0
    for (let k = 0; k < chances.length; k++)
      squares += this.tally(this.atLevel[k], chances[k], lowest > this.levels[k])
    this.errors.push(squares / chances.length)
  }

  /** A tender that is scored only at the price that we really bid. */
  addOurBid(chance: number, won: boolean): void {
    this.errors.push(this.tally(this.atOurPrice[0], chance, won))
  }

  get brier(): number {
    return this.errors.reduce((total, error) => total + error, 0) / this.errors.length
  }

  get byPrice(): Agreement[] {
    return averaged([...this.atLevel, ...this.atOurPrice])
  }

  /** In tenths of the chance given. */
  get byChance(): Agreement[] {
    return averaged(this.inBin, LEAST_TRIALS)
  }
}
