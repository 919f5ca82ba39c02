import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { checkFileSize } from '../limits'
import { readDelimited } from './delimited'
import { decodeText } from './encoding'
import { readHtml } from './html'
import { isOds, readOds } from './ods'
import { isFixedWidth, readFixedWidth } from './printed/fixed-width'
import { readPdf } from './printed/pdf'
import type { Sheet } from './sheet'
import { readXls } from './xls'
import { readXlsx } from './xlsx'
import { readXmlWorkbook } from './xml-workbook'
import { openZip } from './zip'

export interface SourceFile {
  /** Without its folder. */
  name: string
  bytes: Uint8Array
}

/** What the user has said of a text file. */
interface TextOptions {
  encoding?: string
  separator?: string
}

function sheetsOf(bytes: Uint8Array, { encoding, separator }: TextOptions, progress: Progress): Sheet[] {
  const start = String.fromCharCode(...bytes.subarray(0, 8))
  if (start.startsWith('PK\x03\x04')) {
    const parts = openZip(bytes)
    return isOds(parts) ? readOds(parts, progress) : readXlsx(parts, progress)
  }
  if (
    start.startsWith('\xd0\xcf\x11\xe0') ||
    (bytes[0] === 9 && [0, 2, 4, 8].includes(bytes[1]) && bytes[2])
  ) {
    return readXls(bytes)
  }
  const text = decodeText(bytes, encoding)
  const opening = text.slice(0, 5000).trimStart()
  if (separator ? separator === 'fixed' : !opening.startsWith('<') && isFixedWidth(text))
    return readFixedWidth(text)
  if (!opening.startsWith('<')) return [readDelimited(text, progress, separator)]
  if (/<(?:\w+:)?Workbook\b/.test(opening)) return readXmlWorkbook(text.trimStart())
  return [/<table\b/i.test(text) ? readHtml(text) : readDelimited(text, progress, separator)]
}

/** Opens any format but PDF. The content decides which, since exports often carry the wrong extension. */
export function openSpreadsheet({ bytes }: SourceFile, options: TextOptions, progress: Progress): Sheet[] {
  checkFileSize(bytes.length)
  const sheets = sheetsOf(bytes, options, progress).filter(({ rows }) => rows.length)
  if (!sheets.length) throw new InputError('The file is empty.')
  return sheets
}

/** A mail or web server may have put a few lines before the mark. */
const isPdf = (bytes: Uint8Array): boolean =>
  /^(?!PK)(?:[^]*[\r\n>])?\W*%PDF-/.test(String.fromCharCode(...bytes.subarray(0, 1024)))

/** Opens a file of any format. */
export async function openFile(
  source: SourceFile,
  options: TextOptions,
  progress: Progress,
): Promise<Sheet[]> {
  if (!isPdf(source.bytes)) return openSpreadsheet(source, options, progress)
  checkFileSize(source.bytes.length)
  return readPdf(source.bytes, progress)
}
