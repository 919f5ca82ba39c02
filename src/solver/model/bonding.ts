import { fsum, max } from 'd3-array'
import type { Portfolio, Tender, Work } from '../../portfolio/schema'
import { SUM_ROUNDING } from '../tolerances'
import { settled, type BidTerms } from './bid-terms'
import type { Link } from './links'

/** A bid that might not fit. A stage's bids fit if the link's load before it, plus their needs, is within its limit. */
export interface Bond {
  link: number
  /** The estimate, in full. */
  need: number
}

/** A bid day, or one period's unadvertised tenders. */
export interface Turn {
  /** From 0. */
  period: number
  /** Positions in the list of all that can be bid. */
  bidders: number[]
  /** Whether each bidder stands for any number of tenders. */
  repeats: boolean
  /** Whether the submitted bids are still undecided. */
  early: boolean
}

/** The cost times the share of the hours that lie in this period (from 0) or later. Without hours, all of it. */
function costToComplete(cost: number, work: Work[], period: number): number {
  let [total, left] = [0, 0]
  for (const { from, hours } of work) {
    for (let k = 0; k < hours.length; k++) {
      total += hours[k]
      if (from - 1 + k >= period) left += hours[k]
    }
  }
  return total > 0 ? cost * (left / total) : cost
}

/** What a tender, once won, takes of the aggregate limit in a period. */
export const bondedCost = ({ bonded = true, estimate, work }: Tender, period: number): number =>
  bonded ? costToComplete(estimate, work, period) : 0

/** The same for all the jobs in hand and the won tenders. */
export const bondedInHand = ({ committed = [], tenders }: Portfolio, period: number): number =>
  fsum([
    ...committed.map(({ cost = 0, work }) => costToComplete(cost, work, period)),
    ...tenders.map((tender) => (tender.outcome?.result === 'won' ? bondedCost(tender, period) : 0)),
  ])

/** What the submitted bids take. One that goes in on the coming bid day counts in full, as that day's others do. */
function bondedSubmitted({ tenders }: Portfolio, period: number): number {
  const open = tenders.filter(({ outcome }) => !outcome)
  const comingDay = open.find(({ submitted }) => !submitted)?.bidDate
  return fsum(
    open.filter(({ submitted }) => submitted),
    (tender) => bondedCost(tender, comingDay && tender.bidDate === comingDay ? -Infinity : period),
  )
}

/** By turn, the room that is left if nothing more is won. It is below 0 for a firm that is over its limit. */
export function roomsOf(portfolio: Portfolio, turns: Turn[]): number[] {
  const aggregate = portfolio.bonding?.aggregate ?? Infinity
  if (aggregate === Infinity) return turns.map(() => Infinity)
  return turns.map(
    ({ period, early }) =>
      aggregate * (1 + SUM_ROUNDING) -
      bondedInHand(portfolio, period) -
      (early ? bondedSubmitted(portfolio, period) : 0),
  )
}

const needOf = ({ tender, offer }: BidTerms): number =>
  tender.bonded !== false && !tender.submitted && offer.ranges.length ? tender.estimate : 0

/** Declines a tender that could not fit even if nothing more were won. */
export function withinRoom<Terms extends BidTerms>(terms: Terms, room: number): Terms {
  const need = needOf(terms)
  if (need === 0 || need <= room) return terms
  const shortfall = { limit: 'aggregate', over: need - room }
  return { ...terms, ...settled(terms, terms.offer.pricing, 'declined-bonding'), shortfall }
}

/**
 * The aggregate limit as links without cost: one for each period in which a bid might not fit, loaded with the
 * cost to complete the jobs won before. `bonds` gives, by bidder, the bond of each bid that must be tested,
 * with its link counted from the first of these.
 */
export function bondingLinks(
  bidders: BidTerms[],
  turns: Turn[],
  rooms: number[],
): { links: Link[]; bonds: Map<number, Bond> } {
  const links: Link[] = []
  const bonds = new Map<number, Bond>()
  const sameRoom = (a: Turn, b: Turn) => a.period === b.period && a.early === b.early

  turns.forEach((turn, at) => {
    if (rooms[at] === Infinity || turns.findIndex((other) => sameRoom(other, turn)) < at) return
    const weightOf = (bidder: number): number => {
      const { tender, offer } = bidders[bidder]
      return offer.ranges.length && !(turn.early && tender.submitted) ? bondedCost(tender, turn.period) : 0
    }
    const weights = new Map<number, number>()
    let members: number[] = []
    let mostLoad = 0
    for (const other of turns.slice(0, turns.findLastIndex((other) => sameRoom(other, turn)) + 1)) {
      const loading = other.bidders.filter((bidder) => weightOf(bidder) > 0)
      const needing = other.bidders.filter((bidder) => needOf(bidders[bidder]) > 0)
      // Arrivals are bid one after another, so those of the same turn load the link too.
      if (other.repeats && loading.length) mostLoad = Infinity
      const needs = needing.map((bidder) => needOf(bidders[bidder]))
      const mostNeeded = other.repeats ? (max(needs) ?? 0) : fsum(needs)
      const tested = sameRoom(other, turn) && mostLoad + mostNeeded > rooms[at] ? needing : []

      for (const bidder of [...tested, ...loading]) weights.set(bidder, weightOf(bidder))
      for (const bidder of tested) bonds.set(bidder, { link: links.length, need: needOf(bidders[bidder]) })
      if (tested.length) members = [...weights.keys()]
      mostLoad += fsum(loading, weightOf)
    }
    if (!members.length) return
    members.sort((a, b) => a - b)
    const loads = members.map((member) => weights.get(member) as number)
    links.push({ kind: 'bonding', members, weights: loads, hinges: [], limit: rooms[at] })
  })
  return { links, bonds }
}
