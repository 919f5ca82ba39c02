// Finds the lines of a table's headings, which often wrap, and may have bidders' names above them.
import { saysNothing } from '../../../notation/amounts'
import { soundsLikeFirm } from '../../results/bidder-names'
import { saysNonResponsive } from '../../results/non-responsive'
import { PRICE_WORDS } from '../../tables/header'
import { wordingOf } from '../../tables/wording'
import { isFigure, isMoney } from './line-kinds'
import {
  distance,
  LINE_SPACING,
  nearestIn,
  overlap,
  overlapping,
  type Phrase,
  type PrintedLine,
} from './page'

const MOST_LINES = 8
/** In ems, at most. */
const HALF_LINE = 0.8
/** A second line of prices' headings may stand this many ems under the first. */
const TIER_GAP = 3.2

const isKnown = ({ text }: Phrase): boolean => wordingOf(text).known && !saysNothing(text)

const isKey = (phrase: Phrase): boolean =>
  isKnown(phrase) &&
  wordingOf(phrase.text).has(
    ...PRICE_WORDS,
    'tender',
    'project',
    'date',
    'bidder',
    'estimate',
    'name',
    'item',
    'description',
    'quantity',
    'rank',
  )

const headsText = (phrase: Phrase): boolean =>
  isKnown(phrase) && wordingOf(phrase.text).has('bidder', 'name', 'description')

const isWordsOnly = ({ phrases }: PrintedLine): boolean =>
  !phrases.some(
    (phrase) => isFigure(phrase) || saysNothing(phrase.text) || /: |\d[-/.]\d+[-/.]\d/.test(phrase.text),
  ) &&
  (phrases.every(({ text }) => text.endsWith(':'))
    ? phrases.length > 1
    : !phrases.some(({ text }) => text.endsWith(':')))

/** Whether a phrase stands over the first sum of money that is not in the first column, or to the right of it. */
function isOverMoney(phrase: Phrase, record: PrintedLine): boolean {
  const money = record.phrases.slice(1).find(isMoney) ?? record.phrases.find(isMoney)
  return money !== undefined && phrase.right > money.left - 2 * record.size
}

/** Headings that are centred from top to bottom stand half a line apart. This takes them as one line. */
export function withHalfLines(lines: PrintedLine[], at: number): PrintedLine {
  const near = [lines[at - 1], lines[at + 1]].filter(
    (other) => other && Math.abs(distance(other, lines[at])) < HALF_LINE,
  )
  const phrases = [lines[at], ...near].flatMap(({ phrases }) => phrases)
  return near.length ? { ...lines[at], phrases: phrases.sort((a, b) => a.left - b.left) } : lines[at]
}

/** `record` is the next line with money. `above` is the row right above, if there is one. */
export function isKnownHeading(line: PrintedLine, record: PrintedLine, above?: PrintedLine): boolean {
  const { phrases } = line
  if (phrases.length < Math.max(2, record.phrases.length / 3) || !isWordsOnly(line)) return false
  // The second line of a wrapped row may consist of such words too.
  const least = above && distance(above, line) <= LINE_SPACING + 0.5 ? 3 : 2
  return phrases.filter(isKey).length >= least && phrases.some((phrase) => isOverMoney(phrase, record))
}

/** Headings in unknown words are the fullest line of words that is close above a table's first row. */
export function unknownHeadingAt(lines: PrintedLine[], record: PrintedLine): number {
  let best = -1
  for (let at = lines.length - 1; at >= Math.max(0, lines.length - MOST_LINES); at--) {
    const { phrases, page } = lines[at]
    const fits =
      page === record.page &&
      phrases.length > Math.max(1, record.phrases.length / 2 - 1, lines[best]?.phrases.length ?? 0) &&
      isWordsOnly(lines[at]) &&
      phrases.some((phrase) => isOverMoney(phrase, record)) &&
      !phrases.some(({ text }) => /\d{3}|^ref\W*\d/i.test(text) || saysNonResponsive(text))
    if (fits) best = at
  }
  return best
}

export const isPriceWord = ({ text }: { text: string }): boolean => wordingOf(text).only(...PRICE_WORDS)

/** How many lines above and below the one at `at` belong to the headings too. `free` lines above it are unclaimed. */
export function headingLines(lines: PrintedLine[], at: number, free: number, record: PrintedLine) {
  const main = lines[at]
  const names = withHalfLines(lines, at)
    .phrases.slice(1)
    .filter((phrase) => !isKnown(phrase))
  const isPartOfName = (phrase: Phrase) =>
    overlapping(phrase, names).length > 0 && isFigure(record.phrases[nearestIn(phrase, record.phrases)])
  const couldBelong = (line: PrintedLine) =>
    line.phrases.every(
      (phrase) =>
        isOverMoney(phrase, record) ||
        isKnown(phrase) ||
        isPartOfName(phrase) ||
        /^\W*\p{L}{0,3}\W*$/u.test(phrase.text),
    )

  let below = 0
  for (; below < MOST_LINES; below++) {
    const [upper, line] = [lines[at + below], lines[at + below + 1]]
    if (!line || !isWordsOnly(line)) break
    const prices = line.phrases.filter(isPriceWord).length
    if (distance(upper, line) > (prices > 1 ? TIER_GAP : LINE_SPACING) || !couldBelong(line)) break
    // The first row's own first line, or the title of a section, may stand as close.
    const isRow = ({ text }: Phrase) =>
      soundsLikeFirm(text) || wordingOf(text).has('section', 'base', 'alternate', 'invalid')
    const heads = lines.slice(at, at + below + 1).flatMap(({ phrases }) => phrases)
    const isUnderText = (phrase: Phrase) =>
      !isPartOfName(phrase) &&
      !overlapping(phrase, record.phrases.filter(isFigure)).length &&
      (!isOverMoney(phrase, record) || headsText(heads[nearestIn(phrase, heads)]))
    if (
      distance(upper, line) > HALF_LINE &&
      line.phrases.every(isUnderText) &&
      line.phrases.some((phrase) => isRow(phrase) || !isKnown(phrase))
    )
      break
  }

  let above = 0
  for (; above < Math.min(free, MOST_LINES); above++) {
    const [line, lower] = [lines[at - above - 1], lines[at - above]]
    const gap = distance(line, lower)
    const straddles = line.phrases.some(
      (phrase) => main.phrases.filter((other) => overlap(phrase, other) > 0).length > 1,
    )
    const isTitle =
      line.phrases.length === 1 &&
      /\b(?:tab\w*|results?|summary|abstract|schedule|bids)\b/i.test(line.phrases[0].text)
    if (
      gap > LINE_SPACING ||
      !isWordsOnly(line) ||
      !couldBelong(line) ||
      straddles ||
      (isTitle && gap > HALF_LINE) ||
      /\d{3}/.test(line.phrases[0].text)
    )
      break
  }
  return { above, below }
}
