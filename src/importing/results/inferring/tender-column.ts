import { extent, greatest, pairs } from 'd3-array'
import { textAt, type Row } from '../../files/sheet'
import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { withRole, type Field } from '../field'
import {
  filledWith,
  groupedBy,
  holdsCodes,
  infer,
  isItemised,
  keysOf,
  roughAmount,
  rowsWith,
  share,
  unexplained,
  valuesIn,
} from './sample'

/** Known headings that usually only describe a tender, but may be all that tells one from the next. */
const STAND_INS = /^(?:call(?: ?(?:order|no\.?|number|#))?|location|route|county)$/i

/** A few rows of a real file break any rule. */
const NEARLY_ALL = 0.9

interface Trial {
  rows: Row[]
  fields: Field[]
  bidder: Field
  column: Field
  /** The rows, as the column would divide them into tenders. */
  tenders: Row[][]
}

/** The bids of classes of bidder, such as local firms and others, would overlap. Those of two jobs mostly do not. */
function differInSize(tenders: Row[][], amount: Field | undefined): boolean {
  const ranges = tenders.map((bids) => extent(bids, (row) => amount && roughAmount(row, amount)))
  return share(pairs(ranges), ([[low = 0, high = 0], [from = 0, to = 0]]) => high < from || to < low) >= 0.5
}

function dividesBids({ rows, fields, bidder, column, tenders }: Trial): boolean {
  const [date, estimate] = [filledWith(fields, 'date'), filledWith(fields, 'estimate')]
  const coded = holdsCodes(rows, column)
  const isTender = (bids: Row[]) =>
    valuesIn(bids, bidder).size === bids.length && (!estimate || valuesIn(bids, estimate).size <= 1)
  if (share(tenders, isTender) < (coded ? NEARLY_ALL : 1)) return false
  const estimates = estimate ? keysOf(rows, [estimate]) : []
  const estimateOf = new Map(rows.map((row, at) => [row, estimates[at]]))
  const cutsTender = ([[a], [b]]: [Row[], Row[]]) =>
    estimateOf.get(a) && estimateOf.get(a) === estimateOf.get(b)
  if (share(pairs(tenders), cutsTender) > 0.5) return false

  const runs = keysOf(rows, [column, date]).filter((key, at, keys) => key !== keys[at - 1]).length
  const inRuns = tenders.length >= runs * NEARLY_ALL
  if (estimate && valuesIn(rows, estimate).size > 1) return coded || inRuns
  // A bidder's own town or licence number would be the same wherever the bidder appears.
  const movesBidders = groupedBy(rows, [bidder, column]).length > valuesIn(rows, bidder).size
  const leads = column.index < bidder.index && tenders.length <= rows.length * 0.7
  const numbered = coded && (leads || column.content.kind === 'text')
  return (
    inRuns && (movesBidders || numbered || (leads && differInSize(tenders, filledWith(fields, 'amount'))))
  )
}

/** Sections divide line items too, but every bidder prices the main one, and their codes are short. */
function dividesLines({ rows, fields, bidder, column, tenders }: Trial): boolean {
  const hasLines = (lines: Row[]) => lines.length > valuesIn(lines, bidder).size
  if (!holdsCodes(rows, column)) return false
  if (wordingOf(column.heading).has('tender', 'project')) return true
  if (share(tenders, hasLines) < 0.5) return false
  const bidders = valuesIn(rows, bidder).size
  const items = [bidder, ...withRole(fields, 'item').slice(0, 1)]
  const itemsRecur = groupedBy(rows, [...items, column]).length > groupedBy(rows, items).length
  return (
    tenders.every((lines) => valuesIn(lines, bidder).size < bidders) ||
    (itemsRecur && share([...valuesIn(rows, column)], (code) => code.length >= 6) >= NEARLY_ALL)
  )
}

/** Finds the column that tells tenders apart, in a table with a bidder in each row and no heading for it. */
export function inferTenderColumn(table: Table, fields: Field[], bidder: Field): void {
  const rows = rowsWith(table, bidder)
  const date = filledWith(fields, 'date')
  // Names such as "Resurfacing" may be shared by several tenders of one day.
  const name = filledWith(fields, 'name')
  const keys = [name, date, filledWith(fields, 'lot')]
  const named = groupedBy(rows, keys).length
  // A code wins where it parts what one name joins, or where the estimates bear out that it joins two spellings.
  const beatsName = ({ column, tenders }: Trial) =>
    holdsCodes(rows, column) &&
    (groupedBy(rows, [...keys, column]).length > named ||
      (tenders.length < named && filledWith(fields, 'estimate')))
  const divides = isItemised(fields) ? dividesLines : dividesBids
  const standIns = withRole(fields, 'ignore', 'status', 'region').filter(
    ({ heading, given }) => !given && STAND_INS.test(heading),
  )
  const trials = [...unexplained(fields), ...standIns]
    .filter(
      (column) =>
        rows.length &&
        textAt(rows[0], column.index) &&
        valuesIn(rows, column).size > 1 &&
        !wordingOf(column.heading).has('section', 'alternate', 'bidder', 'estimate', 'amount', 'price') &&
        (column.content.kind === 'text' || holdsCodes(rows, column)),
    )
    .map((column) => ({ rows, fields, bidder, column, tenders: groupedBy(rows, [column, date]) }))
    .filter(({ tenders }) => tenders.some((bids) => valuesIn(bids, bidder).size > 1))
    .filter((trial) => !name || beatsName(trial))
    .filter(divides)
  // The finest division wins; among equals, a code comes before a bare number, and that before a name.
  const merit = ({ column, tenders }: Trial) =>
    tenders.length + (column.content.kind === 'text' ? (holdsCodes(rows, column) ? 0.5 : 0) : 0.25)
  const best = greatest(trials, merit)?.column
  if (best) infer(best, holdsCodes(rows, best) ? 'id' : 'name')
}

/** With a row for each tender, codes in the first column are their numbers, and not a firm's bids. */
export function inferRowNumbers(table: Table, fields: Field[]): void {
  const [first, second] = fields.filter(({ content }) => content.kind !== 'empty')
  if (!second || !unexplained(fields).includes(first) || !first.heading) return
  const rows = rowsWith(table, first)
  const alike = new Set([...valuesIn(rows, first)].map(({ length }) => length)).size === 1
  const setApart = first.content.kind === 'text' || (second.role === 'date' && alike)
  if (setApart && holdsCodes(rows, first) && valuesIn(rows, first).size === rows.length) infer(first, 'id')
}
