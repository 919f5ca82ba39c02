import { part, type Progress } from '../../feedback/progress'
import type { PastTender } from '../../history/past-tender'
import type { ReadOptions, Role } from '../options'
import { previewOf, type TablePreview } from '../preview'
import { Question } from '../question'
import { placeOf, quoted } from '../report'
import { unitsOf, type FileContext } from '../tables/reading'
import { bestOf, withRole } from './field'
import { findLayouts, holdsBids } from './find-layouts'
import { joinDrafts } from './join'
import { draftsOf, type LaidOut } from './table-drafts'
import { finishTenders } from './tenders'

const LAYOUT_WORDS = {
  bids: 'A row for each bid',
  tenders: 'A row for each tender',
  lines: 'Line items, added up for each bidder',
  restated: 'Line items that each repeat the whole bid',
}

const MONEY_ROLES: Role[] = [
  'amount',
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
    const several = ['status', 'item'].includes(field.role) || field.given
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

/** Reads bid results. The tables are handed to `show` first, so that the user sees them beside any question. */
export function readResults(
  file: FileContext,
  show: (table: TablePreview) => void,
  progress: Progress,
): PastTender[] {
  const { sheets, options, report } = file
  const layOut = (hidden: boolean) =>
    sheets
      .filter((sheet) => Boolean(sheet.hidden) === hidden)
      .flatMap((sheet) => (progress(0), findLayouts(sheet, options)))
  const visible = layOut(false)
  const tables = visible.some(holdsBids) ? visible : [...visible, ...layOut(true)]
  const used = tables.filter((table) => holdsBids(table) || describesTenders(table))
  for (const table of new Set([...tables.filter(holdsBids), ...tables])) show(preview(table, options))
  if (!used.some(holdsBids)) throw askForColumns(tables)

  const drafts = used.map((table, at) =>
    draftsOf(table, file, part(progress, at / used.length, (at + 1) / used.length)),
  )
  const usedSheets = new Set(used.map(({ table }) => table.sheet))
  for (const sheet of sheets.filter((one) => !usedSheets.has(one))) {
    report.skip(
      sheet.name,
      sheet.rows[0].number,
      `The whole sheet is left out: ${sheet.hidden ? 'it is hidden' : 'no bids were found in it'}`,
    )
  }
  for (const { table } of tables.filter(
    (one) => usedSheets.has(one.table.sheet) && !holdsBids(one) && !describesTenders(one),
  )) {
    for (const row of table.rows)
      report.skip(table.sheet.name, row.number, `No bids were found under the headings in row ${table.top}`)
  }
  const datesGiven = used.some(({ fields }) =>
    withRole(fields, 'date').some(({ content }) => content.kind !== 'empty'),
  )
  const tenders = finishTenders(joinDrafts(drafts, report), file, datesGiven)
  if (tenders.length) return tenders
  const [first] = report.skipped
  throw new Question(
    first ? placeOf(first.sheet, first.row) : '',
    `No row of the file gives a bid. ${first ? `${first.reason}.` : ''}`.trim(),
    [],
  )
}
