import { part, type Progress } from '../../feedback/progress'
import type { PastTender } from '../../history/past-tender'
import type { ReadOptions, Role } from '../options'
import { previewOf, type TablePreview } from '../preview'
import { Question } from '../question'
import { capitalised, placeOf, quoted } from '../report'
import { unitsOf, type FileContext } from '../tables/reading'
import { bestOf, withRole } from './field'
import { findLayouts, holdsBids } from './find-layouts'
import { joinDrafts } from './joining/join'
import { chooseReading } from './checking/choose-reading'
import { checkItemTotals } from './checking/item-totals'
import { checkPrintedPages } from './checking/printed-pages'
import { reconcile } from './checking/reconcile'
import { checkScale } from './checking/scale'
import type { LaidOut } from './layout'
import { draftsOf } from './table-drafts'
import { finishTenders } from './tenders'
import { parseAmount } from '../../notation/amounts'
import type { Row } from '../files/sheet'
import { soundsLikeFirm } from './bidder-names'

const LAYOUT_WORDS = {
  bids: 'A row for each bid',
  tenders: 'A row for each tender',
  lines: 'Line items, added up for each bidder',
  restated: 'Line items that each repeat the whole bid',
}

const MONEY_ROLES: Role[] = [
  'amount',
  'part',
  'bid-list',
  'named-bid',
  'our-bid',
  'unit-price',
  'line-amount',
  'estimate',
  'our-estimate',
]

const describesTenders = ({ fields, layout }: LaidOut): boolean =>
  layout.rowsAre !== 'lines' &&
  withRole(fields, 'id', 'name').length > 0 &&
  withRole(fields, 'date', 'estimate', 'our-estimate', 'client').length > 0

function preview(laidOut: LaidOut, options: ReadOptions): TablePreview {
  const { table, fields, layout } = laidOut
  const uses = fields.map((field): { role: Role; bidder?: string } => {
    const source = layout.sources.find(({ bidder, amounts, unitPrice }) =>
      [bidder, unitPrice, ...amounts].includes(field),
    )
    const lineRole = source?.unitPrice === field ? 'unit-price' : 'line-amount'
    if (source)
      return {
        role: layout.rowsAre === 'lines' && field.role === 'amount' ? lineRole : field.role,
        bidder: typeof source.bidder === 'string' ? source.bidder : undefined,
      }
    const several = ['status', 'item', 'part', 'percent'].includes(field.role) || field.given
    const priced =
      ['bidder', 'amount', 'named-bid', 'unit-price', 'line-amount'].includes(field.role) &&
      holdsBids(laidOut)
    return {
      role:
        several || (!priced && field.role !== 'named-bid' && field === bestOf(withRole(fields, field.role)))
          ? field.role
          : 'ignore',
    }
  })
  const units = unitsOf(table, options)
  const words = holdsBids(laidOut)
    ? LAYOUT_WORDS[layout.rowsAre]
    : describesTenders(laidOut)
      ? 'Details of tenders, without bids'
      : 'No bids found'
  return previewOf(
    table,
    table.turned ? `${words}, turned on its side` : words,
    uses.map((use, at) =>
      fields[at].content.kind === 'amount' && MONEY_ROLES.includes(use.role)
        ? { ...use, unit: units[at] }
        : use,
    ),
  )
}

function askForColumns(tables: LaidOut[]): Question {
  const { table } = tables.toSorted((a, b) => b.table.rows.length - a.table.rows.length)[0] ?? {}
  if (!table) return new Question('', 'No table of bids was found in the file.', [])
  const place = placeOf(table.sheet.name, table.top)
  if (!table.rows.length)
    return new Question(place, 'There are headings, but no rows of bids under them.', [])
  const columns = table.columns
    .filter(({ heading }) => heading)
    .slice(0, 12)
    .map(({ heading }) => quoted(heading))
  const among = columns.length ? `among ${columns.join(', ')}` : 'in a table without headings'
  return new Question(
    place,
    `The bidders and their bids were not found ${among}. Say which columns hold them.`,
    [],
  )
}

/** Firms' names beside sums of money. */
const looksLikeBids = (rows: Row[]): boolean =>
  rows
    .slice(0, 200)
    .filter(({ cells }) => cells.some((cell) => soundsLikeFirm(String(cell))))
    .filter(({ cells }) => cells.some((cell) => /\d[\d,.' ]{4}/.test(String(cell)) && parseAmount(cell)))
    .length > 1

/** Lists the sheets and tables that gave nothing, and warns of those that look like bids. */
function accountForTables(tables: LaidOut[], used: LaidOut[], { sheets, report }: FileContext): void {
  const usedSheets = new Set(used.map(({ table }) => table.sheet))
  for (const sheet of sheets.filter((one) => !usedSheets.has(one))) {
    if (sheet.itemTotals) {
      report.leaveUnused({ sheet: sheet.name, reason: 'It only itemises bids that another page lists whole' })
      continue
    }
    const isPivot = tables.some(({ table }) => table.sheet === sheet && table.pivot)
    const why = sheet.hidden ? 'it is hidden' : isPivot ? 'it is a pivot table' : 'no bids were found in it'
    report.skip(sheet.name, sheet.rows[0].number, `The whole sheet is left out: ${why}`)
    report.leaveUnused({ sheet: sheet.name, reason: capitalised(why) })
    if (!isPivot && looksLikeBids(sheet.rows))
      report.warn(`The sheet ${quoted(sheet.name)} looks like bids, but is left out: ${why}.`)
  }
  for (const { table } of tables.filter((one) => usedSheets.has(one.table.sheet) && !used.includes(one))) {
    for (const row of table.rows)
      report.skip(table.sheet.name, row.number, `No bids were found under the headings in row ${table.top}`)
    if (!table.pivot && looksLikeBids(table.rows))
      report.warn(
        `The table in ${placeOf(table.sheet.name, table.top)} looks like bids, but none could be read from it.`,
      )
  }
}

/** Reads bid results. The tables are handed to `show` first, so that the user sees them beside any question. */
export function readResults(
  file: FileContext,
  show: (table: TablePreview) => void,
  progress: Progress,
): PastTender[] {
  const { sheets, options, report } = file
  const layOut = (hidden: boolean) =>
    sheets
      .filter((sheet) => Boolean(sheet.hidden) === hidden && !sheet.itemTotals)
      .flatMap((sheet) => (progress(0), findLayouts(sheet, options)))
  const visible = layOut(false)
  const found = visible.some(holdsBids) ? visible : [...visible, ...layOut(true)]
  const choices = found.map((table) => chooseReading(table, file))
  const tables = choices.map((choice, at) => (choice instanceof Question ? found[at] : choice))
  // A pivot table of sums by bidder only restates the rows that it was made from.
  const isFlat = ({ table }: LaidOut) => table.pivot === 'flat'
  const hasRows = tables.some((table) => holdsBids(table) && !isFlat(table))
  const used = tables.filter(
    (table) => (holdsBids(table) || describesTenders(table)) && !(hasRows && isFlat(table)),
  )
  for (const table of new Set([...tables.filter(holdsBids), ...tables])) show(preview(table, options))
  if (!used.some(holdsBids)) throw askForColumns(tables)
  for (const choice of choices) if (choice instanceof Question) throw choice
  for (const { table } of used.filter(isFlat)) {
    const cause =
      'No tenders were found in this pivot table, so each amount may be a sum over several. If so, import the rows behind it.'
    report.doubt(placeOf(table.sheet.name, table.top), cause, [], 'Each row is one bid for a single tender')
  }

  const drafts = used.map((table, at) =>
    draftsOf(table, file, part(progress, at / used.length, (at + 1) / used.length)),
  )
  accountForTables(tables, used, file)
  const datesGiven = used.some(({ fields }) =>
    withRole(fields, 'date').some(({ content }) => content.kind !== 'empty'),
  )
  const joined = joinDrafts(drafts, file)
  reconcile(joined, report)
  checkItemTotals(joined, file)
  checkPrintedPages(joined, used, file)
  checkScale(joined, used.filter(holdsBids), report)
  const tenders = finishTenders(joined, file, datesGiven)
  if (tenders.length) return tenders
  const [first] = report.skipped
  throw new Question(
    first ? placeOf(first.sheet, first.row) : '',
    `No row of the file gives a bid. ${first ? `${first.reason}.` : ''}`.trim(),
    [],
  )
}
