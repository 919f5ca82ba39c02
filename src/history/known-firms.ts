import type { ComingTender } from '../portfolio/rival-curve'
import type { Bidders } from './bidders'
import { isPlaceholder, plainKey, type Result } from './result'
import { firmKey, mayBeTheSameFirm } from './spellings'

/** Finds the history's name for a firm on a list of plan holders, which seldom spells it as the results do. */
export class KnownFirms {
  /** The main names, the busiest first. */
  private readonly names: string[]
  private readonly byPlainKey = new Map<string, string>()
  private readonly byFirmKey = new Map<string, string>()
  private readonly bidders: Bidders

  constructor(results: Result[], bidders: Bidders) {
    this.bidders = bidders
    const bids = new Map<string, number>()
    for (const { bidder } of results.flatMap((result) => result.bids))
      if (!isPlaceholder(bidder)) bids.set(bidder, (bids.get(bidder) ?? 0) + 1)
    const spellings = [...bids].sort((a, b) => b[1] - a[1]).map(([spelling]) => spelling)
    for (const spelling of spellings.toReversed()) {
      const { name } = bidders.resolve(spelling)
      this.byPlainKey.set(plainKey(name), name)
      this.byFirmKey.set(firmKey(spelling), name)
    }
    this.byFirmKey.delete('')
    this.names = [...new Set(spellings.map((spelling) => bidders.resolve(spelling).name))]
  }

  /** The same name, or a merged one, or else one that differs only in punctuation and words such as "Inc". */
  find(name: string): string | undefined {
    return this.byPlainKey.get(plainKey(this.bidders.mainName(name))) ?? this.byFirmKey.get(firmKey(name))
  }

  isUs(name: string): boolean {
    return this.bidders.resolve(this.find(name) ?? name).us
  }

  /** The tender with its rivals under the history's names. We are no rival of our own. */
  inKnownNames<Tender extends ComingTender>(tender: Tender): Tender {
    const known = (name: string) => this.find(name) ?? name
    const rivals = (names?: string[]) => names?.filter((name) => !this.isUs(name)).map(known)
    return {
      ...tender,
      namedRivals: rivals(tender.namedRivals),
      planHolders: rivals(tender.planHolders),
      bidChances: tender.bidChances?.map(({ name, chance }) => ({ name: known(name), chance })),
    }
  }

  /** A name that is too far off to be taken without asking. */
  suggest(name: string): string | undefined {
    return this.names.find((known) => mayBeTheSameFirm(name, known))
  }
}
