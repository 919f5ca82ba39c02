import { median } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import { plainKey, type Result } from '../result'
import { backTest, type BackTest } from './back-test'
import { candidatesFor } from './candidates'
import type { Knowledge } from './lowest-bid'
import type { ModelName } from './models'
import type { Prospect, WinModel } from './observation'
import { observe, type EstimateOf, type Observed } from './observe'

/** Up to this many tenders, the defaults shape the curve about as much as the results do. */
const HANDFUL = 5
/** The normal quantile of a 90% band. */
const BAND_Z = 1.645

/** A coming tender. Left out, the estimate is the history's median. */
export interface Question {
  estimate?: number
  rivalCount?: number
  namedRivals?: string[]
}

export interface Choice {
  name: ModelName
  model: WinModel
  backTest: BackTest | null
}

/** The chosen model, applied to one tender. */
export interface Forecast extends Choice {
  prospect: Prospect
  /** The chance that every rival bids above each ratio × the estimate. */
  winChance(ratios: number[]): number[]
  /** Wilson's 90% interval around one of those chances, from the number of tenders behind it. */
  band(chance: number): [low: number, high: number]
}

/** What a set of results says about rivals. Each model is chosen and fitted when first needed. */
export class Market {
  readonly observed: Observed
  readonly typicalEstimate: number
  private readonly choices = new Map<Knowledge, Choice>()

  constructor(results: Result[], estimateOf: EstimateOf) {
    this.observed = observe(results, estimateOf)
    const size = median(this.observed.observations, ({ size }) => size) ?? Math.log(1e6)
    this.typicalEstimate = Number(Math.exp(size).toPrecision(2))
  }

  choose(knows: Knowledge, progress?: Progress): Choice {
    const known = this.choices.get(knows)
    if (known) return known
    const { observations } = this.observed
    const candidates = candidatesFor(this.observed, knows)
    const test = backTest(observations, candidates, knows, progress)
    const { name, fit } = candidates.find((candidate) => candidate.name === test?.chosen) ?? candidates[0]
    const choice = {
      name: observations.length > HANDFUL ? name : 'defaults',
      model: fit(observations),
      backTest: test,
    }
    this.choices.set(knows, choice)
    return choice
  }

  forecast(
    { estimate = this.typicalEstimate, rivalCount, namedRivals = [] }: Question,
    progress?: Progress,
  ): Forecast {
    const named = [...new Set(namedRivals.map(plainKey))]
    const count = named.length ? Math.max(rivalCount ?? 0, named.length) : rivalCount
    const choice = this.choose(named.length ? 'names' : count ? 'count' : 'nothing', progress)
    const prospect = { size: Math.log(estimate), count: count || undefined, named }
    return {
      ...choice,
      prospect,
      winChance: (ratios) =>
        choice.model
          .winChance(prospect, ratios.map(Math.log))
          .map((chance) => (count === 0 ? 1 : Math.min(Math.max(chance, 0), 1))),
      band: (chance) => (count === 0 ? [1, 1] : wilson(chance, choice.model.evidence(prospect))),
    }
  }
}

function wilson(chance: number, trials: number): [number, number] {
  const pull = BAND_Z ** 2 / trials
  const centre = (chance + pull / 2) / (1 + pull)
  const reach = Math.sqrt(pull * chance * (1 - chance) + pull ** 2 / 4) / (1 + pull)
  return [Math.max(centre - reach, 0), Math.min(centre + reach, 1)]
}
