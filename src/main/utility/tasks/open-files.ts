import { sum } from 'd3-array'
import { part, type Progress } from '../../../feedback/progress'
import { bytesAt } from '../../../files/read-files'
import type { PastTender } from '../../../history/past-tender'
import { openFile } from '../../../importing/files/open'
import { pastedSheets } from '../../../importing/files/pasted'
import type { Sheet } from '../../../importing/files/sheet'
import { checkFileSize } from '../../../importing/limits'
import type { ReadOptions } from '../../../importing/options'
import { readSheets, unopened, type FileReading } from '../../../importing/read-file'
import { readResults } from '../../../importing/results/read-results'
import type { SourceSheet } from '../../../importing/source-view'
import type { ListedTender } from '../../../importing/tender-list/add'
import { readTenderList } from '../../../importing/tender-list/read-list'
import type { Portfolio } from '../../../portfolio/schema'

/** A file and how to read it: with a portfolio as a list of tenders for it, and without as bid results. */
export interface ReadOrder {
  id: number
  name: string
  path: string
  pasted: boolean
  options: ReadOptions
  portfolio?: Portfolio
}

export type OpenFile = Omit<FileReading<PastTender>, 'source'> & { listed: ListedTender[] }

/** The bulky parts of a reading, which only the latest files keep. */
interface Cells {
  /** The options that decide how the file is split into cells. */
  splitBy: string
  sheets?: Sheet[]
  source: SourceSheet[]
  rows: number
}

/** Enough for an answer to reach a few hundred tabulations without opening them again. */
const ROWS_KEPT = 200_000
/** The share of a file's time that opening it takes. */
const OPENING = 0.7

async function sheetsOf({ name, path, pasted, options }: ReadOrder, progress: Progress): Promise<Sheet[]> {
  const bytes = bytesAt(path, checkFileSize)
  const copied = pasted && (options.separator ?? '\t') === '\t' ? pastedSheets(bytes) : undefined
  return copied ?? openFile({ name, bytes }, options, progress)
}

function interpret({ name, options, portfolio }: ReadOrder, sheets: Sheet[], progress: Progress) {
  if (!portfolio) return { ...readSheets(name, sheets, readResults, options, progress), listed: [] }
  const reading = readSheets(name, sheets, readTenderList(portfolio), options, progress)
  return { ...reading, tenders: [], listed: reading.tenders }
}

/** The files of the import that is under way, as they were last read. */
export class OpenFiles {
  private readonly files = new Map<number, OpenFile>()
  /** Oldest first. */
  private readonly cells = new Map<number, Cells>()

  get(id: number): OpenFile | undefined {
    return this.files.get(id)
  }

  /** `undefined` once it has made way for later files: the file must then be read again. */
  sourceOf(id: number): SourceSheet[] | undefined {
    return this.cells.get(id)?.source
  }

  async read(order: ReadOrder, progress: Progress): Promise<OpenFile> {
    const splitBy = JSON.stringify([order.options.encoding, order.options.separator])
    const kept = this.cells.get(order.id)
    this.release(order.id)
    let sheets = kept?.splitBy === splitBy ? kept.sheets : undefined
    let reading: OpenFile & Pick<Cells, 'source'>
    try {
      sheets ??= await sheetsOf(order, part(progress, 0, OPENING))
      reading = interpret(order, sheets, part(progress, OPENING, 1))
    } catch (error) {
      reading = { ...unopened<PastTender>(error), listed: [] }
    }
    const { source, ...file } = reading
    this.files.set(order.id, file)
    this.keep(order.id, splitBy, sheets, source)
    return file
  }

  release(id: number): void {
    this.files.delete(id)
    this.cells.delete(id)
  }

  private keep(id: number, splitBy: string, sheets: Sheet[] | undefined, source: SourceSheet[]): void {
    const size = sum(sheets ?? [], ({ rows }) => rows.length)
    const fits = size <= ROWS_KEPT / 2
    const rows = sum(source, (shown) => shown.rows.length) + (fits ? size : 0)
    let total = rows + sum(this.cells.values(), (other) => other.rows)
    for (const [oldest, cells] of this.cells) {
      if (total <= ROWS_KEPT) break
      this.cells.delete(oldest)
      total -= cells.rows
    }
    this.cells.set(id, { splitBy, sheets: fits ? sheets : undefined, source, rows })
  }
}
