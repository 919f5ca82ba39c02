import { parse } from 'csv-parse/browser/esm/sync'
import { stringify } from 'csv-stringify/browser/esm/sync'

import { LIMITS } from '../portfolio/limits'
import { InputError } from '../feedback/problem'

const TABS = { delimiter: '\t', record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true, bom: true }

/** What a spreadsheet would run as a formula, behind any apostrophes that already guard it. */
const FORMULA = /^'*[=+\-@](?![\d.,\s]*%?$)/

function rowsOf(text: string): string[][] {
  if (text.length > LIMITS.fileBytes) throw new InputError('That is more than the 10 MB that can be pasted.')
  try {
    return parse(text, { ...TABS, relax_quotes: true })
  } catch {
    // A quote that never closes is part of the text, as in: 6" water main.
    return parse(text, { ...TABS, quote: false })
  }
}

/** A range as spreadsheets put it on the clipboard. Every paste of more than one value is read by this. */
export const readClipboard = (text: string): string[][] =>
  rowsOf(text).map((row) =>
    row.map((cell) => (cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell).trim()),
  )

/** A name such as `=1+2` gets a leading apostrophe, so that it stays text. */
export const writeClipboard = (rows: string[][]): string =>
  stringify(
    rows.map((row) => row.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell))),
    { delimiter: '\t', record_delimiter: '\r\n', quoted_match: /[\r\n]/ },
  )
