// What each result tells of the lowest rival bid. Nothing here looks at a later day, so a replay can rely on it.
import { ascending, min } from 'd3-array'
import { ourBid, rivalBids, type Result, type ResultBid } from '../result'
import type { Censoring } from './censored-regression'

/** A result, and where known the file or import that it came from. */
export type SourcedResult = Result & { sources?: { label: string }[] }

export interface Evidence {
  result: Result
  ourPrice?: number
  rivals: ResultBid[]
  /** Whether `rivals` are all who bid. */
  wholeField: boolean
  /** `undefined` where the result tells nothing of it, or no rival bid. */
  lowest?: { price: number; censoring: Censoring }
  /** Our win from a list of winners. Our losses are not marked there, so it is no fair sample of our own record. */
  fromListOfWinners: boolean
}

/** A source's habits are judged on about this many of its latest results. */
const MEMORY = 30
/** A source lists whole fields if this share of its results have three bids or more… */
const LONG_LISTS = 0.1
/** …or if this share have a rival's losing bid. A log of our price and the winner's has neither. */
const WITH_LOSER = 0.5
/** Where a smaller share than this have any rival's price, such prices were simply not kept. */
const WITH_RIVAL = 0.3

/** How a source has been keeping its results. */
class Habits {
  private results = 0
  private longLists = 0
  private telling = 0
  private withLoser = 0
  private withRival = 0
  showsOurLosses = false
  saysWonOrLost = false

  add(rivals: ResultBid[], ourPrice: number | undefined): void {
    const fading = 1 - 1 / MEMORY
    const weLost = ourPrice !== undefined && rivals.some(({ amount }) => amount < ourPrice)
    const bids = rivals.length + Number(ourPrice !== undefined)
    this.results = fading * this.results + 1
    this.longLists = fading * this.longLists + Number(bids > 2)
    // Our price and a lower one look the same in either kind of source, so they tell nothing of it.
    const telling = !(weLost && bids === 2)
    this.telling = fading * this.telling + Number(telling)
    this.withLoser = fading * this.withLoser + Number(telling && bids > 1)
    this.withRival = fading * this.withRival + Number(rivals.length > 0)
    this.showsOurLosses ||= weLost
  }

  get showsRivals(): boolean {
    return this.withRival >= WITH_RIVAL * this.results
  }

  get listsWholeFields(): boolean {
    return this.longLists > LONG_LISTS * this.results || this.withLoser > WITH_LOSER * this.telling
  }
}

/** Oldest first. Undated results go in the middle, in the order given, as neither old nor recent. */
function inTimeOrder(results: SourcedResult[]): SourcedResult[] {
  const dated = results.filter(({ date }) => date).sort((a, b) => ascending(a.date ?? '', b.date ?? ''))
  const half = dated.length >> 1
  return [...dated.slice(0, half), ...results.filter(({ date }) => !date), ...dated.slice(half)]
}

export function evidenceOf(results: SourcedResult[]): Evidence[] {
  const sources = new Map<string | undefined, Habits>()
  return inTimeOrder(results).map((result) => {
    const rivals = rivalBids(result).filter(({ amount }) => amount > 0)
    const ourPrice = ourBid(result)?.amount || undefined
    const source = result.sources?.[0]?.label
    const habits = sources.get(source) ?? new Habits()
    sources.set(source, habits)
    habits.add(rivals, ourPrice)

    const { fared, field } = result
    habits.saysWonOrLost ||= !!fared
    const listed = min(rivals, ({ amount }) => amount)
    // A firm that notes "won" or "lost" beside no rival's price has not kept the field, unless it says so.
    const looksWhole = rivals.length > 1 || (habits.listsWholeFields && !(fared && !rivals.length))
    const wholeField = field ? field === 'whole' : looksWhole
    const evidence = { result, ourPrice, rivals, wholeField, fromListOfWinners: false }
    const bound = (censoring: Censoring) => (ourPrice ? { price: ourPrice, censoring } : undefined)

    if (fared === 'lost' && !(wholeField && listed) && (listed ?? Infinity) > (ourPrice ?? Infinity))
      return { ...evidence, wholeField: false, lowest: bound('below') }
    if (listed) return { ...evidence, lowest: { price: listed, censoring: 'seen' } }
    if (wholeField) return evidence
    if (fared === 'won') return { ...evidence, lowest: bound('above') }
    // Our price alone is a win where the source gives the winner's price on other tenders. But in a log that
    // says "won" or "lost", a row with neither is still open.
    if (!habits.showsRivals || habits.saysWonOrLost) return evidence
    return { ...evidence, lowest: bound('above'), fromListOfWinners: !habits.showsOurLosses }
  })
}
