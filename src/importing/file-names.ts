// Which of a folder's files are imported. A file that is picked by itself is read whatever its name.
import { InputError } from '../feedback/problem'

const MOST_FILES = 2000

export const TABLE_EXTENSIONS = 'csv tsv tab txt prn lst xlsx xlsm xls ods pdf html htm xml'.split(' ')
export const NO_TABLE_FILE = 'There is no CSV, Excel, ODS or PDF file here.'

export const isTableFile = (name: string): boolean =>
  TABLE_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`))

/** Hidden files, the lock files of open workbooks, and what Windows and macOS keep in folders. */
export const isSystemFile = (name: string): boolean =>
  /^(?:\.|~\$|__MACOSX$|thumbs\.db$|desktop\.ini$)/i.test(name)

let collator: Intl.Collator | undefined

/** Puts "tab 9" before "tab 10". */
export const byFileName = (a: { name: string }, b: { name: string }): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a.name, b.name)

export function checkFileCount(files: number): void {
  if (files > MOST_FILES) throw new InputError('There are more than the limit of 2,000 files in one import.')
}
