import type { Progress } from '../../feedback/progress'
import { backTest, type BackTest } from './back-test'
import { candidatesFor, lowestBidOptions } from './candidates'
import type { Evidence } from './evidence'
import { typicalEstimate, type Learnt, type NamedModel } from './forecast'
import { fitLowestBid, type LowestBidModel } from './lowest-bid'
import type { ModelName } from './models'
import { KNOWING_NOTHING, type Knowledge, type Label, type Observation } from './observation'
import { observe, type EstimateOf } from './observe'
import { remembered } from './remembered'
import { labelsMet } from './terms'
import { Turnout } from './turnout'

/** Up to this many tenders, the defaults shape the curve about as much as the results do. */
const HANDFUL = 5

/** What a set of results says about rivals, against one kind of estimate. Each model is fitted when first needed. */
export class Market implements Learnt {
  readonly observations: Observation[]
  readonly withoutEstimate: number
  readonly typicalEstimate: number
  readonly turnout: Turnout
  private readonly met: Record<Label, Set<string>>
  private readonly settled?: ModelName

  /** `settled` is a model that was chosen before, and spares the back-test. */
  constructor(evidence: Evidence[], estimateOf: EstimateOf, settled?: ModelName) {
    this.observations = observe(evidence, estimateOf)
    this.withoutEstimate = evidence.filter(({ result }) => !estimateOf(result)).length
    this.typicalEstimate = typicalEstimate(this.observations)
    this.turnout = new Turnout([], this.observations)
    this.met = labelsMet(this.observations)
    this.settled = settled
  }

  private readonly tested = remembered((rivals: Knowledge['rivals'], progress?: Progress) => {
    const knows = { ...KNOWING_NOTHING, rivals }
    return backTest(this.observations, candidatesFor(this.observations, knows), knows, { progress })
  })

  private readonly fitted = remembered((knows: Knowledge, progress?: Progress): NamedModel => {
    const chosen = this.chosen(knows, progress)
    const candidates = candidatesFor(this.observations, knows)
    const { name, fit } = candidates.find((candidate) => candidate.name === chosen) ?? candidates[0]
    return { name: this.observations.length > HANDFUL ? name : 'defaults', model: fit(this.observations) }
  })

  private readonly located = remembered((knows: Knowledge) => this.priorFrom(this.observations, knows))

  private usable({ rivals, labels }: Knowledge): Knowledge {
    return { ...KNOWING_NOTHING, rivals, labels: labels.filter((label) => this.met[label].size) }
  }

  hasMet(label: Label, value: string): boolean {
    return this.met[label].has(value)
  }

  chosen(knows: Knowledge, progress?: Progress): ModelName | undefined {
    return this.settled ?? this.backTest(knows, progress)?.chosen
  }

  backTest({ rivals }: Knowledge, progress?: Progress): BackTest | null {
    return this.tested(rivals, progress)
  }

  modelFor(knows: Knowledge, progress?: Progress): NamedModel {
    return this.fitted(this.usable(knows), progress)
  }

  /** The market as the starting point for a firm's own model. One variant serves whatever is known, so they compare. */
  prior(knows: Knowledge): LowestBidModel {
    return this.located(this.usable(knows))
  }

  /** As `prior`, from only some of the observations. */
  priorFrom(some: Observation[], knows: Knowledge): LowestBidModel {
    return fitLowestBid(some, lowestBidOptions(this.observations, knows, this.chosen(KNOWING_NOTHING)))
  }
}
