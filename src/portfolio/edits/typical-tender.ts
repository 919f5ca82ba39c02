// What a typical tender of the firm looks like, judging by those in the portfolio.
import { cumsum, least, median, rollups, sort, sum } from 'd3-array'
import type { Portfolio, Rivals, Tender, Terms, Work } from '../schema'
import { copyOf, defaultTerms } from './new-tender'
import { MEAN_DAYS, periodOf } from './periods'
import { spreadHours } from './spread'
import { spanOf, totalHours } from './work'

/** Until the firm's own tenders say otherwise, work starts a month after the bid and lasts three. */
const USUAL_DAYS = { toStart: 30, ofWork: 91 }

const sameText = (a = '', b = ''): boolean => a.trim().toLowerCase() === b.trim().toLowerCase()

/** The tenders of one type of work, or all of them if there is none of that type. */
function alike(tenders: Tender[], workType?: string): Tender[] {
  const same = workType ? tenders.filter((tender) => sameText(tender.workType, workType)) : []
  return same.length ? same : tenders
}

const withHours = ({ tenders }: Portfolio, workType?: string): Tender[] =>
  alike(
    tenders.filter(({ work }) => totalHours(work) > 0),
    workType,
  )

/** The median with each tender weighted by its estimate, since the large ones hold most of the hours. */
function weightedMedian(tenders: Tender[], valueOf: (tender: Tender) => number): number | undefined {
  const ordered = sort(tenders, valueOf)
  const running = cumsum(ordered, ({ estimate }) => estimate)
  const middle = ordered.find((_, at) => running[at] >= running[running.length - 1] / 2)
  return middle && valueOf(middle)
}

const inPeriods = (days: number, { calendar }: Portfolio): number =>
  Math.round(days / MEAN_DAYS[calendar.unit])

/** How many periods the work usually lasts. */
function usualLength(portfolio: Portfolio, workType?: string): number {
  const lengthOf = ({ work }: Tender) => spanOf(work)!.to - spanOf(work)!.from + 1
  return weightedMedian(withHours(portfolio, workType), lengthOf) ?? inPeriods(USUAL_DAYS.ofWork, portfolio)
}

/** How many periods after that of the bid the work usually starts. */
function usualDelay(portfolio: Portfolio, workType?: string): number {
  const dated = withHours(portfolio, workType).filter(({ bidDate }) => bidDate)
  const delayOf = ({ work, bidDate }: Tender) => spanOf(work)!.from - periodOf(portfolio.calendar, bidDate!)
  return Math.max(0, weightedMedian(dated, delayOf) ?? inPeriods(USUAL_DAYS.toStart, portfolio))
}

/**
 * The hours of a tender of this size, counted from the period of its bid. Each crew has the hours per unit of cost
 * that it has in the firm's own tenders, or failing those in its jobs in hand.
 */
export function typicalWork(
  portfolio: Portfolio,
  {
    estimate,
    workType,
    periods = usualLength(portfolio, workType),
  }: { estimate: number; workType?: string; periods?: number },
): Work[] {
  const tenders = withHours(portfolio, workType).map(({ estimate: cost, work }) => ({ cost, work }))
  const jobs = (portfolio.committed ?? []).filter(({ cost, work }) => cost && totalHours(work) > 0)
  const examples: { cost?: number; work: Work[] }[] = tenders.length ? tenders : jobs
  const scale = estimate / sum(examples, ({ cost }) => cost)
  const from = 1 + usualDelay(portfolio, workType)
  return rollups(
    examples.flatMap(({ work }) => work),
    totalHours,
    ({ crew }) => crew,
  )
    .filter(([, hours]) => hours > 0)
    .map(([crew, hours]) => ({
      crew,
      from,
      hours: spreadHours(Number((hours * scale).toPrecision(3)), periods),
    }))
}

/** A curve that knows who bids, or the owner's estimate, speaks of its own tender alone. */
function isParticular({ rivals }: Tender): boolean {
  if (rivals.kind !== 'curve') return false
  const { ownerEstimate, planHolders, namedRivals, rivalCount } = rivals.source ?? {}
  const known = [rivals.ownerGap?.seen, ownerEstimate, rivalCount, planHolders?.[0], namedRivals?.[0]]
  return known.some((fact) => fact !== undefined)
}

function medianRivals(tenders: Tender[]): Rivals {
  const typed = tenders.flatMap(({ rivals }) => (rivals.kind === 'poisson-gamma' ? rivals : []))
  const middle = (field: 'meanCount' | 'meanRatio' | 'sdRatio') =>
    Number(median(typed, (rivals) => rivals[field])!.toPrecision(6))
  return {
    kind: 'poisson-gamma',
    meanCount: middle('meanCount'),
    meanRatio: middle('meanRatio'),
    sdRatio: middle('sdRatio'),
  }
}

/**
 * The terms of the firm's own tender that is nearest in size. Where its rivals are typed figures, they are the
 * medians over all such tenders. The loss limit, being a sum of money, is that of the defaults.
 */
export function typicalTerms(portfolio: Portfolio, estimate: number, workType?: string): Terms {
  const general = portfolio.tenders.filter((tender) => !isParticular(tender))
  const tenders = alike(general.length || portfolio.tenderDefaults ? general : portfolio.tenders, workType)
  const nearest = least(tenders, (tender) => Math.abs(Math.log(tender.estimate / estimate)))
  if (!nearest) return defaultTerms(portfolio)
  const { estimateError, rivals, markup } = nearest
  return {
    ...defaultTerms(portfolio),
    ...copyOf({ estimateError, markup, rivals: rivals.kind === 'curve' ? rivals : medianRivals(tenders) }),
  }
}
