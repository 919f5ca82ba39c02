import { InputError } from '../feedback/problem'

const MB = 1024 * 1024

export const FILE_LIMITS = {
  bytes: 100 * MB,
  unzippedBytes: 500 * MB,
  rows: 1_000_000,
  columns: 16_384,
  /** Empty ones between filled ones count, since they take memory too. */
  cells: 50_000_000,
  lineLength: 1_000_000,
  headings: 1000,
  tables: 20_000,
  pages: 2000,
} as const

const limitOf = (limit: number, things: string): InputError =>
  new InputError(`The file has more than the limit of ${limit.toLocaleString('en-US')} ${things}.`)

/** Call with the size on disk, before reading the file. */
export function checkFileSize(bytes: number): void {
  if (bytes > FILE_LIMITS.bytes) throw new InputError('The file is larger than the limit of 100 MB.')
}

export function checkUnzippedSize(bytes: number): void {
  if (bytes > FILE_LIMITS.unzippedBytes) {
    throw new InputError('The workbook is larger than the limit of 500 MB once unzipped.')
  }
}

/** The row of headings comes on top of the limit. */
export function checkRowCount(rows: number): void {
  if (rows > FILE_LIMITS.rows + 1) throw limitOf(FILE_LIMITS.rows, 'rows')
}

export function checkColumnCount(columns: number): void {
  if (columns > FILE_LIMITS.columns) throw limitOf(FILE_LIMITS.columns, 'columns')
}

export function checkCellCount(cells: number): void {
  if (cells > FILE_LIMITS.cells) throw limitOf(FILE_LIMITS.cells, 'cells')
}

export function checkLineLength(characters: number): void {
  if (characters > FILE_LIMITS.lineLength) throw limitOf(FILE_LIMITS.lineLength, 'characters in one line')
}

export function checkHeadingCount(headings: number): void {
  if (headings > FILE_LIMITS.headings) throw limitOf(FILE_LIMITS.headings, 'headings in one table')
}

export function checkPageCount(pages: number): void {
  if (pages > FILE_LIMITS.pages) throw limitOf(FILE_LIMITS.pages, 'pages')
}

export function checkTableCount(tables: number): void {
  if (tables > FILE_LIMITS.tables) throw limitOf(FILE_LIMITS.tables, 'tables in one sheet')
}
