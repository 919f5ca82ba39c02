// A table's columns are the stretches that its rows cover, matched with those that its headings cover.
import { greatest, least, pairs } from 'd3-array'
import { checkHeadingCount } from '../../limits'
import { cutAtEdges, cutOffFigures, cutOffRanks } from './close-cells'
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
import { withoutAddress } from './addresses'

export interface PrintedColumn extends Span {
  heading: string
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
  const placed = new Set(records)
  const others = body.flatMap((line, at) => {
    if (placed.has(line)) return []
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
  const fill = (band: Span) => rows.map(({ phrases }) => phrases.find((one) => overlap(band, one) > 0))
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
    const underTwo = a.stack && b.stack && a.stack !== b.stack
    if (underTwo) continue
    const together = a.cells.flatMap((cell, row) => (cell && b.cells[row] ? [cell, b.cells[row]] : []))
    const underOne = a.stack && a.stack === b.stack && !together.some(isFigure)
    const figures =
      !a.stack !== !b.stack &&
      !together.length &&
      [a, b].every(({ cells }) => cells.some((cell) => cell && isFigure(cell)))
    if (!underOne && !figures) continue
    a.right = b.right
    a.stack ??= b.stack
    a.cells = a.cells.map((cell, row) => cell ?? b.cells[row])
    columns.splice(columns.indexOf(b), 1)
  }
  return columns.map(({ left, right }) => ({ left, right }))
}

/** Also cuts those phrases of the body that take in two cells. */
export function columnsOf(headings: Phrase[], body: PrintedLine[]): PrintedColumn[] {
  const { size } = body[0]
  const priced = body.filter(isRecord)
  const plain = priced.filter((line) => !isTotal(line))
  const records = plain.length ? plain : priced
  cutOffRanks(records, headings)
  const rough = unionOf(records.flatMap(({ phrases }) => phrases))
  checkHeadingCount(rough.length)
  const heads = headings.flatMap((phrase) => cutAtEdges(phrase, rough, size))
  const stacks = unionOf(heads)
  cutOffFigures(body, stacks)
  for (const line of records)
    line.phrases = line.phrases.flatMap((phrase) => cutAtEdges(phrase, stacks, size))

  const spans = matched(bandsOf(body, records, stacks), stacks, body)
  const columnOf = (phrase: Phrase) => nearestIn(stacks[nearestIn(phrase, stacks)], spans)
  const places = heads.map(columnOf)
  const headingAt = (at: number) =>
    withoutAddress(heads.filter((_, order) => places[order] === at).map(({ text }) => text)).join(' ')
  return spans.map((span, at) => ({ ...span, heading: headingAt(at) }))
}
