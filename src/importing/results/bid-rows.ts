import { filledCells, textAt, type Row } from '../files/sheet'
import { Question } from '../question'
import { quoted } from '../report'
import type { ReadAmount } from '../tables/reading'
import { placeIn } from '../tables/table'
import { readTitle } from '../tables/title'
import { saysNothing } from '../../notation/amounts'
import { estimateKey, isEstimateName, isSubtotalLabel, isSummaryName, splitName } from './bidder-names'
import { calledOf, type Draft, type DraftBid } from './draft'
import { bestOf, withRole, type Field } from './field'
import { isFootnote, marksNonResponsive, statusSaysNonResponsive } from './non-responsive'
import { OUR_NAME } from '../../history/past-tender'
import { equalIfRounded } from '../../history/same-price'
import { UNNAMED, type BidSource } from './bid-source'
import type { TableContext } from './table-context'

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
  private readonly repeats: { row: Row; draft: Draft; bid: DraftBid; first: DraftBid }[] = []
  private readonly crowded = new Map<Draft, Map<string, DraftBid>>()
  private count = 0

  constructor(private readonly context: TableContext) {
    this.statuses = withRole(context.fields, 'status', 'result')
    this.numbers = bestOf(withRole(context.fields, 'bidder-number'))
  }

  private amountOf(row: Row, { amounts }: BidSource): ReadAmount {
    const column = amounts.find(({ index }) => !saysNothing(textAt(row, index)))
    return column && this.context.reader.amount(row, column)
  }

  /** Says why, if the row is not one of bids at all. */
  private whyNoBids(row: Row, above: Row | undefined): string | undefined {
    const { layout, tenders } = this.context
    const names = layout.sources.flatMap(({ bidder }) =>
      typeof bidder === 'string' ? [] : textAt(row, bidder.index) || [],
    )
    if (isFootnote(row)) return 'It is a footnote'
    const labels = tenders.labels(row)
    // "Total Hip Clinic" is a job.
    const isSummary = (label: string) =>
      isSummaryName(label) ||
      (labels.length < 2 && isSubtotalLabel(label) && !/^\S+ (?!for |of )\D+(?<!total|average)$/i.test(label))
    if (names.length === 1 ? isSummaryName(names[0]) : !names.length && labels.some(isSummary))
      return 'It is a total or an average'
    if (layout.rowsAre === 'tenders')
      return tenders.keyed && !labels.length ? 'It names no tender' : undefined

    const priced = layout.sources.some(({ amounts }) =>
      amounts.some(({ index }) => /\d/.test(textAt(row, index))),
    )
    if (tenders.keyed || (priced && names.length && !names[0].endsWith(':'))) return undefined
    const alone = filledCells(row).length === 1 && (!names.length || !above || row.number > above.number + 1)
    return tenders.takeTitle(row, readTitle([row]), alone) ? '' : undefined
  }

  read(row: Row, above: Row | undefined): void {
    const { reader, layout, tenders } = this.context
    const refusal = this.whyNoBids(row, above)
    if (refusal !== undefined) return refusal ? reader.skip(row, refusal) : undefined
    const draft = tenders.tenderOf(row)
    const reasons = layout.sources.map((source) => this.readSource(row, source, draft))
    if (reasons.length && reasons.every((reason) => reason))
      reader.skip(row, reasons.length > 1 ? 'It holds no bid' : reasons[0])
  }

  /** Answers with the reason why there is no bid, unless there is one or the reason has been reported. */
  private readSource(row: Row, source: BidSource, draft: Draft): string {
    const { reader, layout, tenders } = this.context
    const written = typeof source.bidder === 'string' ? source.bidder : textAt(row, source.bidder.index)
    // The estimate's label may stand in any column.
    const label = () => (layout.rowsAre === 'bids' && row.cells.map(String).find(isEstimateName)) || ''
    const { name, mark } = splitName(written || label())
    const read = this.amountOf(row, source)
    const who = name && name !== UNNAMED ? quoted(name) : 'a bidder'
    if (!read) return name ? `There is no bid from ${who}` : 'It holds no bid'
    if ('unreadable' in read || read.value < 0) {
      const cause = 'unreadable' in read ? read.unreadable : `${read.value} is below zero`
      reader.skip(row, `The bid of ${who} is left out: ${cause}`, source.amounts[0])
      return ''
    }
    if (read.value < 0.005) return `The bid of ${who} is zero, which is no bid`
    const estimateGiven =
      layout.estimate &&
      draft.estimate &&
      Math.abs(draft.estimate - read.value) > 1 &&
      estimateKey(name) === 'estimate'
    if (isEstimateName(name) && estimateGiven) {
      reader.note(row, `${who} differs from the estimate's own column, so it is kept as a bid.`)
    } else if (isEstimateName(name)) {
      tenders.setEstimate(draft, estimateKey(name), read.value, row)
      return ''
    }
    if (!name && layout.rowsAre !== 'tenders') return 'It has an amount but no bidder'

    const ownStatus = layout.sources.length === 1 || name === OUR_NAME
    const marked = [mark, read.mark].some((sign) => marksNonResponsive(sign, reader.table.sheet, row.number))
    const bid: DraftBid = { bidder: name || UNNAMED, amount: read.value, row: row.number }
    if (marked || (ownStatus && statusSaysNonResponsive(row, this.statuses))) bid.flag = 'non-responsive'
    if (this.numbers) bid.number = textAt(row, this.numbers.index)
    if (!restatesOurBid(draft, bid, source)) this.add(row, draft, bid)
    return ''
  }

  private earlierBid(draft: Draft, bidder: string): DraftBid | undefined {
    if (draft.bids.length < 30) return draft.bids.find((bid) => bid.bidder === bidder)
    const known = this.crowded.get(draft) ?? new Map(draft.bids.map((bid) => [bid.bidder, bid]))
    const last = draft.bids[draft.bids.length - 1]
    this.crowded.set(draft, known.set(last.bidder, known.get(last.bidder) ?? last))
    return known.get(bidder)
  }

  private add(row: Row, draft: Draft, bid: DraftBid): void {
    const { reader, layout } = this.context
    if (bid.bidder === UNNAMED) bid.bidder = `${UNNAMED} ${draft.bids.length + 1}`
    const first = this.earlierBid(draft, bid.bidder)
    this.count++
    if (!first) draft.bids.push(bid)
    else if (layout.rowsAre === 'restated' || (bid.bidder === OUR_NAME && first.amount === bid.amount))
      first.flag ??= bid.flag
    else this.repeats.push({ row, draft, bid, first })
    if (first && layout.rowsAre === 'restated' && first.amount !== bid.amount)
      reader.note(row, `${quoted(bid.bidder)} has a second total, which is left out.`)
  }

  /** A bidder that comes twice in a tender may have bid twice, or the rows may be parts of one bid. */
  finish(): void {
    const { reader } = this.context
    const { repeats: answer } = reader.file.options
    const differing = this.repeats.filter(({ bid, first }) => bid.amount !== first.amount)
    if (!answer && differing.length > this.count / 5) {
      const [{ row, bid, draft }] = differing
      throw new Question(
        placeIn(reader.table, row),
        `${quoted(bid.bidder)} has more than one amount for ${calledOf(draft)}. Are these parts of one bid, or separate bids? If they are bids for different tenders, say which column holds the tender's number.`,
        [
          { label: 'Parts of one bid: add them up', answer: { repeats: 'sum' } },
          { label: 'Separate bids: keep each', answer: { repeats: 'keep' } },
        ],
      )
    }
    for (const { row, draft, bid, first } of this.repeats) {
      if (answer === 'sum') first.amount += bid.amount
      else if (bid.amount === first.amount)
        reader.skip(row, `It repeats the bid of ${quoted(bid.bidder)} in row ${first.row}`)
      else {
        draft.bids.push(bid)
        if (!answer)
          reader.note(row, `${quoted(bid.bidder)} has a second bid for ${calledOf(draft)}. Both are kept.`)
      }
    }
  }
}
