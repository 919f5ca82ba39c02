import { InputError } from '../feedback/problem'
import { part, type Progress } from '../feedback/progress'
import { openFile, openSpreadsheet, type SourceFile } from './files/open'
import type { Sheet } from './files/sheet'
import { mappingFor, type ReadOptions } from './options'
import { layoutKeyOf, type TablePreview } from './preview'
import { Question } from './question'
import { ImportReport, quoted, type ReadingAccount, type SkippedRow } from './report'
import { sourceView, type SourceSheet } from './source-view'
import type { FileContext } from './tables/reading'
import { plainLetters } from './tables/wording'

/** Makes tenders of a file's sheets: `readResults` or `readTenderList`. */
export type Interpreter<Item> = (
  file: FileContext,
  show: (table: TablePreview) => void,
  progress: Progress,
) => Item[]

/** All but `tenders` is filled in as far as it is known even when the reading stops, so the user can correct it. */
export interface FileReading<Item> {
  tenders: Item[]
  skipped: SkippedRow[]
  notes: string[]
  account: ReadingAccount
  /** One for each kind of table. */
  tables: TablePreview[]
  source: SourceSheet[]
  /** What a text file was split at. */
  separator?: string
  /** Equal for files that are laid out alike, whoever bid, so that one answer can serve them all. */
  layoutKey: string
  /** Why nothing was read: a refusal, or a `Question`. */
  stop?: InputError
}

const MOST_TABLES_SHOWN = 12
const MOST_SHEETS_OFFERED = 20
/** The share of the time that parsing takes. */
const PARSING = 0.7

/** The sheets that the user named, or numbered from 1. A text file has just one, so a choice does not concern it. */
function chosenSheets(sheets: Sheet[], { sheet: wanted }: ReadOptions, report: ImportReport): Sheet[] {
  if (!wanted?.length || !sheets[0].name) return sheets
  const chosen = wanted.map((name) => {
    const found =
      sheets.find((sheet) => plainLetters(sheet.name) === plainLetters(name.trim())) ??
      sheets[Number(name) - 1]
    if (found) return found
    const offered = sheets.slice(0, MOST_SHEETS_OFFERED)
    throw new Question(
      '',
      `There is no sheet ${quoted(name)}. Which is meant?`,
      offered.map(({ name }) => ({ label: quoted(name), answer: { sheet: [name] } })),
    )
  })
  for (const { name } of sheets.filter((sheet) => !chosen.includes(sheet)))
    report.leaveUnused({ sheet: name, reason: 'You chose another sheet' })
  return sheets
    .filter((sheet) => chosen.includes(sheet))
    .map((sheet) => ({ ...sheet, hidden: false, itemTotals: undefined }))
}

function asStop(error: unknown): InputError {
  if (error instanceof InputError) return error
  throw error
}

/** Reads sheets that are open already, as when the user answers a question. */
export function readSheets<Item>(
  fileName: string,
  sheets: Sheet[],
  interpret: Interpreter<Item>,
  options: ReadOptions,
  progress: Progress,
): FileReading<Item> {
  const report = new ImportReport()
  const tables: TablePreview[] = []
  const show = (table: TablePreview) => {
    if (tables.length < MOST_TABLES_SHOWN && !tables.some(({ signature }) => signature === table.signature))
      tables.push({ ...table, corrected: mappingFor(table.signature, options) })
  }
  let tenders: Item[] = []
  let stop: InputError | undefined
  try {
    const chosen = chosenSheets(sheets, options, report)
    for (const note of chosen.flatMap(({ notes = [] }) => notes)) report.warn(note)
    for (const doubt of chosen.flatMap(({ doubts = [] }) => doubts)) report.doubt('', doubt)
    const read = interpret({ fileName, sheets: chosen, options, report }, show, progress)
    stop = options.doubts ? undefined : report.doubts[0]
    if (!stop) tenders = read
  } catch (error) {
    stop = asStop(error)
  }
  const order = new Map(sheets.map(({ name }, at) => [name, at]))
  const skipped = report.skipped.sort(
    (a, b) => (order.get(a.sheet) ?? 0) - (order.get(b.sheet) ?? 0) || a.row - b.row,
  )
  const { account, notes } = report
  return {
    tenders,
    skipped,
    notes,
    account: stop ? { ...account, verdict: 'needs-a-look' } : account,
    tables,
    source: sourceView(sheets, skipped, account.unused),
    separator: sheets[0].separator,
    layoutKey: layoutKeyOf(tables),
    stop,
  }
}

/** The reading of a file that could not be opened. */
export function unopened<Item>(error: unknown): FileReading<Item> {
  const account: ReadingAccount = { verdict: 'needs-a-look', checks: [], warnings: [], unused: [] }
  const stop = asStop(error)
  return { tenders: [], skipped: [], notes: [], account, tables: [], source: [], layoutKey: '', stop }
}

/** Reads a file of any format. */
export async function readAnyFile<Item>(
  source: SourceFile,
  interpret: Interpreter<Item>,
  options: ReadOptions,
  progress: Progress,
): Promise<FileReading<Item>> {
  try {
    const sheets = await openFile(source, options, part(progress, 0, PARSING))
    return readSheets(source.name, sheets, interpret, options, part(progress, PARSING, 1))
  } catch (error) {
    return unopened(error)
  }
}

/** Reads a file of any format but PDF, which is the only one that cannot be opened synchronously. */
export function readTableFile<Item>(
  source: SourceFile,
  interpret: Interpreter<Item>,
  options: ReadOptions,
  progress: Progress,
): FileReading<Item> {
  try {
    const sheets = openSpreadsheet(source, options, part(progress, 0, PARSING))
    return readSheets(source.name, sheets, interpret, options, part(progress, PARSING, 1))
  } catch (error) {
    return unopened(error)
  }
}
