// The rows and columns of a printed page are only inferred. So what would be a note on a workbook is a question here.
import { extent } from 'd3-array'
import { parseAmount } from '../../../notation/amounts'
import type { Row, Sheet } from '../../files/sheet'
import { placeOf, quoted } from '../../report'
import type { FileContext } from '../../tables/reading'
import { UNNAMED } from '../bid-source'
import { isPlainSummary, isSubtotalLabel } from '../bidder-names'
import type { Draft } from '../draft'
import type { LaidOut } from '../layout'

/** An amount within this factor of the bids could be one. */
const LIKE_A_BID = 2

const AMOUNTS_IN_TEXT = /\d{1,3}(?:[,.]\d{3})+[,.]\d\d\b/g

const isPrinted = ({ rows }: Sheet): boolean => rows[0].page !== undefined

const isSummary = ({ cells }: Row): boolean =>
  cells.some((cell) => isPlainSummary(String(cell)) || isSubtotalLabel(String(cell)))

/** A row that was passed over must hold no amount that could be a bid and was not read elsewhere. */
function checkSkippedRows(drafts: Draft[], used: Sheet[], { sheets, report }: FileContext): void {
  const amounts = drafts.flatMap(({ bids }) => bids.map(({ amount }) => amount))
  const read = new Set([...amounts, ...drafts.flatMap(({ estimate }) => estimate ?? [])].map(Math.round))
  const [low = 0, high = 0] = extent(amounts)
  const couldBeBid = (text: string) => {
    const { point, comma } = (/\p{Sc}|\d[,.' ]\d{3}/u.test(text) && parseAmount(text)) || {}
    const value = point || comma || 0
    return value > low / LIKE_A_BID && value < high * LIKE_A_BID && !read.has(Math.round(value))
  }
  const skipped = new Set(report.skipped.map(({ sheet, row }) => `${sheet} ${row}`))
  for (const sheet of sheets.filter(({ itemTotals }) => !itemTotals)) {
    const isUnread = (row: Row) => !used.includes(sheet) || skipped.has(`${sheet.name} ${row.number}`)
    for (const row of sheet.rows.filter(isUnread)) {
      const cells = row.cells.map(String)
      const amount = cells.find((cell) => couldBeBid(cell) || cell.match(AMOUNTS_IN_TEXT)?.some(couldBeBid))
      if (amount && !isSummary(row) && !cells.some((cell) => cell.endsWith(':')))
        return report.doubt(
          placeOf(sheet.name, row.number),
          `${quoted(amount)} may be a bid, but it was not read as one.`,
        )
    }
  }
}

export function checkPrintedPages(drafts: Draft[], used: LaidOut[], file: FileContext): void {
  if (!isPrinted(file.sheets[0])) return
  const { table } = used.find((one) => one.table.turned) ?? {}
  if (table)
    file.report.doubt(
      placeOf(table.sheet.name, table.top),
      'This table gives bids only if it is turned on its side.',
    )
  for (const { bids, sheet, field } of drafts) {
    const unnamed = field !== 'partial' && bids.find(({ bidder }) => bidder.startsWith(UNNAMED))
    if (unnamed)
      file.report.doubt(placeOf(sheet, unnamed.row), `No bidder's name was found for ${unnamed.amount}.`)
  }
  checkSkippedRows(
    drafts,
    used.map(({ table }) => table.sheet),
    file,
  )
}
