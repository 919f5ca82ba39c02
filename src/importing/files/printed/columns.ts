// A table's columns are the stretches that its rows cover, matched with those that its headings cover.
import { greatest, least, pairs, range } from 'd3-array'
import { checkHeadingCount } from '../../limits'
import { wordingOf } from '../../tables/wording'
import { isPriceWord } from './headings'
import { hasMoney, isFigure, isFootnote, isLabelled, isMoney, isRecord, isTotal } from './line-kinds'
import {
  distance,
  LINE_SPACING,
  nearestIn,
  overlap,
  overlapping,
  unionOf,
  type Phrase,
  type PrintedLine,
  type Span,
} from './page'
import { cutsOf } from './phrases'

export interface PrintedColumn extends Span {
  heading: string
  /** The name over the group of columns that starts with this one. */
  group: string
}

/** How far, in ems, the estimated place of a word may be from its true one. */
const SLACK = 0.7

const joined = (phrases: Phrase[]): string => phrases.map(({ text }) => text).join(' ')

/** Bidders' names stand above the lines that say "Unit price" and "Amount" for each of them. */
function tiersOf(headings: PrintedLine[]): { names: Phrase[]; own: Phrase[] } {
  const repeats = ({ phrases }: PrintedLine) => {
    const prices = phrases.filter(isPriceWord)
    return (
      prices.length > 1 &&
      (new Set(prices.map(({ text }) => text)).size < prices.length || prices.length === 2)
    )
  }
  const prices = headings.findLast(repeats)?.phrases.filter(isPriceWord)
  const all = headings.flatMap(({ phrases }) => phrases)
  if (!prices) return { names: [], own: all }
  const isOver = (phrase: Phrase) => phrase.right > prices[0].left
  const isName = (phrase: Phrase) =>
    isOver(phrase) && !isPriceWord(phrase) && !wordingOf(phrase.text).has('derived')
  const last = headings
    .slice(0, headings.findLastIndex(repeats))
    .findLastIndex(({ phrases }) => phrases.some(isName))
  const names = headings.slice(0, last + 1).flatMap(({ phrases }) => phrases.filter(isOver))
  const isPaired =
    new Set(prices.map(({ text }) => text)).size < prices.length ||
    all.some(({ text }) => wordingOf(text).has('quantity'))
  return isPaired ? { names, own: all.filter((phrase) => !names.includes(phrase)) } : { names: [], own: all }
}

/** Cuts a phrase that reaches over several of these spans, where one of its spaces lies at an edge of theirs. */
function cutAtEdges(phrase: Phrase, spans: Span[], size: number): Phrase[] {
  const [first, second] = overlapping(phrase, spans)
  if (!second || isFigure(phrase)) return [phrase]
  const miss = ([before, after]: Phrase[]) => {
    if (before.right > second.left + SLACK * size || after.left < first.right - SLACK * size) return Infinity
    const edge = Math.min(Math.abs(after.left - second.left), Math.abs(before.right - first.right))
    return edge / size - Number(isFigure(before) || isFigure(after))
  }
  const cut = least(cutsOf(phrase), miss)
  return cut && miss(cut) < SLACK
    ? [cut[0], ...cutAtEdges(cut[1], spans.slice(spans.indexOf(second)), size)]
    : [phrase]
}

/** Ranks that stand close before the names come in one run with them. */
function cutOffRanks(records: PrintedLine[], headings: Phrase[]): void {
  const ranked = records.filter(({ phrases }) => /^\d{1,2}[.)]? \D/.test(phrases[0].text))
  const counts = ranked.every(({ phrases }, at) =>
    [1, at && parseInt(ranked[at - 1].phrases[0].text) + 1].includes(parseInt(phrases[0].text)),
  )
  const headed = headings.some(({ text }) => /^(?:rank|no\.?|#|item|pos\.?)(?: |$)/i.test(text))
  if (!counts || ranked.length < records.length / 2 || (ranked.length < 2 && !headed)) return
  for (const line of ranked) line.phrases = [...cutsOf(line.phrases[0])[0], ...line.phrases.slice(1)]
}

/** A long figure may reach into the next column. Two figures on one line show that there are two all the same. */
function partedAtFigures(band: Span, records: PrintedLine[]): Span[] {
  const isInside = (phrase: Phrase) => overlap(phrase, band) > 0 && isFigure(phrase)
  const lines = records.slice(0, 500).map(({ phrases }) => phrases.filter(isInside))
  const figures = greatest(lines, ({ length }) => length) ?? []
  if (figures.length < 2) return [band]
  return figures.map(({ left, right }, at) => ({
    left: at ? left : band.left,
    right: at < figures.length - 1 ? right : band.right,
  }))
}

/** The stretches that the rows cover. Totals and wrapped lines may widen one, but never join two. */
function bandsOf(body: PrintedLine[], records: PrintedLine[], stacks: Span[]): Span[] {
  const underOne = (phrase: Phrase) => overlapping(phrase, stacks).length < 2
  const covered = unionOf(
    records.flatMap(({ phrases }) => phrases.filter((one) => underOne(one) || isFigure(one))),
  )
  const bands = covered.flatMap((band) => partedAtFigures(band, records))
  const isNear = (at: number) =>
    [body[at - 1], body[at + 1]].some(
      (other) => other && Math.abs(distance(other, body[at])) <= LINE_SPACING && hasMoney(other),
    )
  const others = body.flatMap((line, at) => {
    if (hasMoney(line)) return line.phrases.filter(isMoney)
    return (isNear(at) || line.phrases.length > 2) && !isFootnote(line) && !isLabelled(line)
      ? line.phrases
      : []
  })
  const widened = unionOf([
    ...bands,
    ...others.filter((one) => underOne(one) && overlapping(one, bands).length < 2),
  ])
  return widened.flatMap((band) => {
    const inside = overlapping(band, bands)
    return inside.length > 1 ? inside : band
  })
}

/** Joins neighbours that are one column: its heading, figures and words may each be aligned another way. */
function matched(bands: Span[], stacks: Span[], body: PrintedLine[]): Span[] {
  const rows = body.slice(0, 500).filter(({ phrases }) => phrases.length > 1)
  const fill = (band: Span) => rows.map(({ phrases }) => overlapping(band, phrases).at(0))
  const headOf = (band: Span) =>
    overlapping(band, stacks).length ? stacks[nearestIn(band, stacks)] : undefined
  const columns = bands.map((band) => ({ ...band, stack: headOf(band), cells: fill(band) }))
  for (const stack of stacks.filter((one) => !columns.some((column) => column.stack === one))) {
    const at = columns.filter(({ left, right }) => left + right < stack.left + stack.right).length
    const free = [columns[at - 1], columns[at]].filter((column) => column && !column.stack)
    // Text starts at the left of its column, and figures end at the right.
    const isLikely = (column: (typeof columns)[number]) =>
      column.cells.some((cell) => cell && isFigure(cell)) === (column === columns[at])
    const column = least(
      free,
      (a, b) => Number(isLikely(b)) - Number(isLikely(a)) || overlap(b, stack) - overlap(a, stack),
    )
    if (column)
      Object.assign(
        column,
        { stack },
        { left: Math.min(column.left, stack.left), right: Math.max(column.right, stack.right) },
      )
    else columns.splice(at, 0, { ...stack, stack, cells: [] })
  }
  for (const [a, b] of pairs(columns).reverse()) {
    const shared = a.stack === b.stack && a.stack
    if (
      !shared ||
      a.cells.some((cell, row) => cell && b.cells[row] && (isFigure(cell) || isFigure(b.cells[row])))
    )
      continue
    a.right = b.right
    columns.splice(columns.indexOf(b), 1)
  }
  return columns.map(({ left, right }) => ({ left, right }))
}

/** A group starts wherever the first of the price headings comes again. */
function nameGroups(columns: PrintedColumn[], names: Phrase[]): void {
  const isPrice = ({ heading, ...span }: PrintedColumn) =>
    isPriceWord({ ...span, text: heading }) && !wordingOf(heading).only('unit')
  const first = columns.find(isPrice)
  const starts = range(columns.length).filter((at) => columns[at].heading === first?.heading)
  const spans = starts.map((start, at) => ({
    left: columns[start].left,
    right: columns[(starts[at + 1] ?? columns.length) - 1].right,
  }))
  starts.forEach(
    (start, at) => (columns[start].group = joined(names.filter((name) => nearestIn(name, spans) === at))),
  )
}

/** Also cuts those phrases of the body that take in two cells. */
export function columnsOf(headings: PrintedLine[], body: PrintedLine[]): PrintedColumn[] {
  const { names, own } = tiersOf(headings)
  const { size } = body[0]
  const priced = body.filter(isRecord)
  const plain = priced.filter((line) => !isTotal(line))
  const records = plain.length ? plain : priced
  cutOffRanks(records, own)
  const rough = unionOf(records.flatMap(({ phrases }) => phrases))
  checkHeadingCount(rough.length)
  const heads = own.flatMap((phrase) => cutAtEdges(phrase, rough, size))
  const stacks = unionOf(heads)
  for (const line of records)
    line.phrases = line.phrases.flatMap((phrase) => cutAtEdges(phrase, stacks, size))

  const spans = matched(bandsOf(body, records, stacks), stacks, body)
  const columnOf = (phrase: Phrase) => nearestIn(stacks[nearestIn(phrase, stacks)], spans)
  const places = heads.map(columnOf)
  const columns = spans.map((span, at) => ({
    ...span,
    heading: joined(heads.filter((_, order) => places[order] === at)),
    group: '',
  }))
  if (names.length) nameGroups(columns, names)
  return columns
}
