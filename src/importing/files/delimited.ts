import { parse } from 'csv-parse/sync'
import type { Progress } from '../../feedback/progress'
import { checkLineLength, checkRowCount } from '../limits'
import { cleanText, RowKeeper, type Sheet } from './sheet'
import { wordingOf } from '../tables/wording'

/** The rarer a separator is inside text and numbers, the earlier it stands. */
const SEPARATORS = ['\t', ';', '|', ',']
const QUOTED = '"[^"]*(?:""[^"]*){0,1000}"'
/** The parser slows on each row that is not as long as its first, as under a title, so it is started often. */
const BATCH = 512
const SAMPLE_LETTERS = 200_000
const SAMPLE_LINES = 500
/** Titles, notes and ragged rows keep even a true separator from fitting every line. */
const COMMON = 0.6

interface TextLine {
  number: number
  text: string
}

/** A grouped or decimal number, such as 1,250,000.50 or 84,5, that fills a field between two other separators. */
const NUMBER_FIELD =
  /(?<=^|[\t;|])[^\t;|,\d]{0,4}\d[\d.' ]*(?:,\d{3})*(?:,\d{1,2}|\.\d+)?[^\t;|,\d]{0,4}(?=[\t;|]|$)/g

/** How far down a file its headings are looked for. */
const HEADING_LINES = 60

/** The most known headings that a mark cuts from one line, among the lines that it cuts like the next. */
function headingsCutBy(mark: string, lines: string[]): number {
  const rows = lines.slice(0, HEADING_LINES).map((line) => line.split(mark))
  const headings = rows
    .filter((fields, at) => rows.slice(at + 1, at + 4).some(({ length }) => length === fields.length))
    .map((fields) => fields.filter((field) => !/[1-9]\d/.test(field) && wordingOf(field).known).length)
  return Math.max(0, ...headings.filter((count) => count > 1))
}

/**
 * A true separator cuts the headings and the rows under them into equally many fields, while a mark inside text is
 * missing from the headings or comes unevenly. So of the marks that most lines have, those that give the most headings
 * are scored by the lines that they cut like a neighbour.
 */
function separatorOf(text: string): string {
  const lines = text
    .slice(0, SAMPLE_LETTERS)
    .replace(new RegExp(`(?<=^|[\\t;|,]) *${QUOTED}`, 'gm'), (quoted) => quoted.replace(/[\t;|,\r\n"]/g, ' '))
    .split(/[\r\n]+/, SAMPLE_LINES)
    .filter((line) => line.trim())
    .map((line) => (/[\t;|]/.test(line) ? line.replace(NUMBER_FIELD, '0') : line))
  const trials = SEPARATORS.map((mark) => {
    const counts = lines.map((line) => (line.trim().includes(mark) ? line.split(mark).length : 0))
    const even = counts.filter((count, at) => count && [counts[at - 1], counts[at + 1]].includes(count))
    const headed = lines.some((line, at) => counts[at] && isHeadingLine(line.split(mark)))
    const headings = Math.max(Number(headed), headingsCutBy(mark, lines))
    return { mark, headings, lines: counts.filter(Boolean).length, even: even.length }
  })
  const nearBest = (some: typeof trials, score: 'lines' | 'headings' | 'even') =>
    some.filter((trial) => trial[score] >= COMMON * Math.max(...some.map((other) => other[score])))
  const used = trials.filter((trial) => trial.lines)
  return nearBest(nearBest(nearBest(used, 'lines'), 'headings'), 'even')[0]?.mark ?? ','
}

/** Mostly short texts without digits, as headings are. */
const isHeadingLine = (fields: string[]): boolean =>
  fields.filter((field) => /^\D*\p{L}\D*\d?$/u.test(field.slice(0, 100))).length >=
  Math.max(2, fields.length * COMMON)

/** `mark` is the pattern of what ends a field. A line break inside quotes does not end a line. */
function linesOf(text: string, mark: string): TextLine[] {
  const lines: TextLine[] = []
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

export function readDelimited(source: string, progress: Progress, chosen?: string): Sheet {
  const declared = /^"?sep=([^"\r\n])"?[\t;, ]*(?=[\r\n])/i.exec(source)
  // Fixed-width exports pad with NULs, which would hide a closing quote.
  const text = source.slice(declared?.[0].length).replaceAll('\0', '')
  const separator = chosen ?? declared?.[1] ?? separatorOf(text)
  const mark = `[${separator.replace(/[\\\]^]/, '\\$&')}\\r\\n]`
  const lines = linesOf(text, mark)
  const mend = quoteMender(mark)
  const sheet: Sheet = { name: '', rows: [], separator }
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
