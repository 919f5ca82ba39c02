import { CsvError, parse } from 'csv-parse/sync'
import { InputError } from '../../../portfolio/problem'
import type { Progress } from '../../../portfolio/progress'
import { checkLineLength, checkRowCount } from '../limits'
import { cleanText, RowKeeper, type Sheet } from './sheet'

/** The rarer a separator is inside text and numbers, the earlier it stands. */
const SEPARATORS = ['\t', ';', '|', ',']

function separatorOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/(?<=^|[\t;|,] *)"[^"]*(?:""[^"]*)*"/gm, 'x')
    .split(/[\r\n]+/, 500)
  const counts = SEPARATORS.map((mark) => lines.filter((line) => line.trim().includes(mark)).length)
  const most = Math.max(...counts)
  return SEPARATORS.find((_, at) => counts[at] > 0.6 * most) ?? ','
}

/** A quote that opens a field and never closes it would swallow the rows below, so it is dropped. */
function withoutStrayQuotes(text: string, separator: string): string {
  if (!text.includes('"')) return text
  const mark = `[${separator.replace(/[\\\]^]/, '\\$&')}\\r\\n]`
  const whole = `"[^"]*(?:""[^"]*)*" *(?=${mark}|$)`
  const partly = `"(?:(?!${mark})[^"])*"`
  const field = new RegExp(`(?<=^|${mark}) *(?:(${whole})|(${partly}(?:(?!${mark}).)*)|")`, 'g')
  return text.replace(field, (_, wholeField?: string, partlyQuoted?: string) =>
    partlyQuoted ? `"${partlyQuoted.replaceAll('"', '""')}"` : (wholeField?.trimEnd() ?? ''),
  )
}

/** Counts the lines that hold something, which is far quicker than parsing them. */
function countRows(text: string): number {
  const tokens = /"[^"]*"(?![^\t;|,\r\n" ])|[\r\n]+/g
  let rows = 0
  let lineStart = 0
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token[0] === '"') continue
    checkLineLength(index - lineStart)
    if (/[^\s;|,"]/.test(text.slice(lineStart, index))) checkRowCount(++rows)
    lineStart = index + token.length
  }
  checkLineLength(text.length - lineStart)
  return rows + 1
}

export function readDelimited(source: string, progress: Progress): Sheet {
  const declared = /^"?sep=(.)"?[\t;, ]*(?=[\r\n])/i.exec(source)
  const text = declared ? source.slice(declared[0].length) : source
  const total = countRows(text)
  const separator = declared?.[1] ?? separatorOf(text)
  const sheet: Sheet = { name: '', rows: [], delimited: true }
  const keeper = new RowKeeper()
  try {
    parse(withoutStrayQuotes(text, separator), {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      on_record(record: string[], { records, empty_lines }) {
        keeper.add(sheet, records + empty_lines, record.map(cleanText))
        if (records % 4096 === 0) progress(Math.min(1, records / total))
        return null
      },
    })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw new InputError(`Line ${String(error.lines)}: a quotation mark opens a field that never closes.`)
  }
  return sheet
}
