// Goes through a history day by day, and keeps a model of the firm that has seen only the days before.
import { groups } from 'd3-array'
import type { Progress } from '../../feedback/progress'
import { evidenceOf, type Evidence, type SourcedResult } from '../fit/evidence'
import { Firm, isOwnEvidence, ownersEstimate, type FirmBasis } from '../fit/firm'
import { Market } from '../fit/market'
import type { ModelName } from '../fit/models'
import { KNOWING_NOTHING } from '../fit/observation'

/** Less growth than this, in our own record or in the market's, would hardly change a fit. */
const REFIT_AFTER = { own: 1.02, market: 1.1 }
/** The market's model is chosen again by back-test each time that the market has grown this much. */
const CHOOSE_AFTER = 2

class GrowingRecord {
  private readonly own: Evidence[] = []
  private readonly others: Evidence[] = []
  private readonly fittedOn = { own: 0, others: 0, chosen: 0 }
  private readonly basis: FirmBasis
  private market?: Market
  private chosen?: ModelName
  private current?: Firm

  constructor(basis: FirmBasis) {
    this.basis = basis
  }

  add(evidence: Evidence): void {
    ;(isOwnEvidence(evidence, this.basis.markup) ? this.own : this.others).push(evidence)
  }

  firm(): Firm {
    const { own, others, fittedOn } = this
    if (!this.market || others.length > REFIT_AFTER.market * fittedOn.others) {
      if (others.length > CHOOSE_AFTER * fittedOn.chosen)
        [this.chosen, fittedOn.chosen] = [undefined, others.length]
      this.market = new Market(others, ownersEstimate, this.chosen)
      this.chosen = this.market.chosen(KNOWING_NOTHING)
      fittedOn.others = others.length
    }
    if (this.current?.market !== this.market || own.length > REFIT_AFTER.own * fittedOn.own) {
      this.current = new Firm(own, this.market, this.basis)
      fittedOn.own = own.length
    }
    return this.current
  }
}

/** Calls `visit` with each day's results, oldest first. `before()` is the firm as it stood on the eve of that day. */
export function walk(
  results: SourcedResult[],
  basis: FirmBasis,
  progress: Progress,
  visit: (day: Evidence[], before: () => Firm) => void,
): void {
  const days = groups(evidenceOf(results.filter(({ date }) => date)), ({ result }) => result.date)
  const record = new GrowingRecord(basis)
  days.forEach(([, day], at) => {
    // Later days take longer, in proportion to the record before them.
    progress((at / days.length) ** 2)
    visit(day, () => record.firm())
    for (const evidence of day) record.add(evidence)
  })
}
