import { filledCells, textAt, type Row } from '../files/sheet'
import { quoted } from '../report'
import { readTitle } from '../tables/title'
import { statusSaysNonResponsive, type TableContext } from './bid-rows'
import {
  isEstimateName,
  isSubtotalLabel,
  isSummaryName,
  marksNonResponsive,
  saysNonResponsive,
  splitName,
} from './bidder-names'
import type { Draft } from './draft'
import { bestOf, withRole, type Field } from './fields'
import { closeLedgers, type Ledger } from './ledgers'
import { ALTERNATE_TITLE, isPlainTotal, lineKind, type LineKind } from './line-kinds'
import { UNNAMED, type Offer } from './offers'

const INCLUDED =
  /^(?:incl(?:\.|uded)?(?: .*)?|in (?:above|item.*)|n\/c|nc|no charge|free|enthalten|inclus|compris|incluido)$/i

/** Reads a table of line items into a ledger for each bidder of each tender. */
export class LineRows {
  private readonly ledgers = new Map<Draft, Map<string, Ledger>>()
  private readonly quantity: Field | undefined
  private readonly labels: Field[]
  private readonly measures: Field[]
  private readonly statuses: Field[]
  private readonly items: Field[]
  private readonly bidderColumn: Field | undefined
  private inAlternate = false
  private itemRow: Row | undefined
  private titleRead = false

  /** `bidder` is the one that the title names, and then the last one named, since blank cells repeat it. */
  constructor(
    private readonly context: TableContext,
    private bidder: string,
  ) {
    const { fields, layout, tenders } = context
    this.quantity = bestOf(withRole(fields, 'quantity').filter(({ content }) => content.kind !== 'empty'))
    this.bidderColumn = layout.offers.map(({ bidder }) => bidder).find((bidder) => typeof bidder !== 'string')
    const taken = [
      ...layout.offers.flatMap(({ amounts }) => amounts),
      ...Object.values(tenders.columns),
      this.bidderColumn,
    ]
    // What describes the whole tender, such as its county, stands in every row and labels none.
    this.labels = fields.filter(
      (field) =>
        !taken.includes(field) &&
        (field.role !== 'ignore' || !tenders.keyed || /sec|sched|alt/i.test(field.heading)),
    )
    this.measures = this.quantity
      ? [this.quantity, ...layout.offers.flatMap(({ unitPrice }) => unitPrice ?? [])]
      : []
    this.statuses = withRole(fields, 'status')
    this.items = withRole(fields, 'item', 'quantity')
  }

  private ledgerOf(draft: Draft, text: string, offer: Offer, row: Row): Ledger {
    const { name, mark } = splitName(text)
    // In a table with a row per bidder, the estimate's column repeats for each of them.
    const key = offer.bidder === this.bidderColumn || !this.bidderColumn ? name : `${name}\n${this.bidder}`
    const ledgers = this.ledgers.get(draft) ?? new Map<string, Ledger>()
    const ledger = ledgers.get(key) ?? {
      draft,
      name,
      offer,
      row,
      entries: [],
      quantities: [],
      unpriced: 0,
      flagged: false,
    }
    ledger.flagged ||= marksNonResponsive(mark, this.context.reader.table.sheet, row.number)
    this.ledgers.set(draft, ledgers.set(key, ledger))
    return ledger
  }

  /** A row whose cells cannot be placed may hold a line of any bidder. */
  spoil(row: Row): void {
    const { current } = this.context.tenders
    for (const ledger of (current && this.ledgers.get(current)?.values()) ?? [])
      ledger.unreadable ??= { row, cause: 'a row has too many cells' }
  }

  private readUnpriced(row: Row): void {
    const { reader, tenders } = this.context
    const title = readTitle([row])
    if (title.facts.bidder) this.bidder = String(title.facts.bidder.value)
    else if (tenders.takeTitle(row, title, false)) this.inAlternate = false
    else {
      const text = filledCells(row).join(' ')
      if (tenders.labels(row).length && !tenders.labels(row).some(isSubtotalLabel)) tenders.tenderOf(row)
      if (!/\d/.test(textAt(row, this.quantity?.index))) this.inAlternate = ALTERNATE_TITLE.test(text)
      this.bidder = textAt(row, this.bidderColumn?.index) || this.bidder
      reader.skip(row, 'It holds no price')
    }
  }

  read(row: Row): void {
    const { reader, layout, tenders } = this.context
    const cells = layout.offers.flatMap(({ amounts, unitPrice }) =>
      [...amounts, unitPrice].map((field) => textAt(row, field?.index)),
    )
    const named = textAt(row, this.bidderColumn?.index)
    const sumsUp = named
      ? isSummaryName(named)
      : tenders
          .labels(row)
          .some(textAt(row, this.quantity?.index) && !this.bidderColumn ? isPlainTotal : isSubtotalLabel)
    if (this.items.some(({ index }) => textAt(row, index)) || !named) this.itemRow = row
    const kind = lineKind(this.itemRow ?? row, this.labels, this.measures)
    const hasText = kind.kind === 'line' && cells.some(Boolean) && this.titleRead
    if (!hasText && !cells.some((cell) => /\d|^[=#]/.test(cell) || saysNonResponsive(cell)))
      return this.readUnpriced(row)
    if (sumsUp && this.bidderColumn) return reader.skip(row, 'It is a total or an average')
    if (kind.kind !== 'line' && isEstimateName(kind.label) && tenders.takeTitle(row, readTitle([row]), false))
      return
    if (kind.kind === 'aside') return reader.skip(row, `${quoted(kind.label)} is not a line item`)
    this.titleRead = true

    const draft = sumsUp && tenders.current ? tenders.current : tenders.tenderOf(row)
    const ownTotal =
      named && named !== this.bidder && named.includes(this.bidder) && this.bidder && isSubtotalLabel(named)
    if (named && !ownTotal) this.bidder = named
    if (kind.kind === 'doubtful' && ALTERNATE_TITLE.test(kind.label) && this.quantity) this.inAlternate = true
    const line: LineKind = {
      ...kind,
      kind: sumsUp || ownTotal ? 'total' : kind.kind,
      alternate: kind.alternate || this.inAlternate,
    }
    for (const offer of layout.offers) this.readOffer(row, offer, draft, line)
    if (line.kind === 'total') this.inAlternate = false
  }

  private readOffer(row: Row, offer: Offer, draft: Draft, { kind, label, alternate }: LineKind): void {
    const { reader } = this.context
    const name = typeof offer.bidder === 'string' && offer.bidder !== UNNAMED ? offer.bidder : this.bidder
    if (!name || kind === 'aside') return reader.skip(row, 'It has an amount but no bidder')
    const ledger = this.ledgerOf(draft, name, offer, row)
    const [column] = offer.amounts
    const text = textAt(row, column?.index)
    if (offer.bidder === this.bidderColumn) ledger.flagged ||= statusSaysNonResponsive(row, this.statuses)
    if (INCLUDED.test(text)) return

    const quantity = () => this.quantity && reader.amount(this.itemRow ?? row, this.quantity)
    // A line amount that was never calculated is no loss where the unit price is there.
    const canMultiply = offer.unitPrice && /\d/.test(textAt(row, offer.unitPrice.index)) && kind === 'line'
    let read = canMultiply && /^[=#]/.test(text) ? undefined : column && reader.amount(row, column)
    if (!read && offer.unitPrice && !INCLUDED.test(textAt(row, offer.unitPrice.index))) {
      const [price, count] = [
        reader.amount(row, offer.unitPrice),
        kind === 'line' ? quantity() : { value: 1 },
      ]
      if (!price || 'unreadable' in price) read = price
      else if (count && 'value' in count) read = { ...price, value: price.value * count.value }
      else
        read = /^l\.?s|^lump/i.test(textAt(row, this.quantity?.index))
          ? price
          : { unreadable: 'its quantity is missing or unreadable' }
    }
    if (!read) ledger.unpriced += kind === 'line' && !alternate ? 1 : 0
    else if ('value' in read) {
      ledger.flagged ||= marksNonResponsive(read.mark, reader.table.sheet, row.number) && kind === 'total'
      ledger.entries.push({ kind, value: read.value, label, alternate, row })
      const count = offer.unclear && kind === 'line' ? quantity() : undefined
      if (offer.unclear) ledger.quantities.push(count && 'value' in count ? count.value : 1)
    } else if (saysNonResponsive(text || textAt(row, offer.unitPrice?.index))) ledger.flagged = true
    else if (kind === 'line' || (kind === 'doubtful' && /\d|^[=#]/.test(text)))
      ledger.unreadable ??= { row, cause: read.unreadable }
  }

  finish(): void {
    closeLedgers(
      [...this.ledgers.values()].flatMap((ledgers) => [...ledgers.values()]),
      this.context,
    )
  }
}
