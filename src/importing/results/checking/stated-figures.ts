// Gathers what a table says about its own bids, for `reconcile.ts` to check the reading by.
import { parseAmount } from '../../../notation/amounts'
import { textAt, type Row } from '../../files/sheet'
import type { TableReader } from '../../tables/reading'
import { wordingOf } from '../../tables/wording'
import type { Draft, DraftBid, StatedPercent } from '../draft'
import { withRole, type Field } from '../field'
import type { Layout } from '../layout'

export const rankIn = (text: string): number | undefined =>
  Number(/^(?:#|L-?)?(\d{1,3})(?:st|nd|rd|th|\.0?|位)?$/i.exec(text)?.[1]) || undefined

/** `label` is its heading, which says what it is a percentage of. */
export function percentIn(text: string, label: string, row: number): StatedPercent | undefined {
  const bare = text.replace('%', '').trim()
  const { point = NaN, comma = NaN } = parseAmount(bare) ?? {}
  const value = bare.includes(',') && !Number.isNaN(comma) ? comma : point
  if (Number.isNaN(value)) return undefined
  const decimals = /[.,](\d+)\D*$/.exec(bare)?.[1].length ?? 0
  return {
    value: Math.abs(value),
    step: Math.max(1e-6, 10 ** -decimals),
    mayBeFraction: !text.includes('%') && decimals > 0,
    ofEstimate: wordingOf(label).has('estimate', 'budget', 'engineer'),
    row,
  }
}

export class StatedFigures {
  private readonly columns: Record<'counts' | 'ranks' | 'percents' | 'amounts' | 'names', Field[]>
  private readonly bidderPerRow: boolean

  constructor(
    private readonly reader: TableReader,
    fields: Field[],
    layout: Layout,
  ) {
    const used = new Set(layout.sources.flatMap(({ bidder, amounts }) => [bidder, ...amounts]))
    const placed = (field: Field) => field.place !== undefined && !used.has(field)
    const itemised = layout.rowsAre === 'lines'
    // Where points or days count too, the ranks need not follow the prices.
    const scored = fields.some(({ heading }) =>
      /score|points|punkte|adjusted|evaluated|a ?\+ ?b|評価/i.test(heading),
    )
    this.bidderPerRow =
      layout.rowsAre !== 'tenders' && layout.sources.some(({ bidder }) => typeof bidder !== 'string')
    this.columns = {
      counts: withRole(fields, 'bid-count'),
      ranks: this.bidderPerRow && !scored ? withRole(fields, 'rank').slice(0, 1) : [],
      percents: itemised ? [] : withRole(fields, 'percent'),
      amounts: itemised && !this.bidderPerRow ? [] : withRole(fields, 'amount').filter(placed),
      names: withRole(fields, 'bidder').filter(placed),
    }
  }

  /** The columns that it reads. */
  get fields(): Field[] {
    return Object.values(this.columns).flat()
  }

  private percentsIn(row: Row): StatedPercent[] {
    return this.columns.percents.flatMap(
      ({ index, heading }) => percentIn(textAt(row, index), heading, row.number) ?? [],
    )
  }

  takeForTender(row: Row, draft: Draft): void {
    const { counts, amounts, names, percents } = this.columns
    for (const { index } of counts) {
      const count = rankIn(textAt(row, index))
      if (count) draft.count ??= { value: count, row: row.number }
    }
    for (const field of amounts) {
      const read = this.reader.amount(row, field)
      if (!read || 'unreadable' in read || read.value <= 1) continue
      const earlier = (draft.named ??= []).find(({ heading }) => heading === field.heading)
      // A figure that changes from row to row is that of a line or of a bidder.
      if (earlier) earlier.varies ||= earlier.amount !== read.value
      else {
        const bidder = textAt(row, names.find(({ place }) => place === field.place)?.index)
        draft.named.push({ heading: field.heading, amount: read.value, bidder, row: row.number })
      }
    }
    if (percents.length && !this.bidderPerRow) draft.percents ??= this.percentsIn(row)
  }

  takeForBid(row: Row, bid: DraftBid): void {
    if (!this.bidderPerRow) return
    const { ranks, percents } = this.columns
    if (ranks.length) bid.rank = rankIn(textAt(row, ranks[0].index))
    if (percents.length) bid.percents = this.percentsIn(row)
  }
}
