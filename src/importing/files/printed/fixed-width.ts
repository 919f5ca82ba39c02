// Listings whose columns are lined up with spaces, as older systems print them to a text file.
import { checkLineLength, checkRowCount } from '../../limits'
import { wordingOf } from '../../tables/wording'
import { withoutInvisible, type Sheet } from '../sheet'
import { linesOf, MONOSPACED_WIDTH } from './phrases'
import { printedSheets } from './sheets'

const LINE_HEIGHT = 1.2
const TAB_WIDTH = 8
const SAMPLE_LETTERS = 50_000
const WIDE_GAP = /[^\s,;|"] {2,}[^\s,;|"]|\.{4} ?[^\s.,;|"]/

/** Wide gaps part the figures from the rest, and no separator parts any headings. */
export function isFixedWidth(text: string): boolean {
  const lines = text.slice(0, SAMPLE_LETTERS).split(/[\r\n\f]+/)
  const hasHeadings = (fields: string[]) =>
    fields.filter((field) => !/[1-9]\d\d| {2}/.test(field.trim()) && wordingOf(field).known).length > 1
  if (lines.some((line) => hasHeadings(line.split(/[\t,;|]/)))) return false
  if (lines.some((line) => !/[\t;|]/.test(line) && hasHeadings(line.split(/ {2,}/)))) return true
  const figures = lines.filter((line) => /\d[\d,.]{3}/.test(line))
  const spaced = figures.filter((line) => WIDE_GAP.test(line) && !/[\t;|]|,"|",/.test(line))
  const parted = figures.filter((line) => /[\t;|]|\D,\d|\d,[^\d\s]/.test(line))
  return spaced.length > parted.length
}

const withTabsAsSpaces = (line: string): string =>
  line
    .split('\t')
    .reduce((done, next) => done.padEnd((Math.floor(done.length / TAB_WIDTH) + 1) * TAB_WIDTH) + next)

export function readFixedWidth(text: string): Sheet[] {
  let count = 0
  const pages = text.split('\f').map((page, at) => {
    const runs = page.split(/\r\n?|\n/).flatMap((line, row) => {
      checkLineLength(line.length)
      if (line.trim()) checkRowCount(++count)
      return [
        ...withTabsAsSpaces(withoutInvisible(line).normalize('NFC').replaceAll('|', '│')).matchAll(
          /\S+(?: \S+)*/g,
        ),
      ].map(({ 0: words, index }) => ({
        text: words,
        left: index * MONOSPACED_WIDTH,
        right: (index + words.length) * MONOSPACED_WIDTH,
        y: row * LINE_HEIGHT,
        size: 1,
      }))
    })
    return linesOf(runs, at + 1)
  })
  return printedSheets(pages).map((sheet) => ({ ...sheet, separator: 'fixed' }))
}
