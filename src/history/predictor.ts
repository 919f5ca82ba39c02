import { range } from 'd3-array'
import { isoDate } from '../portfolio/edits/periods'
import { InputError } from '../feedback/problem'
import { part, type Progress } from '../feedback/progress'
import type { RivalCurve } from '../portfolio/schema'
import type { Basis, Prediction } from './answers'
import type { HistoryFilter } from './filter'
import { levelAt, LEVELS } from './fit/level-at'
import { Market, type Forecast, type Question } from './fit/market'
import { tabulate } from './fit/tabulate'
import type { History } from './history'
import { plainKey } from './result'

export interface CurveRequest extends Question {
  filter?: HistoryFilter
}

const MARKETS_KEPT = 4
const CHART_POINTS = 81
const LANDMARKS = [0.75, 0.5, 0.25]

/** Turns the history into curves for tenders, against our own estimate. */
export class Predictor {
  private readonly history: History
  private readonly markets = new Map<string, { market: Market; basis: Basis }>()

  constructor(history: History) {
    this.history = history
  }

  private marketFor(filter: HistoryFilter = {}): { market: Market; basis: Basis } {
    const key = JSON.stringify(filter)
    const known = this.markets.get(key)
    if (known) return known
    const results = this.history.matching(filter)
    const fitted = {
      market: new Market(results, this.history.estimateOf),
      basis: this.history.basis(results),
    }
    if (this.markets.size >= MARKETS_KEPT) this.markets.clear()
    this.markets.set(key, fitted)
    return fitted
  }

  private forecast(request: CurveRequest, progress: Progress): { forecast: Forecast; curve: RivalCurve } {
    const { estimate, rivalCount, namedRivals = [], filter = {} } = request
    const { market, basis } = this.marketFor(filter)
    const named = namedRivals.map((name) => this.history.bidders.mainName(name))
    const forecast = market.forecast({ estimate, rivalCount, namedRivals: named }, progress)
    const source = {
      model: forecast.name,
      tenders: market.observed.observations.length,
      fittedOn: isoDate(new Date()),
      historyStamp: this.history.stamp,
      ...(estimate !== undefined && { estimate }),
      ...(rivalCount !== undefined && { rivalCount }),
      ...(namedRivals.length > 0 && { namedRivals }),
      ...(basis.ownerOnly > 0 && { ownerEstimateRatio: Number(this.history.ownerRatio.toFixed(4)) }),
      ...(Object.keys(filter).length > 0 && { filter }),
    }
    return { forecast, curve: { kind: 'curve', ...tabulate(forecast), source } }
  }

  predict(request: CurveRequest, progress: Progress): Prediction {
    const { market, basis } = this.marketFor(request.filter)
    const { observations, withoutEstimate, dated } = market.observed
    const { forecast, curve } = this.forecast(request, progress)
    const [floor] = forecast.model.winChance(forecast.prospect, [LEVELS.most])
    const ratioAt = (chance: number) => Math.exp(levelAt(forecast.model, forecast.prospect, chance))
    const [low, high] = [ratioAt(0.985), ratioAt(floor + 0.015)]
    const ratios = range(CHART_POINTS).map((k) => low + ((high - low) * k) / (CHART_POINTS - 1))
    const seen = (name: string) => {
      const key = plainKey(this.history.bidders.mainName(name))
      return observations.some(({ bids }) => bids.some(({ rival }) => rival === key))
    }
    return {
      curve,
      model: forecast.name,
      estimate: request.estimate ?? market.typicalEstimate,
      tenders: observations.length,
      withoutEstimate,
      dated,
      basis,
      strangers: (request.namedRivals ?? []).filter((name) => !seen(name)),
      points: forecast.winChance(ratios).map((chance, k) => {
        const [low, high] = forecast.band(chance)
        return { ratio: ratios[k], chance, low, high }
      }),
      landmarks: LANDMARKS.filter((chance) => chance > (curve.winChance.at(-1) ?? 0)).map((chance) => ({
        chance,
        ratio: ratioAt(chance),
      })),
      backTest: forecast.backTest,
    }
  }

  /** `null` where no result passes the request's filter, so that defaults never replace a real curve unseen. */
  curves(requests: CurveRequest[], progress: Progress): (RivalCurve | null)[] {
    return requests.map((request, at) => {
      const { market, basis } = this.marketFor(request.filter)
      if (basis.mustAsk)
        throw new InputError('First say, on the Rivals screen, how the owners’ estimates compare with yours.')
      if (!market.observed.observations.length) return null
      progress(at / requests.length)
      return this.forecast(request, part(progress, at / requests.length, (at + 1) / requests.length)).curve
    })
  }
}
