import { parse } from 'csv-parse/sync'
import type { Progress } from '../../feedback/progress'
import { checkLineLength, checkRowCount } from '../limits'
import { cleanText, RowKeeper, type Sheet } from './sheet'

/** The rarer a separator is inside text and numbers, the earlier it stands. */
const SEPARATORS = ['\t', ';', '|', ',']
const QUOTED = '"[^"]*(?:""[^"]*){0,1000}"'
/** The parser slows on each row that is not as long as its first, as under a title, so it is started often. */
const BATCH = 512

interface Line {
  number: number
  text: string
}

function separatorOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(new RegExp(`(?<=^|[\\t;|,]) *${QUOTED}`, 'gm'), 'x')
    .split(/[\r\n]+/, 500)
  const counts = SEPARATORS.map((mark) => lines.filter((line) => line.trim().includes(mark)).length)
  const most = Math.max(...counts)
  return SEPARATORS.find((_, at) => counts[at] > 0.6 * most) ?? ','
}

/** `mark` is the pattern of what ends a field. A line break inside quotes does not end a line. */
function linesOf(text: string, mark: string): Line[] {
  const lines: Line[] = []
  let [number, start] = [1, 0]
  const take = (end: number) => {
    checkLineLength(end - start)
    const line = text.slice(start, end)
    if (/[^\s;|,"]/.test(line)) checkRowCount(lines.push({ number, text: line }))
  }
  const tokens = new RegExp(`"(?<=(?:^|${mark}) *")${QUOTED.slice(1)} *(?=${mark}|$)|[\\r\\n]+`, 'g')
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token[0] === '"') continue
    take(index)
    for (let at = 0; at < token.length; at++) if (token[at] === '\n' || token[at + 1] !== '\n') number++
    start = index + token.length
  }
  take(text.length)
  return lines
}

/** Quotes each field properly. A quote that opens a field and never closes it would swallow the rows below. */
function quoteMender(mark: string): (line: string) => string {
  const inField = `(?:(?!${mark})[^"])*`
  const field = new RegExp(
    `(?<=^|${mark}) *(?:(${QUOTED}) *(?=${mark}|$)|("${inField}"(?:(?!${mark})[^])*)|")`,
    'g',
  )
  const mend = (_: string, whole?: string, partly?: string) =>
    whole ?? (partly ? `"${partly.replaceAll('"', '""')}"` : '')
  return (line) => (line.includes('"') ? line.replace(field, mend) : line)
}

export function readDelimited(source: string, progress: Progress): Sheet {
  const declared = /^"?sep=([^"\r\n])"?[\t;, ]*(?=[\r\n])/i.exec(source)
  // Fixed-width exports pad with NULs, which would hide a closing quote.
  const text = source.slice(declared?.[0].length).replaceAll('\0', '')
  const separator = declared?.[1] ?? separatorOf(text)
  const mark = `[${separator.replace(/[\\\]^]/, '\\$&')}\\r\\n]`
  const lines = linesOf(text, mark)
  const mend = quoteMender(mark)
  const sheet: Sheet = { name: '', rows: [], delimited: true }
  const keeper = new RowKeeper()
  for (let start = 0; start < lines.length; start += BATCH) {
    progress(start / lines.length)
    const batch = lines.slice(start, start + BATCH)
    const options = {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
    }

    const records = parse(batch.map((line) => mend(line.text)).join('\n'), options)
    records.forEach((record, at) => keeper.add(sheet, batch[at].number, record.map(cleanText)))
  }
  return sheet
}
