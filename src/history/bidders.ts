import { OUR_NAME, UNNAMED_RIVAL } from './past-tender'
import { plainKey, type Result, type ResultBid } from './result'

/** The user's choices for one spelling of a bidder's name: the name it is merged into, and whether it is our firm. */
export interface BidderNote {
  name: string
  mergedInto: string | null
  us: boolean
}

/** Follows merges to the name under which a bidder is shown. */
export class Bidders {
  private readonly notes: Map<string, BidderNote>
  private readonly ourKeys: Set<string>
  private readonly spellings = new Map<string, string>()
  private readonly resolved = new Map<string, { name: string; us: boolean }>()

  constructor(notes: BidderNote[]) {
    this.notes = new Map(notes.map((note) => [plainKey(note.name), note]))
    const ours = [OUR_NAME, ...notes.filter(({ us }) => us).map(({ name }) => name)]
    this.ourKeys = new Set(ours.map((name) => plainKey(this.mainName(name))))
  }

  mainName(name: string): string {
    let main = name
    for (let steps = this.notes.size; steps > 0; steps--) {
      const next = this.notes.get(plainKey(main))?.mergedInto
      if (!next) break
      main = next
    }
    return main
  }

  /** Of names that differ only in case or spacing, the first one asked about is shown. */
  resolve(spelling: string): { name: string; us: boolean } {
    const known = this.resolved.get(spelling)
    if (known) return known
    const main = this.mainName(spelling)
    const key = plainKey(main)
    const bidder = { name: this.spellings.get(key) ?? main, us: this.ourKeys.has(key) }
    this.spellings.set(key, bidder.name)
    this.resolved.set(spelling, bidder)
    return bidder
  }

  isOurs({ bidder, ours }: ResultBid): boolean {
    return !!ours || this.resolve(bidder).us
  }

  isUnnamedRival(bid: ResultBid): boolean {
    return bid.bidder === UNNAMED_RIVAL && !bid.ours
  }

  /** Whether two bids are known to be of one firm. */
  areOne(a: ResultBid, b: ResultBid): boolean {
    if (this.isOurs(a) && this.isOurs(b)) return true
    return !this.isUnnamedRival(a) && this.resolve(a.bidder).name === this.resolve(b.bidder).name
  }

  /** The result with each bidder under its main name, and our bids marked. We are no rival among the plan holders. */
  apply<Kind extends Result>(result: Kind): Kind {
    const bids = result.bids.map((bid) => {
      const { name, us } = this.resolve(bid.bidder)
      return name === bid.bidder && !us ? bid : { ...bid, bidder: name, ours: bid.ours || us }
    })
    const holders = result.planHolders?.map((name) => this.resolve(name)).filter(({ us }) => !us)
    return { ...result, bids, ...(holders && { planHolders: holders.map(({ name }) => name) }) }
  }
}
