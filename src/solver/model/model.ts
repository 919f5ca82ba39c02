import { groups, range, sort, sum } from 'd3-array'
import { InputError } from '../../feedback/problem'
import { noProgress, type Progress } from '../../feedback/progress'
import type { Portfolio, Tender } from '../../portfolio/schema'
import { entropic, type RiskMeasure } from '../risk-measure'
import type { Strategy } from '../strategy'
import { arrivalsOf, insideCalendar, type ArrivalTerms } from './arrivals'
import { bidTermsOf, type BidTerms } from './bid-terms'
import { bondingLinks, roomsOf, withinRoom, type Bond, type Turn } from './bonding'
import { cellsOf, hoursOf, type CrewPeriod, type Hours } from './capacity'
import { mustBidConflicts } from './conflicts'
import { finalCostOf, type Link, type OpenSynergy } from './links'
import { biddingDays, bidPeriods } from './schedule'

/** An open tender, with its ties to the others. */
export interface Lot extends BidTerms {
  /** Its position among the model's `bidders`. */
  index: number
  hours: Hours
  /** What winning it costs whatever else is won. */
  charge: number
  /** The links that it is a member of, and its weight in each. */
  links: number[]
  weights: number[]
  /** Set where its bid might not fit under the aggregate bonding limit. */
  bond?: Bond
}

/** One kind of unadvertised tender. It loads links as a lot does, but is not among their `members`. */
export type Arrival = Lot & ArrivalTerms

/** One period's unadvertised tenders. They come in any order, and each is bid and decided before the next. */
export interface Wave {
  /** From 0. */
  period: number
  /** The first lot that is bid after it, which starts a day; the number of lots if there is none. */
  before: number
  arrivals: Arrival[]
}

/** The lots from `first` up to `end`, whose markups are chosen before any of their results is known. */
export interface Stage {
  first: number
  end: number
}

/** What is left to decide in a portfolio, as the solving methods see it. */
export interface Model {
  portfolio: Portfolio
  /** The listed tenders in bidding order, submitted bids first. */
  lots: Lot[]
  /** Submitted bids belong to the first day: it is bid without knowing how they went. */
  days: Stage[]
  /** The days, taken apart where no tender bears on another. */
  stages: Stage[]
  /** By period. There are none unless some unadvertised tender can be bid. */
  waves: Wave[]
  /** The stages and the waves, in the order of bidding. */
  sequence: (Stage | Wave)[]
  /** The lots, and after them the waves' arrivals. */
  bidders: Lot[]
  cells: CrewPeriod[]
  links: Link[]
  synergies: OpenSynergy[]
  /** The final cost if nothing more is won, less savings already earned. */
  constant: number
  risk: RiskMeasure
  /** The expected sum of the costs of all that may be bid, against which small differences are judged. */
  size: number
}

export const isWave = (step: Stage | Wave): step is Wave => 'arrivals' in step

/** Whether its bid is tested against the aggregate bonding limit, or its win takes room from one that is. */
export const usesBonding = ({ links }: Pick<Model, 'links'>, lot: Lot): boolean =>
  lot.links.some((link) => links[link].kind === 'bonding')

/** Hours are dear where buying all of a job's in would take more than this share of its cost. A fifth is usual. */
const DEAR_SHARE = 0.5

/** Whether winning too many of the stage's bids would cost so much that even a small chance of it matters. */
export const hasDearHours = ({ lots, links }: Model, { first, end }: Stage): boolean =>
  lots.slice(first, end).some((lot) => {
    const mostCost = sum(lot.links, (link, k) => lot.weights[k] * sum(links[link].hinges, ({ rate }) => rate))
    return mostCost > DEAR_SHARE * lot.cost
  })

/** How many such tenders come, on average. A listed tender's chance of coming is in its offer. */
export const rateOf = (bidder: Lot | Arrival): number => ('rate' in bidder ? bidder.rate : 1)

const canBeWon = ({ offer }: BidTerms): boolean => offer.ranges.length > 0

function openSynergies({ synergies = [], tenders }: Portfolio, listed: BidTerms[]): OpenSynergy[] {
  const won = new Set(tenders.filter(({ outcome }) => outcome?.result === 'won').map(({ id }) => id))
  const winnable = new Map(listed.flatMap((terms, at) => (canBeWon(terms) ? [[terms.tender.id, at]] : [])))
  return synergies.flatMap(({ tenders: ids, saving }) => {
    const members = ids.filter((id) => !won.has(id)).map((id) => winnable.get(id) ?? -1)
    return members.includes(-1) ? [] : [{ members: members.sort((a, b) => a - b), saving }]
  })
}

export const oneByOne = ({ first, end }: Stage): Stage[] =>
  Array.from({ length: end - first }, (_, k) => ({ first: first + k, end: first + k + 1 }))

/** A day is taken apart unless its bids share the bonding room, or one could profit from knowing another's result. */
function stagesOf(day: Stage, lots: Lot[]): Stage[] {
  const linked = lots.slice(day.first, day.end).filter(({ links }) => links.length)
  const lastFree = linked.findLastIndex(({ settledBy }) => !settledBy)
  return lastFree > 0 || linked.filter(({ bond }) => bond).length > 1 ? [day] : oneByOne(day)
}

/** The days and the periods' arrivals in the order of bidding. Arrivals follow every day up to their period's end. */
function turnsOf(portfolio: Portfolio, tenders: Tender[], days: Stage[], arrivals: ArrivalTerms[]): Turn[] {
  const periods = bidPeriods(portfolio)
  const dayTurns = days.map(({ first, end }, day): Turn => {
    const period = periods.get(tenders[end - 1]) as number
    return { period, bidders: range(first, end), repeats: false, early: day === 0 }
  })
  const following = [[], ...days].map((): Turn[] => [])
  for (const [period, own] of groups(arrivals.keys(), (at) => arrivals[at].period)) {
    const daysBefore = dayTurns.findLastIndex((day) => day.period <= period) + 1
    const bidders = own.map((at) => tenders.length + at)
    following[daysBefore].push({ period, bidders, repeats: true, early: daysBefore === 0 })
  }
  return following.flatMap((waves, daysBefore) => (daysBefore ? [dayTurns[daysBefore - 1], ...waves] : waves))
}

function wavesOf(turns: Turn[], bidders: Lot[]): Wave[] {
  let before = 0
  const waves = turns.flatMap(({ period, bidders: own, repeats }) => {
    if (!repeats) before += own.length
    return repeats ? [{ period, before, arrivals: own.map((at) => bidders[at] as Arrival) }] : []
  })
  // Arrivals that cannot be bid stay in their waves, so that every strategy is simulated on the same draws.
  return waves.some(({ arrivals }) => arrivals.some(canBeWon)) ? waves : []
}

/** Tells each member of its links. Only lots stay on the links' own lists. */
function joinLinks(links: Link[], bidders: Lot[], listed: number): Link[] {
  return links.map((link, at) => {
    link.members.forEach((member, k) => {
      bidders[member].links.push(at)
      bidders[member].weights.push(link.weights[k])
    })
    const members = link.members.filter((member) => member < listed)
    return { ...link, members, weights: link.weights.slice(0, members.length) }
  })
}

/** `spreads` gives some tenders, by id, another accuracy than their own. */
export function modelOf(
  portfolio: Portfolio,
  strategy: Strategy,
  spreads?: Map<string, number>,
  progress: Progress = noProgress,
): Model {
  const byDay = biddingDays(portfolio)
  const tenders = byDay.flat()
  const listed = tenders.map((tender, at) => {
    progress(at / tenders.length)
    return bidTermsOf(portfolio, tender, strategy, { spread: spreads?.get(tender.id) })
  })
  const conflicts = strategy.name === 'flat' ? [] : mustBidConflicts(portfolio, listed)
  if (conflicts.length) throw new InputError(conflicts)

  let end = 0
  const days = byDay.map(({ length }) => ({ first: end, end: (end += length) }))
  const arrivals = portfolio.unadvertised ? arrivalsOf(portfolio, strategy) : []
  const datesMatter = arrivals.length > 0 || portfolio.bonding?.aggregate !== undefined
  const turns = datesMatter ? turnsOf(portfolio, tenders, days, arrivals) : []
  const rooms = datesMatter ? roomsOf(portfolio, turns) : []
  // The lots, and after them the arrivals.
  const terms = [...listed, ...arrivals]
  turns.forEach(({ bidders }, turn) => {
    for (const at of bidders) terms[at] = withinRoom(terms[at], rooms[turn])
  })

  const won = portfolio.tenders.filter(({ outcome }) => outcome?.result === 'won')
  const inHand = [...(portfolio.committed ?? []), ...won].flatMap(({ work }) => work)
  const cells = cellsOf(portfolio, inHand)
  const hours = terms.map((own) =>
    hoursOf(portfolio, canBeWon(own) ? insideCalendar(portfolio, own.tender.work) : []),
  )
  const synergies = openSynergies(portfolio, terms.slice(0, tenders.length))
  const cost = finalCostOf(cells, hours, tenders.length, synergies)
  const bonding = datesMatter ? bondingLinks(terms, turns, rooms) : undefined

  const bidders = terms.map((own, at): Lot => {
    const found = bonding?.bonds.get(at)
    const bond = found && { ...found, link: cost.links.length + found.link }
    return { ...own, index: at, hours: hours[at], charge: cost.charges[at], links: [], weights: [], bond }
  })
  const links = joinLinks([...cost.links, ...(bonding?.links ?? [])], bidders, tenders.length)
  const lots = bidders.slice(0, tenders.length)
  const stages = days.flatMap((day) => stagesOf(day, lots))
  const waves = arrivals.length ? wavesOf(turns, bidders) : []
  return {
    portfolio,
    lots,
    days,
    stages,
    waves,
    sequence: waves.length
      ? sort([...waves, ...stages], (step) => (isWave(step) ? step.before : step.first))
      : stages,
    bidders: waves.length ? bidders : lots,
    cells,
    links,
    synergies,
    constant: cost.constant,
    risk: entropic(portfolio.riskTolerance),
    size: sum(lots, (lot) => lot.cost) + sum(arrivals, (arrival) => arrival.rate * arrival.cost),
  }
}
