import { filledCells, textAt, type Row } from '../files/sheet'
import { quoted } from '../report'
import { readTitle } from '../tables/title'
import { isEstimateName, isPlainSummary, isSubtotalLabel, splitName } from './bidder-names'
import type { Draft } from './draft'
import { bestOf, withRole, type Field } from './field'
import { closeLedgers, openLedger, type Ledger } from './ledgers'
import { lineAmount } from './line-amount'
import { ALTERNATE_TITLE, isPlainTotal, lineKind } from './line-kinds'
import type { Entry } from './line-sums'
import { marksNonResponsive } from './footnotes'
import { saysNonResponsive, statusSaysNonResponsive } from './non-responsive'
import { UNNAMED, type BidSource } from './bid-source'
import type { TableContext } from './table-context'
import { wordingOf } from '../tables/wording'
import { percentIn, rankIn } from './checking/stated-figures'

type Line = Omit<Entry, 'value'>

/** Reads a table of line items into a ledger for each bidder of each tender. */
export class LineRows {
  private readonly ledgers = new Map<Draft, Map<string, Ledger>>()
  private readonly quantity: Field | undefined
  private readonly bidderColumn: Field | undefined
  private readonly columns: Record<'prices' | 'labels' | 'measures' | 'statuses' | 'items', Field[]>
  private inAlternate = false
  /** The last row that described an item. The rows of further bidders may leave it out. */
  private itemRow: Row | undefined

  /** `bidder` is the one that the title names, and then the last one named, since blank cells repeat it. */
  constructor(
    private readonly context: TableContext,
    private bidder: string,
  ) {
    const { fields, layout, tenders } = context
    this.quantity = bestOf(withRole(fields, 'quantity').filter(({ content }) => content.kind !== 'empty'))
    this.bidderColumn = layout.sources
      .map(({ bidder }) => bidder)
      .find((bidder) => typeof bidder !== 'string')
    const amounts = layout.sources.flatMap((source) => source.amounts)
    const unitPrices = layout.sources.flatMap(({ unitPrice }) => unitPrice ?? [])
    const taken = new Set([...amounts, ...Object.values(tenders.columns), this.bidderColumn])
    // What describes the whole tender, such as its county, stands in every row and labels none.
    const canLabel = ({ role, heading }: Field) =>
      role !== 'ignore' || !tenders.keyed || /sec|sched|alt/i.test(heading)
    this.columns = {
      prices: [...amounts, ...unitPrices],
      labels: fields.filter((field) => !taken.has(field) && canLabel(field)),
      measures: this.quantity ? [this.quantity, ...unitPrices] : [],
      statuses: withRole(fields, 'status', 'rank'),
      items: withRole(fields, 'item', 'quantity'),
    }
  }

  /** A row whose cells cannot be placed may hold a line of any bidder. */
  spoil(row: Row): void {
    const { current } = this.context.tenders
    for (const ledger of (current && this.ledgers.get(current)?.values()) ?? []) {
      ledger.unreadable ??= { row, cause: 'a row has too many cells' }
    }
  }

  /** Such a row may start a tender, a bidder's lines or a section. */
  private readUnpriced(row: Row): void {
    const { reader, tenders } = this.context
    const title = readTitle([row])
    if (title.facts.bidder) this.bidder = String(title.facts.bidder.value)
    else if (tenders.takeTitle(row, title, false)) this.inAlternate = false
    else {
      const labels = tenders.labels(row)
      if (labels.length && !labels.some(isSubtotalLabel)) tenders.tenderOf(row)
      if (!/\d/.test(textAt(row, this.quantity?.index)))
        this.inAlternate = ALTERNATE_TITLE.test(filledCells(row).join(' '))
      this.bidder = textAt(row, this.bidderColumn?.index) || this.bidder
      reader.skip(row, 'It holds no price')
    }
  }

  /** Whether "Total" or the like stands in place of the bidder or the tender. */
  private sumsUp(row: Row, named: string): boolean {
    if (named) return isPlainSummary(named)
    const looksLikeLine = textAt(row, this.quantity?.index) && !this.bidderColumn
    return this.context.tenders.labels(row).some(looksLikeLine ? isPlainTotal : isSubtotalLabel)
  }

  read(row: Row): void {
    const { reader, layout, tenders } = this.context
    const named = textAt(row, this.bidderColumn?.index)
    if (!named || this.columns.items.some(({ index }) => textAt(row, index))) this.itemRow = row
    const { kind, label, alternate } = lineKind(
      this.itemRow ?? row,
      this.columns.labels,
      this.columns.measures,
    )
    // Words in place of a line's price must not be passed over, but the first row may hold the bidders' names.
    const wordsCount = kind === 'line' && row !== reader.table.rows[0]
    const isPrice = (text: string) => text && (wordsCount || /\d|^[=#]/.test(text) || saysNonResponsive(text))
    if (!this.columns.prices.some(({ index }) => isPrice(textAt(row, index)))) return this.readUnpriced(row)

    const sumsUp = this.sumsUp(row, named)
    if (sumsUp && this.bidderColumn) return reader.skip(row, 'It is a total or an average')
    if (kind !== 'line' && isEstimateName(label) && tenders.takeTitle(row, readTitle([row]), false)) return
    if (kind === 'aside') return this.readAside(row, label)

    const draft = (sumsUp && tenders.current) || tenders.tenderOf(row)
    const biddersTotal =
      this.bidder && named !== this.bidder && named.includes(this.bidder) && isSubtotalLabel(named)
    if (named && !biddersTotal) this.bidder = named
    this.inAlternate ||= kind === 'doubtful' && ALTERNATE_TITLE.test(label)
    const line: Line = {
      kind: sumsUp || biddersTotal ? 'total' : kind,
      label,
      alternate: alternate || this.inAlternate,
      row,
    }
    this.context.stated.takeForTender(row, draft)
    if (line.kind !== 'total') (draft.items ??= new Set()).add(this.itemKey(this.itemRow ?? row))
    layout.sources.forEach((source, at) => {
      const name =
        typeof source.bidder === 'string' && source.bidder !== UNNAMED ? source.bidder : this.bidder
      if (name) this.enter(line, this.ledgerOf(draft, name, source, at, row))
      else reader.skip(row, 'It has an amount but no bidder')
    })
    if (line.kind === 'total') this.inAlternate = false
  }

  /** An item's number is left out, since schedules count their items alike. */
  private itemKey(row: Row): string {
    const texts = this.columns.items.map(({ index, role }) => {
      const text = textAt(row, index)
      return role === 'quantity' || /\p{L}{3}/u.test(text) ? text : ''
    })
    return texts.some((text) => /\p{L}/u.test(text))
      ? texts.join(' ')
      : this.columns.labels.map(({ index }) => textAt(row, index)).join(' ')
  }

  /** A row of ranks or percentages under the bidders' columns is kept, to check the sums by. */
  private readAside(row: Row, label: string): void {
    const { reader, tenders } = this.context
    const ledgers =
      (!this.bidderColumn && tenders.current && this.ledgers.get(tenders.current)?.values()) || []
    const words = wordingOf(label)
    for (const { source, stated } of ledgers) {
      const text = textAt(row, source.amounts[0]?.index) || textAt(row, source.unitPrice?.index)
      const percent =
        /%|percent/i.test(label + text) && words.has('estimate') && percentIn(text, label, row.number)
      if (percent) stated.percents = [percent]
      else if (words.only('rank', 'bid', 'bidder')) stated.rank = rankIn(text)
    }
    reader.skip(row, `${quoted(label)} is not a line item`)
  }

  private ledgerOf(draft: Draft, written: string, source: BidSource, position: number, row: Row): Ledger {
    const { name, mark } = splitName(written)
    // Beside a column of bidders, the estimate's prices repeat for each of them.
    const key = `${position} ${this.bidderColumn && source.bidder !== this.bidderColumn ? this.bidder : name}`
    const ledgers = this.ledgers.get(draft) ?? new Map<string, Ledger>()
    const ledger = ledgers.get(key) ?? openLedger(draft, name, source, row)
    ledger.flagged ||= marksNonResponsive(mark, this.context.reader, row)
    const { reader } = this.context
    const struckName = (line: Row) => line.struck?.some((index) => textAt(line, index) === written)
    if (!ledgers.has(key) && reader.file.options.hidden !== 'include' && reader.table.title.some(struckName))
      this.strikeOut(ledger)
    this.ledgers.set(draft, ledgers.set(key, ledger))
    return ledger
  }

  private strikeOut(ledger: Ledger): void {
    const { reader } = this.context
    ledger.flagged = true
    if (!reader.file.options.hidden)
      reader.file.report.warn(`The bid of ${quoted(ledger.name)} is struck out, so it does not count.`)
  }

  private quantityIn(row: Row): number | undefined {
    // The unit may share the cell: "120 TON", "(1) LS". There, "m" means metres.
    const [, count] =
      /^\(?(\d[\d.,' ]*?)\)? ?\p{L}[\p{L}. ]*[23²³]?$/u.exec(textAt(row, this.quantity?.index)) ?? []
    const read = this.quantity && this.context.reader.amount(row, this.quantity, count)
    if (read && 'value' in read) return read.value
    return /^l\.?s|^lump/i.test(textAt(row, this.quantity?.index)) ? 1 : undefined
  }

  private enter(line: Line, ledger: Ledger): void {
    const { reader } = this.context
    const { source } = ledger
    const { row, kind } = line
    const quantity = () => (kind === 'line' ? this.quantityIn(this.itemRow ?? row) : 1)
    const read = lineAmount(reader, row, source, quantity)
    if (source.bidder === this.bidderColumn)
      ledger.flagged ||= statusSaysNonResponsive(row, this.columns.statuses)

    if (!read) ledger.unpriced += Number(kind === 'line' && !line.alternate)
    else if ('value' in read) {
      ledger.flagged ||= kind === 'total' && marksNonResponsive(read.mark, reader, row)
      const withdrawn = reader.withdrawn(
        row,
        ...source.amounts,
        source.amounts.length ? undefined : source.unitPrice,
      )
      ledger.entries.push({ ...line, value: read.value, withdrawn: Boolean(withdrawn) })
      if (source.unclear) ledger.quantities.push(quantity() ?? 1)
    } else {
      const text = textAt(row, source.amounts[0]?.index) || textAt(row, source.unitPrice?.index)
      if (saysNonResponsive(text)) ledger.flagged = true
      else if (kind === 'line' || (kind === 'doubtful' && /\d|^[=#]/.test(text)))
        ledger.unreadable ??= { row, cause: read.unreadable }
    }
  }

  finish(): void {
    const all = [...this.ledgers.values()].flatMap((ledgers) => [...ledgers.values()])
    for (const ledger of all) {
      const totals = ledger.entries.filter(({ kind }) => kind === 'total')
      const lines = ledger.entries.filter(({ kind }) => kind !== 'total')
      const struckTotal = totals.length && totals.every(({ withdrawn, row }) => withdrawn && !row.hidden)
      if (!struckTotal && !(lines.length && lines.every(({ withdrawn }) => withdrawn))) {
        ledger.entries = ledger.entries.filter(
          ({ kind, withdrawn, row }) => kind !== 'total' || !withdrawn || row.hidden || ledger.source.unclear,
        )
        continue
      }
      this.strikeOut(ledger)
      for (const entry of ledger.entries) entry.withdrawn = false
    }
    closeLedgers(all, this.context)
  }
}
