import { descending, extent, sum } from 'd3-array'
import type { HistoryLabels, HistorySummary, ListedResult, ListedRival, SpellingPair } from './answers'
import { Bidders, type BidderNote } from './bidders'
import { basisOf, estimateOn, type Basis } from './estimate-basis'
import { passes, type HistoryFilter } from './filter'
import type { EstimateOf } from './fit/observe'
import { headToHead, type HeadToHead } from './head-to-head'
import { KnownFirms } from './known-firms'
import { pageOf, type Page } from './paging'
import type { KeptResult } from './records'
import { isPlaceholder, plainKey, type Result } from './result'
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
  /** The user's answer to "What markup do you usually bid?" */
  usualMarkup: number | null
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
  readonly usualMarkup: number | null
  readonly estimateOf: EstimateOf
  private readonly data: HistoryData
  private readonly results: KeptResult[]
  private knownFirms?: KnownFirms

  constructor(data: HistoryData) {
    this.data = data
    this.stamp = data.stamp
    this.usualMarkup = data.usualMarkup
    this.bidders = new Bidders(data.bidders)
    this.results = data.results.map((result) => this.bidders.apply(result))
    const basis = this.basis(this.results)
    this.ownerRatio = basis.ownerRatio
    this.estimateOf = estimateOn(basis)
  }

  get firms(): KnownFirms {
    return (this.knownFirms ??= new KnownFirms(this.data.results, this.bidders))
  }

  matching(filter: HistoryFilter): KeptResult[] {
    return this.results.filter((result) => passes(result, filter))
  }

  basis(results: Result[]): Basis {
    return basisOf(this.results, this.data, results)
  }

  summary(filter: HistoryFilter): HistorySummary {
    const results = this.matching(filter)
    const [from = null, to = null] = extent(results.flatMap(({ date }) => date ?? []))
    const bids = this.results.flatMap((result) => result.bids).filter(({ bidder }) => !isPlaceholder(bidder))
    const ourNames = new Set(bids.filter(({ ours }) => ours).map(({ bidder }) => bidder))
    return {
      tenders: results.length,
      bids: sum(results, ({ bids }) => bids.length),
      flagged: sum(results, ({ bids }) => bids.filter(({ flag }) => flag).length),
      from,
      to,
      ourNames: distinctSorted([...ourNames].filter((name) => this.bidders.resolve(name).us)),
      likelyOurNames: distinctSorted(
        bids.filter(({ bidder, ours }) => !ours && ourNames.has(bidder)).map(({ bidder }) => bidder),
      ),
      us: ourStanding(results),
      basis: this.basis(results),
      ...this.labels(),
    }
  }

  labels(): HistoryLabels {
    return {
      clients: distinctSorted(this.results.map(({ client }) => client)),
      workTypes: distinctSorted(this.results.map(({ workType }) => workType)),
      regions: distinctSorted(this.results.map(({ region }) => region)),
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
      .sort((a, b) => b.met - a.met || b.bids - a.bids)
      .sort((a, b) => {
        if (order === 'name') return a.name.localeCompare(b.name)
        return order === 'usualRatio' ? (a[order] ?? 1e9) - (b[order] ?? 1e9) : b[order] - a[order]
      })
    return pageOf(rivals, page)
  }

  headToHead(name: string, filter: HistoryFilter): HeadToHead {
    return headToHead(this.matching(filter), this.bidders.resolve(name).name)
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
      if (!isPlaceholder(bidder)) tally.set(bidder, (tally.get(bidder) ?? 0) + 1)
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
