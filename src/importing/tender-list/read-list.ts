import { namesIn } from '../../notation/names'
import { portfolioProblems } from '../../portfolio/check'
import { copyOf } from '../../portfolio/edits/new-tender'
import { LIMITS } from '../../portfolio/limits'
import { InputError } from '../../feedback/problem'
import type { Portfolio, Tender } from '../../portfolio/schema'
import { previewOf } from '../preview'
import { Question } from '../question'
import type { Interpreter } from '../read-file'
import { placeOf, quoted } from '../report'
import { isSummaryName } from '../results/bidder-names'
import { findTables } from '../tables/find'
import { plainTable } from '../tables/other-shapes'
import { SHIFTED, TableReader, type FileContext } from '../tables/reading'
import type { Table } from '../tables/table'
import { addListedTenders, canStartEarlier, crewNamed, type ListedTender } from './add'
import { ListRow, RowFault } from './list-row'
import { listFields, type ListField } from './roles'

type Identity = Pick<Partial<Tender>, 'id' | 'name' | 'bidDate' | 'estimate'>

/** Several rows may be needed for one tender, one for each of its crews. */
const MOST_ROWS = 20 * LIMITS.tenders

const tooMany = (): InputError =>
  new InputError(
    `A portfolio holds at most ${LIMITS.tenders.toLocaleString('en-US')} tenders, and this list would take it past that limit.`,
  )

function sameTender(a: Identity, b: Identity): boolean {
  if (a.id && a.id === b.id && a.name === b.name) return true
  // Two jobs may share a name and a size, if their numbers tell them apart.
  return (
    a.name === b.name &&
    a.bidDate === b.bidDate &&
    a.estimate === b.estimate &&
    (!a.id || !b.id || !!a.name) &&
    !(a.id && b.id && a.id !== b.id && !/^T\d+$/.test(b.id))
  )
}

/** Tries the tender alone in the portfolio, so that one bad row does not hold up the rest. */
function check(tender: ListedTender, portfolio: Portfolio): void {
  if (tender.work.some(({ from }) => from < 1) && !canStartEarlier(portfolio)) {
    throw new RowFault(`The work starts before the calendar does, on ${portfolio.calendar.start}`)
  }
  const trial = copyOf({ ...portfolio, tenders: [], committed: [], synergies: [] })
  addListedTenders(trial, [tender])
  const [problem] = portfolioProblems(trial)
  if (problem) throw new RowFault(`${problem.path.slice(2).join(' ') || problem.place}: ${problem.cause}`)
}

function readRow(cells: ListRow, listed: ListedTender[], portfolio: Portfolio): void {
  const [id, name, estimate] = [cells.text('id'), cells.text('name'), () => cells.number('estimate')]
  if ([id, name].some((label) => label && isSummaryName(label) && !cells.text('date')))
    throw new RowFault('It is a total or an average')
  const bidDate = cells.bidDate()
  const work = cells.work(bidDate)
  const last = listed.at(-1)
  const continued =
    last && ((id ?? name) ? id === last.given.id && (!name || name === last.given.name) : !estimate())
  if (continued && work[0]?.crew && !last.work.some(({ crew }) => crew === work[0].crew)) {
    check({ ...last, work }, portfolio)
    return void last.work.push(...work)
  }
  if (!estimate()) throw new RowFault('It has no estimate')
  const holders = namesIn(cells.text('plan-holders') ?? '')
  const details = {
    id,
    name,
    bidDate,
    client: cells.text('client'),
    workType: cells.text('work-type'),
    region: cells.text('region'),
    ceiling: cells.number('ceiling'),
    ownerEstimate: cells.number('owner-estimate') || undefined,
    planHolders: holders.length ? holders : undefined,
  }
  const tender = { given: copyOf({ ...details, estimate: estimate() ?? 0, ...cells.terms() }), work }
  if (portfolio.tenders.some((other) => sameTender(tender.given, other)))
    throw new RowFault('It is in the portfolio already')
  if (
    (id ?? name) &&
    listed.some(
      (other) => sameTender(tender.given, other.given) && other.given.estimate === tender.given.estimate,
    )
  )
    throw new RowFault('It repeats an earlier row')
  check(tender, portfolio)
  if (listed.push(tender) + portfolio.tenders.length > LIMITS.tenders) throw tooMany()
}

function noteChanges(listed: ListedTender[], portfolio: Portfolio, { report }: FileContext): void {
  const work = listed.flatMap((tender) => tender.work)
  for (const crew of new Set(work.flatMap(({ crew }) => crew ?? []))) {
    if (!crewNamed(portfolio.crews, crew))
      report.note(`The crew ${quoted(crew)} is new. Set its capacity and rates on the Firm screen.`)
  }
  if (portfolio.crews.length > 1 && work.some(({ crew, hours }) => hours && !crew))
    report.note('Hours without a crew go to the first crew.')
  if (work.some(({ from }) => from < 1)) report.note('The calendar will start earlier, to hold the work.')
  if (work.some(({ to }) => to > portfolio.calendar.periods))
    report.note('The calendar will be lengthened, to hold the work.')
  const ids = new Set(portfolio.tenders.map(({ id }) => id))
  for (const { id } of listed.map(({ given }) => given)) {
    if (id && ids.has(id)) report.note(`The number ${quoted(id)} is taken, so that tender gets a new one.`)
    if (id) ids.add(id)
  }
}

function readTable(
  table: Table,
  fields: ListField[],
  file: FileContext,
  take: (cells: ListRow) => void,
  portfolio: Portfolio,
): void {
  if (table.rows.length > MOST_ROWS) throw tooMany()
  const having = (...roles: string[]) => fields.filter(({ role }) => roles.includes(role))
  const reader = new TableReader(
    table,
    file,
    having('estimate', 'owner-estimate', 'hours', 'ceiling', 'loss-limit'),
    having('date', 'start', 'end'),
  )
  for (const row of table.rows) {
    try {
      if (reader.isShifted(row)) throw new RowFault(SHIFTED)
      const withdrawn = reader.withdrawn(row, ...having('id', 'name', 'estimate'))
      if (withdrawn) throw new RowFault(`It is ${withdrawn}`)
      take(new ListRow(row, fields, reader, portfolio))
    } catch (error) {
      if (!(error instanceof RowFault)) throw error
      reader.skip(row, error.message)
    }
  }
}

/** Reads a list of coming tenders, for adding to `portfolio`. */
export const readTenderList =
  (portfolio: Portfolio): Interpreter<ListedTender> =>
  (file, show, progress) => {
    const tables = file.sheets
      .flatMap((sheet) => {
        const found = sheet.hidden ? [] : findTables(sheet, file.options.headingRow)
        return found.length || sheet.hidden ? found : (plainTable(sheet, file.options.headingRow) ?? [])
      })
      .map((table) => ({
        table,
        fields: listFields(table, file.options, (name) => !!name && !!crewNamed(portfolio.crews, name)),
      }))
    const lists = tables.filter(({ fields }) => fields.some(({ role }) => role === 'estimate'))
    for (const list of new Set([...lists, ...tables])) {
      const layout = lists.includes(list) ? 'A row for each tender' : 'No estimates found'
      show(
        previewOf(
          list.table,
          layout,
          list.fields.map(({ role }) => ({ role })),
        ),
      )
    }
    if (!lists.length) {
      const place = tables[0] ? placeOf(tables[0].table.sheet.name, tables[0].table.top) : ''
      throw new Question(place, 'No column of cost estimates was found. Say which column holds them.', [])
    }

    if (!lists.some(({ table }) => table.rows.length))
      throw new InputError('There are headings, but no tenders under them.')

    const listed: ListedTender[] = []
    for (const { table, fields } of lists) {
      readTable(
        table,
        fields,
        file,
        (cells) => (
          progress(Math.min(1, listed.length / table.rows.length)),
          readRow(cells, listed, portfolio)
        ),
        portfolio,
      )
    }
    for (const sheet of file.sheets.filter((one) => !lists.some(({ table }) => table.sheet === one))) {
      file.report.skip(
        sheet.name,
        sheet.rows[0].number,
        `The whole sheet is left out: ${sheet.hidden ? 'it is hidden' : 'no estimates were found in it'}`,
      )
    }
    if (lists.some(({ fields }) => fields.some(({ role, standsIn }) => role === 'estimate' && standsIn)))
      file.report.note(
        'The owner’s estimate stands in for your own cost estimate. Replace it before you bid.',
      )
    noteChanges(listed, portfolio, file)
    return listed
  }
