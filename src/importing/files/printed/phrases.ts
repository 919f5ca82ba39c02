// Gathers a page's runs of text into lines of phrases. A file's own runs may end inside a word, or take in several cells.
import { pairs } from 'd3-array'
import { checkHeadingCount } from '../../limits'
import { cleanText } from '../sheet'
import { distance, LINE_SPACING, overlapping, type Phrase, type PrintedLine, type TextRun } from './page'

/** All in ems. */
const SAME_LINE = 0.42
const SAME_BASELINE = 0.06
const INSIDE_A_WORD = 0.12
const WIDEST_SPACE = 0.37
export const MONOSPACED_WIDTH = 0.6

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
/** Wide gaps, dot leaders, and rules and borders that are drawn with characters. */
const PARTING = /\s{2,}|\s?(?:\.{4,}|(?: \.){4,}|[-_=+]{4,}|[\u2500-\u257f]+)\s?/g
/** An amount or a percentage that no name or description would end in. */
const LAST_FIGURE =
  /(?<=\S) (?=[-(]?(?:[$£€] ?\d[\d,.]*|\d{1,3}(?:,\d{3})+(?:\.\d*)?|\d{1,3}(?:\.\d{3})+,\d+|\d+\.\d\d+|\d[\d.,]*%)\)?[*†‡]*$)/
/** A heading's unit, as in "Bid ($000)", and a list of bids in one cell. */
const KEPT_WHOLE = /\(\D?000\)$|\d\d\)?; .*\p{L}/u
/** The same at the start, before a word that is not its unit. */
const FIRST_FIGURE =
  /^(?:[$£€] ?\d[\d,]*\.\d\d|\d{1,3}(?:,\d{3})+\.\d+|[1-9]\d{5,}(?:\.\d+)?|-?\d[\d.,]*%)[*†‡]*(?= (?!USD|EUR|GBP|CAD|AUD|NZD|CHF|INR)\p{Lu})/u
const MILLIONS = /^-?\p{Sc}?\d{1,3}(?:,\d{3}){2,}\.\d{2,}$/u
const CURRENCY = /(?:^| )(?:[-(]|\p{Sc}|[A-Z]{1,2}\$|USD|EUR|GBP|CAD|AUD|NZD|CHF|INR|Rs\.?)$/u
/** A currency sign that stands apart from its figure. */
const LOOSE_SIGN = /(?:^| )([$£])$|^([€¥₹])$/

/** Rough widths, which are enough to place the words inside a run whose whole width is known. */
function widthOf(text: string, monospaced = false): number {
  if (monospaced) return text.length
  let width = 0
  for (const letter of text) {
    if (" .,:;'|!iljtfI/()-r".includes(letter)) width += 0.29
    else if ('mwMW%'.includes(letter)) width += 0.85
    else width += letter >= 'A' && letter <= 'Z' ? 0.69 : 0.55
  }
  return width
}

/** The part of a phrase between two of its letters. */
function slice({ text, left, right, monospaced }: Phrase, start: number, end = text.length): Phrase {
  const scale = (right - left) / (widthOf(text, monospaced) || 1)
  const [before, own] = [text.slice(0, start), text.slice(start, end)]
  const from = left + scale * widthOf(before, monospaced)
  return { text: own, left: from, right: from + scale * widthOf(own, monospaced), monospaced }
}

/** Each way to cut a phrase in two at a space. */
export const cutsOf = (phrase: Phrase): [Phrase, Phrase][] =>
  [...phrase.text.matchAll(/ /g)].map(({ index }) => [slice(phrase, 0, index), slice(phrase, index + 1)])

/** The first word, and the rest. */
export function firstCutOf(phrase: Phrase): Phrase[] {
  const at = phrase.text.indexOf(' ')
  return at < 0 ? [phrase] : [slice(phrase, 0, at), slice(phrase, at + 1)]
}

function partsOf(phrase: Phrase): Phrase[] {
  if (phrase.text.search(PARTING) < 0) return [phrase]
  const parts: Phrase[] = []
  let start = 0
  for (const { 0: parting, index } of phrase.text.matchAll(PARTING)) {
    if (index > start) checkHeadingCount(parts.push(slice(phrase, start, index)))
    start = index + parting.length
  }
  return start < phrase.text.length ? [...parts, slice(phrase, start)] : parts
}

/** Cells that nearly touch come as one run, so figures are taken off its ends. */
function withFiguresApart(phrase: Phrase): Phrase[] {
  if (!phrase.text.includes(' ')) return [phrase]
  const first = FIRST_FIGURE.exec(phrase.text)?.[0].length
  if (first) return [slice(phrase, 0, first), ...withFiguresApart(slice(phrase, first + 1))]
  const at = phrase.text.search(LAST_FIGURE)
  if (at < 0) return [phrase]
  const before = phrase.text.slice(0, at)
  // Spaces may group thousands, as in 1 250 000.50.
  const isGroup = /(?:^|[^\d.,])\d{1,3}$/.test(before) && /^\d{3}\.\d\d$/.test(phrase.text.slice(at + 1))
  if (isGroup || CURRENCY.test(before) || KEPT_WHOLE.test(phrase.text)) return [phrase]
  return [...withFiguresApart(slice(phrase, 0, at)), slice(phrase, at + 1)]
}

/** Accounting formats set the sign at the left edge of its cell, which is nearer to the cell before. */
function withSignsAtFigures(phrases: Phrase[]): Phrase[] {
  if (!phrases.some(({ text }) => LOOSE_SIGN.test(text))) return phrases
  return phrases.flatMap((phrase, at) => {
    const next = phrases.at(at + 1)
    const sign = LOOSE_SIGN.exec(phrase.text)
    if (!sign || !next || !/^[-(]?[\d,.' ]*\)?[*†‡]*$/.test(next.text)) return phrase
    if (sign[2] && /\d$/.test(phrases[at - 1]?.text ?? '') && !/\p{Sc}/u.test(phrases[at - 1].text))
      return phrase
    next.text = `${sign[1] ?? sign[2]}${next.text}`
    return sign.index ? slice(phrase, 0, sign.index) : []
  })
}

const isMonospaced = ({ text, left, right, size }: TextRun): boolean =>
  Math.abs((right - left) / text.length / size - MONOSPACED_WIDTH) < 0.004

/** Joins the runs of one line that are parts of a word or of a sentence. */
function joinRuns(runs: TextRun[]): Phrase[] {
  const phrases: Phrase[] = []
  let last: TextRun | undefined
  for (const run of runs) {
    const { text, left, right } = run
    const monospaced = isMonospaced(run)
    const phrase = phrases.at(-1)
    const gap = last ? (left - last.right) / last.size : Infinity
    // Bold type is sometimes made by printing twice.
    if (last?.text === text && Math.abs(left - last.left) < INSIDE_A_WORD * last.size) continue
    const isMark = last && run.size < 0.85 * last.size && last.y - run.y > INSIDE_A_WORD * last.size
    const onBaseline = last && Math.abs(run.y - last.y) < SAME_BASELINE * last.size
    const space = monospaced && phrase?.monospaced ? MONOSPACED_WIDTH + INSIDE_A_WORD : WIDEST_SPACE
    if (phrase && gap < space && gap > -WIDEST_SPACE && (isMark || onBaseline)) {
      if (isMark)
        phrase.text += text.replace(/^\d+$/, (mark) =>
          [...mark].map((digit) => SUPERSCRIPTS[+digit]).join(''),
        )
      else phrase.text += gap > INSIDE_A_WORD ? ` ${text}` : text
      phrase.right = right
      phrase.monospaced &&= monospaced
    } else phrases.push({ text, left, right, monospaced })
    last = run
  }
  return phrases
}

function phrasesOf(runs: TextRun[]): Phrase[] {
  const parts = joinRuns(runs.sort((a, b) => a.left - b.left)).flatMap(partsOf)
  checkHeadingCount(parts.length)
  for (const part of parts) part.text = cleanText(part.text)
  return withSignsAtFigures(parts)
    .filter(({ text }) => text)
    .flatMap(withFiguresApart)
}

/** An amount of millions that is too long for its cell runs on under itself: "1,136,075." and "00". */
function joinBrokenFigures(upper: PrintedLine, lower: PrintedLine): void {
  if (distance(upper, lower) > LINE_SPACING) return
  lower.phrases = lower.phrases.filter((rest) => {
    const start = /^[\d.]{1,5}$/.test(rest.text) && overlapping(rest, upper.phrases).at(-1)
    if (!start || /\.\d\d/.test(start.text) || !MILLIONS.test(start.text + rest.text)) return true
    start.text += rest.text
    return false
  })
}

export function linesOf(runs: TextRun[], page: number): PrintedLine[] {
  const lines: { y: number; size: number; runs: TextRun[] }[] = []
  for (const run of runs.sort((a, b) => a.y - b.y)) {
    const line = lines.at(-1)
    if (!line || run.y - line.y > SAME_LINE * Math.max(line.size, run.size)) {
      lines.push({ y: run.y, size: run.size, runs: [run] })
      continue
    }
    line.runs.push(run)
    if (run.size > line.size) Object.assign(line, { y: run.y, size: run.size })
  }
  const printed = lines.map(({ y, size, runs }) => ({ page, y, size, phrases: phrasesOf(runs) }))
  for (const [upper, lower] of pairs(printed)) joinBrokenFigures(upper, lower)
  return printed.filter(({ phrases }) => phrases.length)
}
