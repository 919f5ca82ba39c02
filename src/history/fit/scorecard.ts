import { max, range } from 'd3-array'

const BINS = 10

/** Over many bids: the mean chance that the model gave, and the share that would have won. */
export interface Agreement {
  said: number
  won: number
  /** Pairs of a tender and a price. */
  trials: number
}

const tallies = (count: number): Agreement[] => range(count).map(() => ({ said: 0, won: 0, trials: 0 }))

const averaged = (totals: Agreement[]): Agreement[] =>
  totals
    .filter(({ trials }) => trials)
    .map(({ said, won, trials }) => ({ said: said / trials, won: won / trials, trials }))

export const worstMiss = (agreements: Agreement[]): number =>
  max(agreements, ({ said, won }) => Math.abs(said - won)) ?? 0

/** Sets a model's chances against what happened, at the same prices on every tender. */
export class Scorecard {
  /** Each tender's Brier score: the mean squared gap between the chance and the result. */
  readonly errors: number[] = []
  private readonly levels: number[]
  private readonly atLevel: Agreement[]
  private readonly inBin = tallies(BINS)

  constructor(levels: number[]) {
    this.levels = levels
    this.atLevel = tallies(levels.length)
  }

  add(chances: number[], lowest: number): void {
    let squares = 0
    for (let k = 0; k < chances.length; k++) {
      const won = Number(lowest > this.levels[k])
      squares += (chances[k] - won) ** 2
      for (const tally of [this.atLevel[k], this.inBin[Math.min(Math.floor(chances[k] * BINS), BINS - 1)]]) {
        tally.said += chances[k]
        tally.won += won
        tally.trials++
      }
    }
    this.errors.push(squares / chances.length)
  }

  get brier(): number {
    return this.errors.reduce((total, error) => total + error, 0) / this.errors.length
  }

  get byPrice(): Agreement[] {
    return averaged(this.atLevel)
  }

  /** In tenths of the chance given. */
  get byChance(): Agreement[] {
    return averaged(this.inBin)
  }
}
