import { range } from 'd3-array'
import { InputError } from '../feedback/problem'
import { part, type Progress } from '../feedback/progress'
import { isoDate } from '../portfolio/edits/periods'
import type { CurveRequest } from '../portfolio/rival-curve'
import type { RivalCurve } from '../portfolio/schema'
import type { MatchedHolder } from './answers'
import type { Basis } from './estimate-basis'
import type { HistoryFilter } from './filter'
import { countLikeTenders, movesOf } from './fit/explain'
import { Firm } from './fit/firm'
import { circumstancesOf, forecast, type Forecast } from './fit/forecast'
import { levelAt, LEVELS } from './fit/level-at'
import { mostlyDated } from './fit/observe'
import { tabulate } from './fit/tabulate'
import type { History } from './history'
import type { Prediction } from './prediction'
import { plainKey } from './result'

const FILTERS_KEPT = 4
const CHART_POINTS = 81
const LANDMARKS = [0.75, 0.5, 0.25]

const QUESTIONS: Record<NonNullable<Basis['ask']>, string> = {
  markup: 'First say, on the Rivals screen, what markup you usually bid.',
  'owner-ratio': 'First say, on the Rivals screen, how the owners’ estimates compare with yours.',
}

const tendersOf = ({ own, market }: Firm): number => own.length + market.observations.length

const withoutBlanks = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(
      ([, value]) => value !== undefined && (typeof value !== 'object' || Object.keys(value).length > 0),
    ),
  ) as Fields

/** Turns the history into curves for tenders, against our own estimate. */
export class Predictor {
  private readonly history: History
  private readonly firms = new Map<string, { firm: Firm; basis: Basis }>()

  constructor(history: History) {
    this.history = history
  }

  private learntUnder(filter: HistoryFilter = {}): { firm: Firm; basis: Basis } {
    const key = JSON.stringify(filter)
    const known = this.firms.get(key)
    if (known) return known
    const results = this.history.matching(filter)
    const basis = this.history.basis(results)
    // A filter that leaves no pair of estimates still has the ratio that the whole history shows.
    const stated = basis.stated ?? (results.length < this.history.matching({}).length ? basis.learnt : null)
    const learnt = { firm: Firm.from(results, { markup: basis.markup, stated }), basis }
    if (this.firms.size >= FILTERS_KEPT) this.firms.clear()
    this.firms.set(key, learnt)
    return learnt
  }

  private forecast(request: CurveRequest, progress: Progress): Forecast & { stored: RivalCurve } {
    const { firm, basis } = this.learntUnder(request.filter)
    const today = isoDate(new Date())
    const tender = { ...this.history.firms.inKnownNames(request), date: request.date ?? today }
    const made = forecast(firm, tender, progress)
    const source = withoutBlanks({
      ...request,
      model: made.name,
      tenders: tendersOf(firm),
      ownTenders: firm.own.length,
      likeTenders: countLikeTenders(firm, tender),
      fittedOn: today,
      historyStamp: this.history.stamp,
      ownerEstimateRatio: basis.ownerOnly ? Number((firm.ownerRatio ?? 1).toFixed(4)) : undefined,
      usualMarkup: basis.ourBidsWithoutEstimate ? (basis.markup ?? undefined) : undefined,
      ...movesOf(firm, tender),
    })
    const ownerGap = firm.ownerGap(circumstancesOf(tender, firm.typicalEstimate), made.knows)
    return {
      ...made,
      stored: { kind: 'curve', ...tabulate(made.curve), ...(ownerGap && { ownerGap }), source },
    }
  }

  predict(request: CurveRequest, progress: Progress): Prediction {
    const { firm, basis } = this.learntUnder(request.filter)
    const { name, knows, curve, countIgnored, stored } = this.forecast(request, part(progress, 0, 0.6))
    const [floor] = curve.winChance([LEVELS.most])
    const ratioAt = (chance: number) => Math.exp(levelAt(curve, chance))
    const [low, high] = [ratioAt(0.985), ratioAt(floor + 0.015)]
    const ratios = range(CHART_POINTS).map((k) => low + ((high - low) * k) / (CHART_POINTS - 1))
    const hasBid = (rival: string) =>
      firm.turnout.bidsOf(plainKey(this.history.firms.find(rival) ?? rival)) > 0
    return {
      curve: stored,
      model: name,
      estimate: request.estimate ?? firm.typicalEstimate,
      tenders: tendersOf(firm),
      withoutEstimate: firm.market.withoutEstimate,
      dated: mostlyDated([...firm.own, ...firm.market.observations]),
      basis,
      strangers: (request.namedRivals ?? []).filter((rival) => !hasBid(rival)),
      countIgnored,
      points: curve.winChance(ratios.map(Math.log)).map((chance, k) => {
        const [low, high] = curve.band(Math.log(ratios[k]))
        return { ratio: ratios[k], chance, low, high }
      }),
      landmarks: LANDMARKS.filter((chance) => chance > (stored.winChance.at(-1) ?? 0)).map((chance) => ({
        chance,
        ratio: ratioAt(chance),
      })),
      backTest: firm.backTest(knows, part(progress, 0.6, 1)),
    }
  }

  /** `null` where no result passes the request's filter, so that defaults never replace a real curve unseen. */
  curves(requests: CurveRequest[], progress: Progress): (RivalCurve | null)[] {
    return requests.map((request, at) => {
      const { firm, basis } = this.learntUnder(request.filter)
      if (basis.ask) throw new InputError(QUESTIONS[basis.ask])
      if (!tendersOf(firm)) return null
      progress(at / requests.length)
      return this.forecast(request, part(progress, at / requests.length, (at + 1) / requests.length)).stored
    })
  }

  /** The request's plan holders, in its order. */
  planHolders(request: CurveRequest): MatchedHolder[] {
    const { firms } = this.history
    const { firm } = this.learntUnder(request.filter)
    const rivals = [...new Set(firms.inKnownNames(request).planHolders?.map(plainKey))]
    const chances = firm.turnout.chances(circumstancesOf(request, firm.typicalEstimate), rivals)
    return (request.planHolders ?? []).map((name) => {
      if (firms.isUs(name)) return { name, us: true, bids: 0 }
      const knownAs = firms.find(name)
      const key = plainKey(knownAs ?? name)
      const suggestion = knownAs ? undefined : firms.suggest(name)
      const chance = chances[rivals.indexOf(key)]
      return { name, us: false, knownAs, suggestion, bids: firm.turnout.bidsOf(key), chance }
    })
  }
}
