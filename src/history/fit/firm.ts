import type { Progress } from '../../feedback/progress'
import type { OwnerGap } from '../../portfolio/rival-curve'
import { learnOwnerRatio, ownEstimate, withOwnEstimates } from '../estimate-basis'
import { backTest, type BackTest, type Candidate } from './back-test'
import { evidenceOf, type Evidence, type SourcedResult } from './evidence'
import { typicalEstimate, type Learnt, type NamedModel } from './forecast'
import { fitLowestBid } from './lowest-bid'
import { Market } from './market'
import {
  KNOWING_NOTHING,
  type Circumstances,
  type Knowledge,
  type Label,
  type Observation,
  type WinCurve,
  type WinModel,
} from './observation'
import { observe, type EstimateOf } from './observe'
import { fitOwnRecord, type OwnRecordOptions } from './own-record'
import { fitOwnerGap, OWNERS_WEIGHT, surpriseOf, type GapModel } from './owner-gap'
import { remembered } from './remembered'
import { labelsMet } from './terms'
import { Turnout } from './turnout'

/** How far log(owner's estimate ÷ ours) may lie from 0 where nothing is known, and from the median of one pair. */
const GAP_DOUBT = 0.15
/** The most that a portfolio file holds. */
const WIDEST_GAP = 10

export interface FirmBasis {
  /** Where a bid of ours has no estimate of ours, that is the bid ÷ (1 + this). */
  markup: number | null
  /** The owner's estimate ÷ ours, where the user has said. */
  stated: number | null
}

export const ownersEstimate: EstimateOf = ({ estimate }) => estimate

/** Whether a result is part of the firm's own record. */
export const isOwnEvidence = ({ result, fromListOfWinners }: Evidence, markup: number | null): boolean =>
  !!result.ourEstimate || (!fromListOfWinners && !!ownEstimate(result, markup))

/** One firm's chances, against its own estimate. */
export class Firm implements Learnt {
  readonly own: Observation[]
  /** The tenders that we did not price, against the owners' estimates. */
  readonly market: Market
  /** The owner's estimate ÷ ours. `null` where it is neither stated nor learnt. */
  readonly ownerRatio: number | null
  readonly typicalEstimate: number
  readonly turnout: Turnout
  private readonly met: Record<Label, Set<string>>
  private readonly overallGap: OwnRecordOptions['overallGap']

  static from(results: SourcedResult[], basis: FirmBasis): Firm {
    const evidence = evidenceOf(results)
    const [own, others] = [true, false].map((ours) =>
      evidence.filter((each) => isOwnEvidence(each, basis.markup) === ours),
    )
    return new Firm(own, new Market(others, ownersEstimate), basis)
  }

  constructor(own: Evidence[], market: Market, { markup, stated }: FirmBasis) {
    this.own = observe(own, (result) => ownEstimate(result, markup))
    this.market = market
    const results = own.map(({ result }) => result)
    const { pairs, ratio } = learnOwnerRatio(withOwnEstimates(results, markup))
    this.ownerRatio = stated ?? ratio
    this.overallGap = {
      value: Math.log(this.ownerRatio ?? 1),
      // The defaults that stand in for an empty market suit either estimate.
      sd: stated || !market.observations.length ? 0 : GAP_DOUBT / Math.sqrt(ratio ? pairs : 1),
    }
    this.typicalEstimate = this.own.length
      ? typicalEstimate(this.own)
      : Number((market.typicalEstimate / (this.ownerRatio ?? 1)).toPrecision(2))
    this.met = labelsMet(this.own)
    this.turnout = new Turnout(this.own, market.observations)
  }

  private readonly gaps = remembered((knows: Knowledge) =>
    fitOwnerGap(this.own, this.overallGap.value, knows),
  )

  private readonly fitted = remembered((knows: Knowledge, progress?: Progress): NamedModel => {
    if (!this.own.length) {
      const { name, model } = this.market.modelFor(knows, progress)
      return { name, model: this.moved(model, this.gapsFor(knows)) }
    }
    this.market.chosen(KNOWING_NOTHING, progress)
    const market = (known: Knowledge) => this.market.prior(known)
    const options = { knows, market, overallGap: this.overallGap, gaps: this.gapsFor(knows) }
    return { name: 'own-record', model: fitOwnRecord(this.own, options) }
  })

  private readonly tested = remembered((knows: Knowledge, progress?: Progress) => {
    const candidates = this.candidates(knows)
    return backTest(this.own, candidates, knows, { progress, mayLose: false })
  })

  /** Without a usual ratio between the two estimates, one tender's gap tells nothing. */
  private gapsFor(knows: Knowledge): GapModel | undefined {
    return knows.ownerEstimate && this.ownerRatio ? this.gaps({ ...knows, rivals: 'nothing' }) : undefined
  }

  /** A model of the market, against our estimate. With no ratio to go by, the owner's own estimate sets the scale. */
  private moved(model: WinModel, gaps?: GapModel): WinModel {
    const usual = this.overallGap.value
    return {
      curve: (tender) => {
        const { gap = usual, size = 0 } = tender
        const byOwner = gaps ? OWNERS_WEIGHT * surpriseOf(gap, gaps.at(tender)) : 0
        const shift = this.ownerRatio ? usual + byOwner : gap
        const { winChance, band } = model.curve({ ...tender, size: size + shift })
        return {
          winChance: (levels) => winChance(levels.map((level) => level - shift)),
          band: (level) => band(level - shift),
        }
      },
    }
  }

  /** The firm's model and two yardsticks, each learnt from no later a day than the tenders that it is given. */
  private candidates(knows: Knowledge): Candidate[] {
    const { market, overallGap } = this
    const marketUntil = remembered(([lastDay, known]: [number | null, Knowledge]) =>
      market.priorFrom(
        market.observations.filter(({ day }) => !day || !lastDay || day <= lastDay),
        known,
      ),
    )
    const marketWith = (earlier: Observation[]) => (known: Knowledge) =>
      marketUntil([earlier.at(-1)?.day ?? null, known])
    const gapsOf = (earlier: Observation[]) =>
      this.gapsFor(knows) && fitOwnerGap(earlier, overallGap.value, knows)
    const plain = { knows: KNOWING_NOTHING, bySize: false, halfLife: Infinity }
    const marketAlone: Candidate = {
      name: 'market',
      fit: (earlier) => this.moved(marketWith(earlier)(knows)),
    }
    return [
      {
        name: 'own-record',
        fit: (earlier) =>
          fitOwnRecord(earlier, { knows, market: marketWith(earlier), overallGap, gaps: gapsOf(earlier) }),
      },
      { name: 'own-plain', fit: (earlier) => fitLowestBid(earlier, plain) },
      ...(market.observations.length ? [marketAlone] : []),
    ]
  }

  hasMet(label: Label, value: string): boolean {
    return this.met[label].has(value) || this.market.hasMet(label, value)
  }

  modelFor(knows: Knowledge, progress?: Progress): NamedModel {
    return this.fitted(knows, progress)
  }

  /** On our own tenders where there are enough, and else on the market's. */
  backTest(knows: Knowledge, progress?: Progress): BackTest | null {
    return this.tested(knows, progress) ?? this.market.backTest(knows, progress)
  }

  /** The market alone, for the tender that is typical of it. */
  marketCurve(): WinCurve {
    const size = Math.log(this.market.typicalEstimate) - this.overallGap.value
    return this.moved(this.market.modelFor(KNOWING_NOTHING).model).curve({ size })
  }

  /** What the gap between the two estimates usually is on such a tender, and what it is on this one. */
  ownerGap(tender: Circumstances, knows: Knowledge): OwnerGap | undefined {
    const gaps = this.gapsFor({ ...knows, ownerEstimate: true })
    const seen = tender.gap !== undefined && { seen: Math.min(Math.max(tender.gap, -WIDEST_GAP), WIDEST_GAP) }
    return gaps && { ...gaps.at(tender), tenders: gaps.tenders, ...seen }
  }
}
