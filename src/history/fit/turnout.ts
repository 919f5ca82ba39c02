// How likely a firm that holds the plans is to bid.
import { mean, sum } from 'd3-array'
import { DEFAULT_MARKET } from './defaults'
import { LABELS, type Circumstances, type Observation } from './observation'

/** Until the history's own lists say otherwise. In one Californian record, 9.4 plan holders gave 4.4 bidders. */
const ASSUMED_SHARE = 0.47
/** Bidders that were on no list, for each one that usually bids. */
const ASSUMED_STRANGERS = 0.08
/** How many lists those two assumptions are worth. */
const ASSUMED_LISTS = 5
/** How far the number of bidders follows the length of the list, in logs, rather than staying as usual. */
const LENGTH_ELASTICITY = 0.7
/** Taking the plans shows interest, so a firm's odds of bidding follow how often it turns up only to this power. */
const HABIT_ELASTICITY = 0.3
/** A firm's own record of bidding when it held plans counts as much as its habit after this many lists. */
const HOLDINGS_TO_TRUST = 4
const MOST_CHANCE = 0.95
/** Regulars who fill the expected field still leave each other holder about this chance. */
const LEAST_CHANCE = 0.15
/** A rate of turning up is shrunk as if the firm had missed this many more tenders. */
const ASSUMED_ABSENCES = 2
/** A tender counts this much less for each way in which it is unlike: not ours, or of another client, type or region. */
const UNLIKE = 0.3
const HALF_LIFE_DAYS = 730

interface TurnoutSighting {
  tender: Observation
  weight: number
}

/** Chances whose odds follow the `habits`, none under its floor, that add up to `total` if they can. By bisection. */
function chancesFor(habits: number[], floors: number[], total: number): number[] {
  const chancesAt = (logOdds: number) =>
    habits.map((habit, at) => Math.max(1 - 1 / (1 + habit * Math.exp(logOdds)), floors[at]))
  let [low, high] = [-20, 20]
  while (high - low > 1e-6) {
    const middle = (low + high) / 2
    if (sum(chancesAt(middle)) < total) low = middle
    else high = middle
  }
  return chancesAt(low)
}

function likeness(a: Circumstances, b: Circumstances): number {
  const unlike = LABELS.filter((label) => a[label] && b[label] && a[label] !== b[label]).length
  return UNLIKE ** unlike * Math.exp(-0.5 * ((a.size ?? 0) - (b.size ?? 0)) ** 2)
}

const recency = ({ day }: Observation, today: number): number =>
  0.5 ** ((today - (day ?? today)) / HALF_LIFE_DAYS)

interface TurnoutRecord {
  sightings: Map<string, TurnoutSighting[]>
  /** For each firm: the lists that it was on, and how often it then bid. */
  holdings: Map<string, { held: number; bid: number }>
  usualCount: number
  share: number
  strangers: number
}

export class Turnout {
  /** Whether there are results, and none of them lists all who bid. */
  readonly onlyWinners: boolean
  private readonly own: Observation[]
  private readonly others: Observation[]
  private learnt?: TurnoutRecord

  constructor(own: Observation[], others: Observation[]) {
    ;[this.own, this.others] = [own, others].map((tenders) => tenders.filter(({ bids }) => bids.length))
    this.onlyWinners = own.length + others.length > 0 && !this.own.length && !this.others.length
  }

  private get record(): TurnoutRecord {
    return (this.learnt ??= this.learn())
  }

  private learn(): TurnoutRecord {
    const { own, others } = this
    const all = [...own, ...others]
    const today = Math.max(own.at(-1)?.day ?? 0, others.at(-1)?.day ?? 0)
    const sightings = new Map<string, TurnoutSighting[]>()
    all.forEach((tender, at) => {
      const weight = (at < own.length ? 1 : UNLIKE) * recency(tender, today)
      for (const { rival } of tender.bids)
        if (!sightings.get(rival)?.push({ tender, weight })) sightings.set(rival, [{ tender, weight }])
    })

    const listed = all.filter(({ planHolders }) => planHolders?.length)
    const holdings = new Map<string, { held: number; bid: number }>()
    for (const { planHolders, named = [] } of listed) {
      for (const holder of new Set(planHolders)) {
        const { held, bid } = holdings.get(holder) ?? { held: 0, bid: 0 }
        holdings.set(holder, { held: held + 1, bid: bid + Number(named.includes(holder)) })
      }
    }
    const usualCount = mean(own.length ? own : others, ({ count }) => count) ?? DEFAULT_MARKET.rivals
    const [held, bid] = [sum(holdings.values(), ({ held }) => held), sum(holdings.values(), ({ bid }) => bid)]
    const unlisted = sum(listed, ({ count }) => count) - bid
    const assumedBids = ASSUMED_LISTS * usualCount
    return {
      sightings,
      holdings,
      usualCount,
      share: (bid + assumedBids) / (held + assumedBids / ASSUMED_SHARE),
      strangers: (unlisted + ASSUMED_STRANGERS * assumedBids) / (listed.length + ASSUMED_LISTS),
    }
  }

  /** The mean number of bidders that are on no list. */
  get strangers(): number {
    return this.record.strangers
  }

  /** On the tenders whose whole field is known. */
  bidsOf(rival: string): number {
    return this.record.sightings.get(rival)?.length ?? 0
  }

  /** The share of like tenders on which each firm bid. It bids only when it holds plans, so its chance is no less. */
  private turnoutRates(tender: Circumstances, holders: string[]): number[] {
    const past = this.own.length ? this.own : this.others
    const today = past.at(-1)?.day ?? 0
    const bids = new Map(holders.map((holder) => [holder, 0]))
    let tenders = ASSUMED_ABSENCES
    for (const other of past) {
      const weight = likeness(other, tender) * recency(other, today)
      tenders += weight
      for (const rival of new Set(other.bids.map(({ rival }) => rival)))
        if (bids.has(rival)) bids.set(rival, (bids.get(rival) ?? 0) + weight)
    }
    return holders.map((holder) => Math.min((bids.get(holder) ?? 0) / tenders, MOST_CHANCE))
  }

  /** The list's length sets how many will bid, and each firm's habit of turning up on like tenders sets who. */
  chances(tender: Circumstances, holders: string[]): number[] {
    const { sightings, holdings, usualCount, share, strangers } = this.record
    const habits = holders.map((holder) => {
      const seen = sum(sightings.get(holder) ?? [], (past) => past.weight * likeness(past.tender, tender))
      return (1 + seen) ** HABIT_ELASTICITY
    })
    const usualListed = Math.max(usualCount - strangers, 0.1)
    const bidding = (share * holders.length) ** LENGTH_ELASTICITY * usualListed ** (1 - LENGTH_ELASTICITY)
    const floors = this.turnoutRates(tender, holders)
    const total = Math.max(
      bidding,
      sum(floors, (floor) => Math.max(floor, LEAST_CHANCE)),
    )
    const byHabit = chancesFor(habits, floors, Math.min(total, MOST_CHANCE * holders.length))
    return holders.map((holder, at) => {
      const { held, bid } = holdings.get(holder) ?? { held: 0, bid: 0 }
      // The mean of a beta-binomial posterior.
      return (bid + HOLDINGS_TO_TRUST * byHabit[at]) / (held + HOLDINGS_TO_TRUST)
    })
  }
}
