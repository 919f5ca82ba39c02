import { filledCells, textAt, type Row } from '../files/sheet'
import { quoted } from '../report'
import type { ReadAmount } from '../tables/reading'
import { readTitle } from '../tables/title'
import { saysNothing } from '../../notation/amounts'
import {
  estimateKey,
  isEstimateName,
  isPlainSummary,
  isSubtotalLabel,
  isSummaryName,
  isSurelyEstimate,
  splitName,
} from './bidder-names'
import type { Draft, DraftBid } from './draft'
import { bestOf, withRole, type Field } from './field'
import { isFootnote, isOnlyMarks, marksNonResponsive } from './footnotes'
import { statusSaysNonResponsive } from './non-responsive'
import { OUR_NAME } from '../../history/past-tender'
import { equalIfRounded } from '../../history/same-price'
import { UNNAMED, type BidSource } from './bid-source'
import type { TableContext } from './table-context'
import {
  checkSummaryRows,
  dropSummariesAmongBids,
  SUMMARY_ROW,
  type SummaryRow,
} from './checking/summary-rows'
import { addListedBids } from './listed-bids'
import { settleRepeats, type Repeat, type RowBid } from './repeated-bidders'
import { withoutVersion } from '../tables/scope'
import { correctByRemark } from './corrected-in-remark'

/** When we won, the winning bid is our own again, perhaps rounded or as it was agreed afterwards. */
function restatesOurBid({ bids: [ours], fared }: Draft, bid: DraftBid, { amounts }: BidSource): boolean {
  if (ours?.bidder !== OUR_NAME || bid.bidder === OUR_NAME || fared === 'lost') return false
  if (fared !== 'won' || amounts[0].place !== 0) return ours.amount === bid.amount
  return /\bwin|award/i.test(amounts[0].heading) || equalIfRounded(ours.amount, bid.amount)
}

/** Reads a table whose rows hold whole bids: one each, or all those of a tender. */
export class BidRows {
  private readonly statuses: Field[]
  private readonly numbers: Field | undefined
  /** Each tender's rows by their bidder. */
  private readonly seen = new Map<Draft, Map<string, RowBid[]>>()
  private readonly repeats: Repeat[] = []
  private readonly lists = new Map<Draft, Map<string, { row: Row; source: BidSource }>>()
  private readonly summaries: SummaryRow[] = []
  private count = 0

  constructor(private readonly context: TableContext) {
    this.statuses = withRole(context.fields, 'status', 'result', 'rank')
    this.numbers = bestOf(withRole(context.fields, 'bidder-number'))
  }

  /** The first column that is filled counts, but a struck-out amount gives way to any other. */
  private columnOf(row: Row, { amounts }: BidSource): Field | undefined {
    const filled = amounts.filter(({ index }) => !saysNothing(textAt(row, index)))
    return filled.find((column) => !this.context.reader.withdrawn(row, column)) ?? filled[0]
  }

  private amountOf(row: Row, source: BidSource): ReadAmount {
    const { reader } = this.context
    const columns = source.added ? source.amounts : [this.columnOf(row, source)]
    return columns
      .map((column) => column && reader.amount(row, column))
      .reduce((sum, part) => {
        if (!sum || !part || 'unreadable' in sum) return sum ?? part
        return 'unreadable' in part ? part : { value: sum.value + part.value, mark: sum.mark + part.mark }
      })
  }

  /** Keeps a total or an average of a single column of bids, to check them by. */
  private takeSummary(row: Row, label: string): string {
    const { layout, tenders } = this.context
    const read =
      layout.rowsAre === 'bids' && layout.sources.length === 1 && this.amountOf(row, layout.sources[0])
    if (!read || 'unreadable' in read || read.value <= 0) return SUMMARY_ROW
    this.summaries.push({ row, label, value: read.value, draft: tenders.current })
    return ''
  }

  /** Says why, if the row is not one of bids at all. */
  private whyNoBids(row: Row, above: Row | undefined): string | undefined {
    const { reader, layout, tenders } = this.context
    const names = layout.sources.flatMap(({ bidder }) =>
      typeof bidder === 'string' ? [] : textAt(row, bidder.index) || [],
    )
    if (isFootnote(row)) return 'It is a footnote'
    const labels = tenders.labels(row)
    // "Total Hip Clinic" is a job.
    const isSummary = (label: string) =>
      isSummaryName(label) ||
      (labels.length < 2 && isSubtotalLabel(label) && !/^\S+ (?!for |of )\D+(?<!total|average)$/i.test(label))
    const summary = names.length === 1 ? names.find(isPlainSummary) : !names.length && labels.find(isSummary)
    if (summary) return this.takeSummary(row, summary)
    const priced = layout.sources.some(({ amounts }) =>
      amounts.some(({ index }) => /\d/.test(textAt(row, index))),
    )
    if (layout.rowsAre === 'tenders') {
      if (!tenders.keyed || labels.length) return undefined
      // In a spreadsheet, such a row at the end is the sum of each column.
      if (priced && (row.page !== undefined || row !== reader.table.rows.at(-1)))
        reader.reportLoss(row, 'It has amounts but names no tender, so it is left out.')
      return 'It names no tender'
    }
    if (tenders.keyed || (priced && names.length && !names[0].endsWith(':'))) return undefined
    const alone = filledCells(row).length === 1 && (!names.length || !above || row.number > above.number + 1)
    return tenders.takeTitle(row, readTitle([row]), alone) ? '' : undefined
  }

  read(row: Row, above: Row | undefined): void {
    const { reader, layout, tenders } = this.context
    const refusal = this.whyNoBids(row, above)
    if (refusal !== undefined) return refusal ? reader.skip(row, refusal) : undefined
    const draft = tenders.tenderOf(row)
    const hidden = reader.withdrawn(row)
    if (hidden) {
      draft.unpriced = (draft.unpriced ?? 0) + 1
      if (!reader.file.options.hidden) reader.file.report.warn('Hidden rows are left out.')
      return reader.skip(row, 'It is hidden')
    }
    this.context.stated.takeForTender(row, draft)
    const reasons = layout.sources.map((source) =>
      source.listed ? this.keepList(row, source, draft) : this.readSource(row, source, draft),
    )
    if (reasons.length && reasons.every((reason) => reason))
      reader.skip(row, reasons.length > 1 ? 'It holds no bid' : reasons[0])
  }

  /** A list is read last, and once, since the rows of its tender may each repeat it. */
  private keepList(row: Row, source: BidSource, draft: Draft): string {
    const text = textAt(row, source.amounts[0].index)
    if (saysNothing(text)) return 'It holds no bid'
    this.lists.set(draft, (this.lists.get(draft) ?? new Map()).set(text, { row, source }))
    return ''
  }

  /** The estimate often poses as a bidder. Says whether this is it. */
  private takeEstimate(row: Row, name: string, amount: number, draft: Draft): boolean {
    const { reader, layout, tenders } = this.context
    const key = estimateKey(name)
    if (key === 'estimate' && layout.estimate && draft.estimate && Math.abs(draft.estimate - amount) > 1) {
      reader.note(row, `${quoted(name)} differs from the estimate's own column, so it is kept as a bid.`)
      return false
    }
    if (!isSurelyEstimate(name))
      reader.file.report.note(`${quoted(name)} is read as the estimate, and not as a firm.`)
    tenders.setEstimate(draft, key, amount, row)
    draft.rankedEstimate ||= withRole(this.statuses, 'rank').some(({ index }) =>
      /[1-9]/.test(textAt(row, index)),
    )
    return true
  }

  /** In a row of several bids, a status is ours unless it is numbered like one of them. */
  private statusesOf({ bidder, amounts }: BidSource): Field[] {
    if (this.context.layout.sources.length === 1) return this.statuses
    return this.statuses.filter(({ place }) => (place ? place === amounts[0].place : bidder === OUR_NAME))
  }

  /** Footnote marks in a cell of their own. */
  private marksIn(row: Row): string {
    return this.context.layout.sources.length === 1 ? row.cells.filter(isOnlyMarks).join(' ') : ''
  }

  /** Answers with the reason why there is no bid, unless there is one or the reason has been reported. */
  private readSource(row: Row, source: BidSource, draft: Draft): string {
    const { reader, layout } = this.context
    const written = typeof source.bidder === 'string' ? source.bidder : textAt(row, source.bidder.index)
    // The estimate's label may stand in any column.
    const label = () => (layout.rowsAre === 'bids' && row.cells.map(String).find(isEstimateName)) || ''
    const { name, mark } = splitName(withoutVersion(written) || label())
    const read = this.amountOf(row, source)
    const who = name && name !== UNNAMED ? quoted(name) : 'a bidder'
    if (name && typeof source.bidder !== 'string' && !(read && 'value' in read && read.value > 0))
      draft.unpriced = (draft.unpriced ?? 0) + 1
    if (!read) return name ? `There is no bid from ${who}` : 'It holds no bid'
    if ('unreadable' in read || read.value < 0) {
      const cause = 'unreadable' in read ? read.unreadable : `${read.value} is below zero`
      reader.skip(row, `The bid of ${who} is left out: ${cause}`, source.amounts[0])
      if (/\d/.test(textAt(row, this.columnOf(row, source)?.index)))
        reader.reportLoss(row, `The bid of ${who} is left out: ${cause}.`)
      return ''
    }
    if (read.value < 0.005) return `The bid of ${who} is zero, which is no bid`
    const bidder = typeof source.bidder === 'string' ? undefined : source.bidder
    const struck = reader.withdrawn(row, this.columnOf(row, source), bidder)
    if (isEstimateName(name) && struck) return 'It is struck out'
    if (isEstimateName(name) && this.takeEstimate(row, name, read.value, draft)) return ''
    if (!name && layout.rowsAre !== 'tenders') return 'It has an amount but no bidder'

    const bid: DraftBid = { bidder: name || UNNAMED, amount: read.value, row: row.number }
    const marked = [mark, read.mark, this.marksIn(row)].some((sign) => marksNonResponsive(sign, reader, row))
    const statuses = this.statusesOf(source)
    if (marked || statusSaysNonResponsive(row, statuses)) bid.flag = 'non-responsive'
    correctByRemark(
      bid,
      [read.mark, ...statuses.map(({ index }) => textAt(row, index))],
      row,
      source.amounts[0],
      reader,
    )
    if (struck) {
      Object.assign(bid, { flag: 'non-responsive', struck: true })
      if (!reader.file.options.hidden)
        reader.warn(row, `The bid of ${who} is struck out, so it does not count.`)
    }
    this.context.stated.takeForBid(row, bid)
    if (this.numbers) bid.number = textAt(row, this.numbers.index)
    if (!restatesOurBid(draft, bid, source)) this.add(row, draft, bid)
    return ''
  }

  private add(row: Row, draft: Draft, bid: DraftBid): void {
    const { reader, layout } = this.context
    if (bid.bidder === UNNAMED) bid.bidder = `${UNNAMED} ${draft.bids.length + 1}`
    const bidders = this.seen.get(draft) ?? new Map<string, RowBid[]>()
    this.seen.set(draft, bidders)
    const rows = bidders.get(bid.bidder)
    this.count++
    if (!rows) {
      bidders.set(bid.bidder, [{ row, bid }])
      draft.bids.push(bid)
      return
    }
    const first = rows[0].bid
    if (layout.rowsAre === 'restated' || (bid.bidder === OUR_NAME && first.amount === bid.amount)) {
      first.flag ??= bid.flag
      if (first.amount !== bid.amount)
        reader.warn(row, `${quoted(bid.bidder)} has a second total, which is left out.`)
    } else if (rows.push({ row, bid }) === 2) this.repeats.push({ draft, rows })
  }

  finish(): void {
    settleRepeats(this.repeats, this.count, this.context.reader)
    for (const [draft, lists] of this.lists)
      for (const { row, source } of lists.values()) addListedBids(row, source, draft, this.context)
    if (this.context.layout.rowsAre === 'bids') dropSummariesAmongBids(this.context)
    checkSummaryRows(this.summaries, this.context)
  }
}
