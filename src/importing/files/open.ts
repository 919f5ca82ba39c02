import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { checkFileSize } from '../limits'
import { readDelimited } from './delimited'
import { decodeText } from './encoding'
import { readHtml } from './html'
import { isOds, readOds } from './ods'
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
  if (start.startsWith('%PDF')) {
    throw new InputError(
      'This is a PDF, which cannot be read. Copy its table into a spreadsheet, or paste it.',
    )
  }
  const text = decodeText(bytes, encoding)
  const opening = text.slice(0, 5000).trimStart()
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

/** Opens a file of any format. The options may be just an encoding. */
export function openFile(source: SourceFile, options: TextOptions | string | undefined, progress: Progress) {
  return openSpreadsheet(source, typeof options === 'object' ? options : { encoding: options }, progress)
}
