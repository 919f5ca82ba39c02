import { InputError } from '../feedback/problem'
import { part, type Progress } from '../feedback/progress'
import { openFile, type SourceFile } from './files/open'
import { mappingFor, type ReadOptions } from './options'
import type { TablePreview } from './preview'
import { ImportReport, type SkippedRow } from './report'
import type { FileContext } from './tables/reading'

/** Makes tenders of a file's sheets: `readResults` or `readTenderList`. */
export type Interpreter<Item> = (
  file: FileContext,
  show: (table: TablePreview) => void,
  progress: Progress,
) => Item[]

export interface FileReading<Item> {
  tenders: Item[]
  skipped: SkippedRow[]
  notes: string[]
  /** One for each kind of table. */
  tables: TablePreview[]
  /** Why nothing was read: a refusal, or a `Question`. */
  stop?: InputError
}

const MOST_TABLES_SHOWN = 12
/** The share of the time that parsing takes. */
const PARSING = 0.7

export function readTableFile<Item>(
  source: SourceFile,
  interpret: Interpreter<Item>,
  options: ReadOptions,
  progress: Progress,
): FileReading<Item> {
  const tables: TablePreview[] = []
  const show = (table: TablePreview) => {
    if (tables.length < MOST_TABLES_SHOWN && !tables.some(({ signature }) => signature === table.signature))
      tables.push({ ...table, corrected: mappingFor(table.signature, options) })
  }
  try {
    const sheets = openFile(source, options.encoding, part(progress, 0, PARSING))
    const report = new ImportReport()
    const tenders = interpret(
      { fileName: source.name, sheets, options, report },
      show,
      part(progress, PARSING, 1),
    )
    const order = new Map(sheets.map(({ name }, at) => [name, at]))
    const skipped = report.skipped.sort(
      (a, b) => (order.get(a.sheet) ?? 0) - (order.get(b.sheet) ?? 0) || a.row - b.row,
    )
    return { tenders, skipped, notes: report.notes, tables }
  } catch (error) {
    if (error instanceof InputError) return { tenders: [], skipped: [], notes: [], tables, stop: error }
    throw error
  }
}
