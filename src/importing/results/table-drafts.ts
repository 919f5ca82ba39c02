import type { Progress } from '../../feedback/progress'
import { OUR_NAME } from '../../history/past-tender'
import { filledCells, type Row } from '../files/sheet'
import { AMOUNT_UNITS, RESULT_ROLES } from '../options'
import { quoted } from '../report'
import { SHIFTED, TableReader, unitsOf, type FileContext } from '../tables/reading'
import { readLabels } from '../tables/labels'
import { isValue } from '../tables/table'
import { labelsOfTable, readTitle } from '../tables/title'
import { wordingOf } from '../tables/wording'
import { BidRows } from './bid-rows'
import { fillGaps, type Details, type Draft } from './draft'
import { withRole, type Field } from './field'
import type { LaidOut, Layout } from './layout'
import { LineRows } from './line-rows'
import { UNNAMED } from './bid-source'
import type { TableContext } from './table-context'
import { detailsOf, TenderRows } from './tender-rows'
import { StatedFigures } from './checking/stated-figures'
import { accountForColumns } from './checking/unused-columns'
import { flagBidsNamedInNotes } from './footnotes'
import { isAbsurd } from '../../history/absurd-ratio'
import { CLAIMS } from './checking/claims'

const PAGE_MARK = /^\W*(?:(?:page|seite|p[aá]gina) \d+(?: (?:of|von|sur|de|van) \d+)?|continued.*)\W*$/i

const isPageMark = (row: Row): boolean =>
  PAGE_MARK.test(String(row.cells.find(Boolean))) && filledCells(row).length === 1

function noteChoices({ reader, fields, layout }: TableContext): void {
  const { report } = reader.file
  const headings = (some: Field[]) => some.map(({ heading }) => quoted(heading)).join(', ')
  if (layout.outOfScale.length)
    report.note(`Not read as bids, being far from the other amounts in size: ${headings(layout.outOfScale)}.`)
  if (
    layout.sources.some(
      ({ bidder, listed }) => !listed && typeof bidder === 'string' && bidder.startsWith(UNNAMED),
    ) &&
    layout.rowsAre !== 'lines'
  ) {
    report.note(`Bids whose bidder has no column are listed as "${UNNAMED}".`)
  }
  for (const { heading, letter, role } of fields.filter(({ inferred }) => inferred)) {
    report.note(
      `Going by its values, column ${heading ? quoted(heading) : letter} is read as: ${RESULT_ROLES[role]}.`,
    )
  }
  const guessed = layout.sources
    .flatMap(({ amounts }) => amounts)
    .filter(({ role, given }) => role === 'named-bid' && !given)
  if (guessed.length)
    report.note(`These headings are taken as bidders' names: ${headings(guessed.slice(0, 20))}.`)
  const used = layout.sources[0]?.amounts ?? []
  const others = fields.filter(
    (field) =>
      !layout.sources.some(({ amounts }) => amounts.includes(field)) &&
      field.content.kind === 'amount' &&
      (field.role === 'amount' ||
        (field.role === 'named-bid' && field.content.typical > (used[0]?.content.typical ?? 0) / 2) ||
        wordingOf(field.heading).has('alternate')),
  )
  if (layout.sources[0]?.added) report.note(`Each bid is the sum of ${headings(used)}.`)
  if (layout.rowsAre === 'bids' && others.length && used.some(({ given }) => !given)) {
    report.note(`The bids are taken from ${headings(used)}, not from ${headings(others)}.`)
  }
}

/** What the title says goes for all the table's tenders, but its number, name and estimate only for a single one. */
function applyTitle(drafts: Draft[], details: Details): void {
  const { date, client, workType, region, id } = details
  for (const draft of drafts) {
    if (id && draft.id?.startsWith('lot ')) draft.id = `${id} ${draft.id}`
    const { estimate, ourEstimate, summedEstimates = {} } = draft
    fillGaps(
      draft,
      drafts.length === 1 || (draft === drafts[0] && !draft.id && !draft.name && !draft.title)
        ? details
        : { date, client, workType, region },
    )
    if (summedEstimates.estimate) draft.estimate = estimate
    if (summedEstimates.ourEstimate) draft.ourEstimate = ourEstimate
  }
}

/** An estimate in the title may be written out in full, or in the unit of the bids under it. Its size tells which. */
function inUnitOfBids(details: Details, first: Draft | undefined, { reader, layout }: TableContext): Details {
  const column = layout.sources[0]?.amounts[0]
  if (!details.estimate || !first || !column) return details
  const scaled = details.estimate * AMOUNT_UNITS[unitsOf(reader.table, reader.file.options)[column.index]]
  return isAbsurd(first.bids[0].amount, scaled) ? details : { ...details, estimate: scaled }
}

/** Our bid, the winner's and the runner-up's say nothing of how many others bid. */
const listsOnlyTheLowest = ({ sources }: Layout): boolean =>
  sources.length > 0 &&
  sources.every(
    ({ bidder, amounts: [amount] }) =>
      bidder === OUR_NAME ||
      amount?.place === 0 ||
      /\b(?:second|2nd|runner|next)/i.test(amount?.heading ?? ''),
  )

function usedFields({ fields, layout, tenders, stated }: TableContext): Set<Field> {
  const sources = layout.sources.flatMap(({ bidder, amounts, unitPrice }) => [bidder, ...amounts, unitPrice])
  const described = withRole(fields, 'status', 'item', 'quantity', 'bidder-number')
  const used = [...sources, ...Object.values(tenders.columns), layout.estimate, layout.ourEstimate]
  return new Set([...used.filter((field) => typeof field === 'object'), ...described, ...stated.fields])
}

/** Reads one table. One without bids may still give tenders' dates and estimates. */
export function draftsOf({ table, fields, layout }: LaidOut, file: FileContext, progress: Progress): Draft[] {
  const amounts = withRole(
    fields,
    'amount',
    'part',
    'named-bid',
    'our-bid',
    'unit-price',
    'line-amount',
    'estimate',
    'our-estimate',
    'quantity',
  )
  const reader = new TableReader(table, file, amounts, withRole(fields, 'date'))
  const tenders = new TenderRows(reader, fields, layout)
  const context = { reader, fields, layout, tenders, stated: new StatedFigures(reader, fields, layout) }
  const across =
    layout.sources.length > 1
      ? layout.sources.flatMap(({ amounts, unitPrice }) =>
          [...amounts, unitPrice ?? amounts[0]].map(({ index }) => index),
        )
      : []
  const title = readTitle(table.title, table.turned ? Infinity : Math.min(...across))
  const rows =
    layout.rowsAre === 'lines'
      ? new LineRows(context, String(title.facts.bidder?.value ?? ''))
      : new BidRows(context)

  table.rows.forEach((row, at) => {
    if (at % 2048 === 0) progress(at / table.rows.length)
    if (isPageMark(row)) return reader.skip(row, 'It marks a page')
    if (!reader.isShifted(row)) return rows.read(row, table.rows[at - 1])
    reader.skip(row, SHIFTED)
    if (rows instanceof LineRows) rows.spoil(row)
  })
  rows.finish()
  flagBidsNamedInNotes(tenders.drafts, reader)
  tenders.checkEstimates()
  for (let left = table.provenGroups ?? 0; left > 0; left--) file.report.check(CLAIMS.summaryRow, '', '')
  noteChoices(context)
  accountForColumns({ table, fields, layout }, usedFields(context), file.report)
  for (const row of table.title) {
    const unread = filledCells(row).length > 1 && row.cells.some(isValue) && !readLabels(row).facts.length
    if (unread) file.report.skip(table.sheet.name, row.number, 'It stands above the headings')
  }
  // A date in the title, such as that of an export, is not asked about where the tenders have their own.
  if (tenders.columns.date) delete title.facts.date
  const drafts = tenders.drafts
  if (listsOnlyTheLowest(layout)) for (const draft of drafts) draft.field ??= 'partial'
  const labels = labelsOfTable(table)
  const numbered = layout.sources.every(({ amounts }) => amounts[0]?.place) && layout.rowsAre === 'tenders'
  const room = numbered ? layout.sources.length : undefined
  for (const draft of drafts) Object.assign(draft, { labels, room })
  if (title.facts.bidder && drafts.length === 1) drafts[0].ofOneBidder = true
  const withBids = drafts.filter(({ bids }) => bids.length)
  applyTitle(
    withBids.length ? withBids : drafts,
    inUnitOfBids(detailsOf(title, reader), withBids[0], context),
  )
  return drafts
}
