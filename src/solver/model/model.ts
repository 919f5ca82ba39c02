import { problemAt } from '../../portfolio/place'
import { InputError, type Problem } from '../../feedback/problem'
import { noProgress, type Progress } from '../../feedback/progress'
import type { Portfolio, Tender } from '../../portfolio/schema'
import { entropic, type RiskMeasure } from '../risk-measure'
import type { Strategy } from '../strategy'
import { bidTermsOf, type BidTerms } from './bid-terms'
import { cellsOf, hoursOf, type Cell, type Hours } from './capacity'
import { finalCostOf, type Link, type OpenSynergy } from './links'

/** An open tender, with its ties to the others. */
export interface Lot extends BidTerms {
  hours: Hours
  /** What winning it costs whatever else is won. */
  charge: number
  /** The links that it is a member of, and its weight in each. */
  links: number[]
  weights: number[]
}

/** The lots from `first` up to `end`, whose markups are chosen before any of their results is known. */
export interface Stage {
  first: number
  end: number
}

/** What is left to decide in a portfolio, as the solving methods see it. */
export interface Model {
  portfolio: Portfolio
  /** In bidding order, submitted bids first. */
  lots: Lot[]
  /** Submitted bids belong to the first day: it is bid without knowing how they went. */
  days: Stage[]
  /** The days, taken apart where no tender bears on another. */
  stages: Stage[]
  cells: Cell[]
  links: Link[]
  synergies: OpenSynergy[]
  /** The final cost if nothing more is won, less savings already earned. */
  constant: number
  risk: RiskMeasure
  tolerance: number
  /** The sum of the open tenders' costs, against which small differences are judged. */
  size: number
}

function biddingDays(open: Tender[]): Tender[][] {
  const days = new Map<string | Tender, Tender[]>()
  for (const tender of open.filter(({ submitted }) => !submitted)) {
    const key = tender.bidDate ?? tender
    days.set(key, [...(days.get(key) ?? []), tender])
  }
  const [first = [], ...later] = days.values()
  return [[...open.filter(({ submitted }) => submitted), ...first], ...later].filter((day) => day.length)
}

function conflict(portfolio: Portfolio, { tender, settledBy, floor, cap }: BidTerms): Problem[] {
  if (!tender.mustBid) return []
  const at = (field: string, cause: string) => [
    problemAt(
      portfolio,
      ['tenders', portfolio.tenders.indexOf(tender), field],
      `${cause}, yet the tender must be bid (mustBid)`,
    ),
  ]
  if (settledBy === 'declined-ceiling')
    return at('ceiling', 'the ceiling is below the price at the lowest markup')
  if (settledBy !== 'declined-loss-limit') return []
  const needed = floor < Infinity ? `a markup of ${(floor * 100).toFixed(1)}%, ` : ''
  const bar = cap < tender.markup.max ? 'the ceiling' : 'markup.max'
  return at('valueAtRisk', `the loss limit needs ${needed}more than ${bar} allows`)
}

function openSynergies({ synergies = [], tenders }: Portfolio, winnable: Map<string, number>): OpenSynergy[] {
  const won = new Set(tenders.filter(({ outcome }) => outcome?.result === 'won').map(({ id }) => id))
  return synergies.flatMap(({ tenders: ids, saving }) => {
    const members = ids.filter((id) => !won.has(id)).map((id) => winnable.get(id) ?? -1)
    return members.includes(-1) ? [] : [{ members: members.sort((a, b) => a - b), saving }]
  })
}

export const oneByOne = ({ first, end }: Stage): Stage[] =>
  Array.from({ length: end - first }, (_, k) => ({ first: first + k, end: first + k + 1 }))

/** `spreads` gives some tenders, by id, another accuracy than their own. */
export function modelOf(
  portfolio: Portfolio,
  strategy: Strategy,
  spreads?: Map<string, number>,
  progress: Progress = noProgress,
): Model {
  const byDay = biddingDays(portfolio.tenders.filter(({ outcome }) => !outcome))
  const terms = byDay.flat().map((tender, at, all) => {
    progress(at / all.length)
    return bidTermsOf(portfolio, tender, strategy, spreads?.get(tender.id))
  })
  const problems = terms.flatMap((own) => conflict(portfolio, own))
  if (problems.length) throw new InputError(problems)

  const won = portfolio.tenders.filter(({ outcome }) => outcome?.result === 'won')
  const cells = cellsOf(
    portfolio,
    [...(portfolio.committed ?? []), ...won].flatMap(({ work }) => work),
  )
  const hours = terms.map(({ tender, offer }) => hoursOf(portfolio, offer.ranges.length ? tender.work : []))
  const winnable = new Map(
    terms.flatMap(({ tender, offer }, at) => (offer.ranges.length ? [[tender.id, at] as const] : [])),
  )
  const synergies = openSynergies(portfolio, winnable)
  const { constant, charges, links } = finalCostOf(cells, hours, synergies)

  const lots = terms.map((own, at): Lot => ({
    ...own,
    hours: hours[at],
    charge: charges[at],
    links: [],
    weights: [],
  }))
  links.forEach(({ members, weights }, link) =>
    members.forEach((member, k) => {
      lots[member].links.push(link)
      lots[member].weights.push(weights[k])
    }),
  )

  let end = 0
  const days = byDay.map(({ length }) => ({ first: end, end: (end += length) }))
  const stages = days.flatMap((day) => {
    const linked = lots.slice(day.first, day.end).filter((lot) => lot.links.length)
    const lastFree = linked.findLastIndex((lot) => !lot.settledBy)
    // Only a choice made after another result of the same day could profit from knowing it.
    return lastFree > 0 ? [day] : oneByOne(day)
  })
  const size = lots.reduce((sum, { cost }) => sum + cost, 0)
  return {
    portfolio,
    lots,
    days,
    stages,
    cells,
    links,
    synergies,
    constant,
    risk: entropic(portfolio.riskTolerance),
    tolerance: portfolio.riskTolerance ?? Infinity,
    size,
  }
}
