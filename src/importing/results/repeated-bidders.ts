// A bidder that comes twice in one tender may have bid twice, or its rows may be versions or parts of one bid.
import { greatest, sum } from 'd3-array'
import type { Row } from '../files/sheet'
import { Question } from '../question'
import { quoted } from '../report'
import type { TableReader } from '../tables/reading'
import { isVersionLabel, versionOf, withoutVersion } from '../tables/scope'
import { placeIn } from '../tables/table'
import { CLAIMS } from './checking/claims'
import { calledOf, type Draft, type DraftBid } from './draft'
import { ALTERNATE_ITEM } from './line-kinds'
import { agrees } from './line-sums'

export interface RowBid {
  row: Row
  bid: DraftBid
}

/** One bidder's rows in one tender. The first one's bid is in the draft already. */
export interface Repeat {
  draft: Draft
  rows: RowBid[]
}

/** Up to this share of a table's bids, second amounts are slips or second bids, and not the table's way of listing. */
const RARE = 0.2

const versionIn = ({ row, bid }: RowBid): number =>
  bid.struck
    ? -Infinity
    : versionOf(
        row.cells.map(String).find((text) => isVersionLabel(text) || withoutVersion(text) !== text) ?? '',
      )

const isAlternate = ({ row }: RowBid): boolean =>
  row.cells.some((cell) => cell !== '' && ALTERNATE_ITEM.test(String(cell)))

/** Leaves out the rows whose place in the bid the table itself explains, and says why. */
function unexplained(rows: RowBid[], reader: TableReader): RowBid[] {
  const { options, report } = reader.file
  const keep = (kept: RowBid[], reason: string) => {
    for (const { row } of rows.filter((one) => !kept.includes(one))) reader.skip(row, reason)
    rows = kept
  }
  const newest = versionIn(greatest(rows, versionIn) ?? rows[0])
  keep(
    rows.filter((one) => versionIn(one) === newest),
    'Another row corrects it',
  )

  const all = sum(rows, ({ bid }) => bid.amount)
  const total = rows.length > 2 && rows.find(({ bid }) => agrees(bid.amount, all - bid.amount, rows.length))
  if (total && total.row.cells.some((cell) => /tota|sum|gesamt/i.test(String(cell)))) {
    report.check(CLAIMS.parts, '', '')
    keep([total], 'It is a part of the bidder’s total')
  }
  const base = rows.filter((one) => !isAlternate(one))
  if (base.length && base.length < rows.length) {
    const [{ bid }] = base
    const extra = sum(rows.filter(isAlternate), (one) => one.bid.amount)
    bid.alternates = { without: bid.amount, with: bid.amount + extra }
    if (options.alternates === 'include') bid.amount += extra
    keep(base, options.alternates === 'include' ? 'It is added to the base bid' : 'It is an alternate')
  }
  return rows
}

function ask({ draft, rows: [, { row, bid }] }: Repeat, reader: TableReader): Question {
  return new Question(
    placeIn(reader.table, row),
    `${quoted(bid.bidder)} has more than one amount for ${calledOf(draft)}. Are these parts of one bid, or separate bids? If they are bids for different tenders, say which column holds the tender's number.`,
    [
      { label: 'Parts of one bid: add them up', answer: { repeats: 'sum' } },
      { label: 'Separate bids: keep each', answer: { repeats: 'keep' } },
      { label: 'Versions of one bid: the last counts', answer: { repeats: 'last' } },
      { label: 'Versions of one bid: the first counts', answer: { repeats: 'first' } },
    ],
  )
}

/** `count` is the number of amounts in the whole table. */
export function settleRepeats(repeats: Repeat[], count: number, reader: TableReader): void {
  const answer = reader.file.options.repeats
  const open = repeats.map(({ draft, rows }) => ({
    draft,
    first: rows[0].bid,
    rows: unexplained(rows, reader),
  }))
  const differing = ({ rows }: Repeat) => rows.filter(({ bid }) => bid.amount !== rows[0].bid.amount).length
  const asked = open.find(differing)
  if (!answer && asked && sum(open, differing) > count * RARE) throw ask(asked, reader)

  for (const { draft, first, rows } of open) {
    const [{ bid: kept }, ...others] = answer === 'last' ? rows.toReversed() : rows
    draft.bids[draft.bids.indexOf(first)] = kept
    for (const { row, bid } of others) {
      if (answer === 'sum') kept.amount += bid.amount
      else if (bid.amount === kept.amount) {
        kept.flag ??= bid.flag
        reader.skip(row, `It repeats the bid of ${quoted(bid.bidder)} in row ${kept.row}`)
      } else if (answer === 'first' || answer === 'last') reader.skip(row, `Row ${kept.row} counts instead`)
      else {
        draft.bids.push(bid)
        if (!answer)
          reader.warn(row, `${quoted(bid.bidder)} has a second bid for ${calledOf(draft)}. Both are kept.`)
      }
    }
  }
}
