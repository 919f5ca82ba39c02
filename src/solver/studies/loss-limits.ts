import { part, type Progress } from '../../feedback/progress'
import { planningError } from '../../portfolio/planning-error'
import type { Portfolio, Tender } from '../../portfolio/schema'
import type { LossLimitSweep } from '../answers'
import { errorDistribution } from '../curves/estimate-error'
import { streamsBySize, typicalTender } from '../model/arrivals'
import { bidTermsOf } from '../model/bid-terms'
import { runsForScreen, totalProfits } from '../simulate'
import { solve } from '../solve'
import { statisticsOf } from '../statistics'
import { OPTIMAL } from '../strategy'
import { eachWithProgress } from './each'

// The paper's values, section 4.4.
const CONFIDENCE = 0.95
const LIMIT_SHARES = [-0.1, -0.05, 0, 0.05, 0.1, null]

function limitOn(tender: Tender, share: number | null): Tender['valueAtRisk'] {
  const cost = tender.estimate / errorDistribution(planningError(tender)).mean
  return share === null ? undefined : { confidence: CONFIDENCE, limit: share * cost }
}

function withLimit(portfolio: Portfolio, share: number | null): Portfolio {
  // A stream has one limit, in money, for all its sizes. So each size becomes a stream of its own.
  const unadvertised = portfolio.unadvertised?.flatMap((stream) =>
    streamsBySize(portfolio, stream).map((own) => ({
      ...own,
      valueAtRisk: limitOn(typicalTender(own, own.sizes[0], 0), share),
    })),
  )
  const tenders = portfolio.tenders.map((tender) => {
    const limited = { ...tender, valueAtRisk: limitOn(tender, share) }
    // Where no allowed price keeps the limit, the limit wins over "must bid".
    return tender.mustBid && bidTermsOf(portfolio, limited, OPTIMAL).settledBy
      ? { ...limited, mustBid: false }
      : limited
  })
  return { ...portfolio, tenders, unadvertised }
}

/** Figure 4. Every point has the same draws. */
export function sweepLossLimits(portfolio: Portfolio, progress: Progress): LossLimitSweep {
  const solutions = eachWithProgress(LIMIT_SHARES, part(progress, 0, 0.6), (share, progress) =>
    eachWithProgress(['optimal', 'friedman'] as const, progress, (name, progress) =>
      solve(withLimit(portfolio, share), { strategy: { name }, method: 'quick' }, progress),
    ),
  ).flat()
  const totals = totalProfits(solutions, { runs: runsForScreen(solutions) }, part(progress, 0.6, 1))
  const statistics = totals.map((own) => statisticsOf(own.sort(), portfolio))
  return {
    confidence: CONFIDENCE,
    points: LIMIT_SHARES.map((limitShare, k) => ({
      limitShare,
      optimal: statistics[2 * k],
      friedman: statistics[2 * k + 1],
    })),
  }
}
