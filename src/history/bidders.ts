import { OUR_NAME } from './past-tender'
import { plainKey, type Result } from './result'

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

  apply<Kind extends Result>(result: Kind): Kind {
    const bids = result.bids.map((bid) => {
      const { name, us } = this.resolve(bid.bidder)
      return name === bid.bidder && !us ? bid : { ...bid, bidder: name, ours: bid.ours || us }
    })
    return { ...result, bids }
  }
}
