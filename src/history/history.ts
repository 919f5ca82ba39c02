import { descending, extent, sum } from 'd3-array'
import {
  type Basis,
  type HistorySummary,
  type ListedResult,
  type ListedRival,
  type SpellingPair,
} from './answers'
import { Bidders, type BidderNote } from './bidders'
import { learnOwnerRatio, ourEstimateOf } from './estimate-basis'
import { passes, type HistoryFilter } from './filter'
import type { EstimateOf } from './fit/observe'
import { pageOf, type Page } from './paging'
import { OUR_NAME } from './past-tender'
import type { KeptResult } from './records'
import { plainKey, type Result } from './result'
import { likelySameBidders } from './spellings'
import { ourStanding, rivalStandings, type RivalStanding } from './standings'

/** The whole stored history, read in one transaction. */
export interface HistoryData {
  stamp: string
  results: KeptResult[]
  bidders: BidderNote[]
  /** Pairs of names that the user says are different firms. */
  distinct: [string, string][]
  statedOwnerRatio: number | null
}

export type RivalOrder = keyof RivalStanding

export interface Listing {
  filter: HistoryFilter
  search: string
  page: number
}

const MOST_FILTER_OPTIONS = 500

const distinctSorted = (texts: (string | undefined)[]): string[] =>
  [...new Map(texts.flatMap((text) => (text ? [[plainKey(text), text] as const] : []))).values()]
    .slice(0, MOST_FILTER_OPTIONS)
    .sort((a, b) => a.localeCompare(b))

const mentions = (texts: (string | undefined)[], search: string): boolean =>
  !search || texts.some((text) => text && plainKey(text).includes(search))

/** Answers the Rivals screen's questions, with spellings merged and our own bids marked. */
export class History {
  readonly stamp: string
  readonly bidders: Bidders
  readonly ownerRatio: number
  readonly estimateOf: EstimateOf
  private readonly data: HistoryData
  private readonly results: KeptResult[]
  private readonly learnt: ReturnType<typeof learnOwnerRatio>

  constructor(data: HistoryData) {
    this.data = data
    this.stamp = data.stamp
    this.bidders = new Bidders(data.bidders)
    this.results = data.results.map((result) => this.bidders.apply(result))
    this.learnt = learnOwnerRatio(this.results)
    this.ownerRatio = data.statedOwnerRatio ?? this.learnt.ratio ?? 1
    this.estimateOf = ourEstimateOf(this.ownerRatio)
  }

  matching(filter: HistoryFilter): KeptResult[] {
    return this.results.filter((result) => passes(result, filter))
  }

  basis(results: Result[]): Basis {
    const ownerOnly = results.filter(({ estimate, ourEstimate }) => estimate && !ourEstimate).length
    const { pairs, ratio: learnt } = this.learnt
    const stated = this.data.statedOwnerRatio
    return { ownerOnly, pairs, learnt, stated, mustAsk: ownerOnly > 0 && !stated && !learnt }
  }

  summary(filter: HistoryFilter): HistorySummary {
    const results = this.matching(filter)
    const [from = null, to = null] = extent(results.flatMap(({ date }) => date ?? []))
    const ours = this.results.flatMap(({ bids }) =>
      bids.filter((bid) => bid.ours).map(({ bidder }) => bidder),
    )
    return {
      tenders: results.length,
      bids: sum(results, ({ bids }) => bids.length),
      flagged: sum(results, ({ bids }) => bids.filter(({ flag }) => flag).length),
      from,
      to,
      ourNames: distinctSorted(
        ours.filter((name) => plainKey(name) !== plainKey(OUR_NAME) && this.bidders.resolve(name).us),
      ),
      us: ourStanding(results),
      basis: this.basis(results),
      clients: distinctSorted(this.results.map(({ client }) => client)),
      workTypes: distinctSorted(this.results.map(({ workType }) => workType)),
    }
  }

  rivals({ filter, search, page }: Listing, order: RivalOrder): Page<ListedRival> {
    const merged = this.data.bidders.filter(({ mergedInto }) => mergedInto).map(({ name }) => name)
    const rivals = rivalStandings(this.matching(filter), this.estimateOf)
      .map((rival) => ({
        ...rival,
        spellings: merged.filter((name) => this.bidders.resolve(name).name === rival.name),
      }))
      .filter(({ name, spellings }) => mentions([name, ...spellings], plainKey(search)))
      .sort((a, b) => b.bids - a.bids)
      .sort((a, b) => {
        if (order === 'name') return a.name.localeCompare(b.name)
        return order === 'usualRatio' ? (a[order] ?? 1e9) - (b[order] ?? 1e9) : b[order] - a[order]
      })
    return pageOf(rivals, page)
  }

  /** Newest first, with each bidder as the source spells it. */
  list({ filter, search, page }: Listing, flaggedOnly: boolean): Page<ListedResult> {
    const wanted = plainKey(search)
    const found = this.data.results
      .filter((result) => passes(result, filter) && (!flaggedOnly || result.bids.some(({ flag }) => flag)))
      .filter(({ id, name, client, bids }) => {
        const bidders = wanted
          ? bids.flatMap(({ bidder }) => [bidder, this.bidders.resolve(bidder).name])
          : []
        return mentions([id, name, client, ...bidders], wanted)
      })
      .sort((a, b) => descending(a.date ?? '', b.date ?? '') || b.key - a.key)
    const listed = pageOf(found, page)
    const countedAs = ({ bids }: Result) => bids.map(({ bidder }) => this.bidders.resolve(bidder))
    return { ...listed, rows: listed.rows.map((result) => ({ ...result, countedAs: countedAs(result) })) }
  }

  spellingPairs(page: number): Page<SpellingPair> {
    const tally = new Map<string, number>()
    for (const { bidder } of this.results.flatMap(({ bids }) => bids))
      tally.set(bidder, (tally.get(bidder) ?? 0) + 1)
    const bidsOf = (name: string) => tally.get(name) ?? 0
    const pairKey = (names: string[]) =>
      JSON.stringify(names.map((name) => plainKey(this.bidders.mainName(name))).sort())
    const dismissed = new Set(this.data.distinct.map(pairKey))
    const pairs = likelySameBidders([...tally.keys()].sort((a, b) => bidsOf(b) - bidsOf(a)))
      .filter((pair) => !dismissed.has(pairKey(pair)))
      .map(([a, b]): SpellingPair => [
        { name: a, bids: bidsOf(a) },
        { name: b, bids: bidsOf(b) },
      ])
    return pageOf(pairs, page)
  }
}
