import { OUR_NAME } from '../../history/past-tender'
import { equalIfRounded } from '../../history/same-price'
import { saysNothing } from '../../notation/amounts'
import { LONGEST_TEXT, textAt, type Row } from '../files/sheet'
import { quoted } from '../report'
import { placeIn } from '../tables/table'
import { bidsInCell, namesInCell, type ListedBid } from './bid-list'
import { UNNAMED, type BidSource } from './bid-source'
import { estimateKey, isEstimateName, nameKey, splitName } from './bidder-names'
import { CLAIMS } from './checking/claims'
import type { Draft, DraftBid } from './draft'
import { marksNonResponsive } from './footnotes'
import type { TableContext } from './table-context'

function entriesOf(
  row: Row,
  { bidder, amounts: [column] }: BidSource,
  { reader }: TableContext,
): ListedBid[] {
  const text = textAt(row, column.index)
  const entries = bidsInCell(text)
  if (text.length >= LONGEST_TEXT - 10)
    reader.file.report.doubt(
      placeIn(reader.table, row, column),
      'The cell is too long to be read whole, so bids may be missing.',
    )
  if (!entries.length && !saysNothing(text))
    reader.warn(row, `No amount was found in ${quoted(text)}.`, column)
  const written = typeof bidder === 'string' ? '' : textAt(row, bidder.index)
  if (!written || !entries.length || entries.some(({ name }) => name)) return entries
  const names = namesInCell(written, entries.length)
  if (!names)
    reader.warn(
      row,
      `There are ${entries.length} amounts, but not as many names, so the bids are left unnamed.`,
    )
  return entries.map((entry, at) => ({ ...entry, name: names?.[at] ?? '' }))
}

/** Adds the bids that one cell lists. The winner's, or ours, may have been read from a column of its own already. */
export function addListedBids(row: Row, source: BidSource, draft: Draft, context: TableContext): void {
  const { reader, tenders } = context
  const [column] = source.amounts
  const known = new Set(draft.bids)
  const isNamed = ({ bidder }: DraftBid) => bidder !== OUR_NAME && !bidder.startsWith(UNNAMED)
  for (const entry of entriesOf(row, source, context)) {
    const { name, mark } = splitName(entry.name)
    const read = reader.amount(row, column, entry.amount)
    if (!read || 'unreadable' in read || read.value <= 0) {
      reader.skip(row, `${quoted(entry.amount)} is no bid`, column)
      continue
    }
    if (isEstimateName(name)) {
      tenders.setEstimate(draft, estimateKey(name), read.value, row)
      continue
    }
    const flagged = [mark, read.mark].some((sign) => marksNonResponsive(sign, reader, row))
    const twin =
      [...known].find(({ bidder }) => nameKey(bidder) === nameKey(name)) ??
      [...known].find(({ amount }) => equalIfRounded(amount, read.value))
    const bid = twin ?? { bidder: `${UNNAMED} ${draft.bids.length + 1}`, amount: read.value, row: row.number }
    if (twin) {
      known.delete(twin)
      const differs = `${quoted(name)} is listed with ${read.value}, but its own column has ${twin.amount}.`
      const place = placeIn(reader.table, row, column)
      reader.file.report.compare(CLAIMS.winner, place, equalIfRounded(twin.amount, read.value) ? '' : differs)
      bid.amount = read.value
    } else draft.bids.push(bid)
    if (name && bid.bidder !== OUR_NAME && !isNamed(bid)) bid.bidder = name
    if (flagged) bid.flag = 'non-responsive'
  }
}
