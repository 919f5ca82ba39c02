// Cells that nearly touch come from a PDF as one phrase, as when a figure ends right before the next column's text.
// The other rows and the headings show where to cut it.
import { least } from 'd3-array'
import { isFigure } from './line-kinds'
import { overlapping, type Phrase, type PrintedLine, type Span } from './page'
import { cutsOf, firstCutOf } from './phrases'

/** How far, in ems, the estimated place of a word may be from its true one. */
const SLACK = 0.7
const MOST = 2 / 3

/** Cuts a phrase that reaches over several of these spans, where one of its spaces lies at an edge of theirs. */
export function cutAtEdges(phrase: Phrase, spans: Span[], size: number): Phrase[] {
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
export function cutOffRanks(records: PrintedLine[], headings: Phrase[]): void {
  const ranked = records.filter(({ phrases }) => /^\d{1,2}[.)]? \D/.test(phrases[0].text))
  const counts = ranked.every(({ phrases }, at) =>
    [1, at && parseInt(ranked[at - 1].phrases[0].text) + 1].includes(parseInt(phrases[0].text)),
  )
  const headed = headings.some(({ text }) => /^(?:rank|no\.?|#|item|pos\.?)(?: |$)/i.test(text))
  if (!counts || ranked.length < records.length / 2 || (ranked.length < 2 && !headed)) return
  for (const line of ranked) line.phrases = [...firstCutOf(line.phrases[0]), ...line.phrases.slice(1)]
}

/** Cuts the figure off a phrase whose text starts right under a heading, where that column's other cells start too. */
export function cutOffFigures(lines: PrintedLine[], stacks: Span[]): void {
  const { size } = lines[0]
  const phrases = lines.flatMap((line) => line.phrases)
  const glued = phrases.flatMap((phrase) => {
    const isGlued =
      phrase.text.includes(' ') && /^[^\p{L} ]*\d[^\p{L} ]* /u.test(phrase.text) && !isFigure(phrase)
    return isGlued ? { phrase, cut: firstCutOf(phrase) } : []
  })
  const cuts = new Map<Phrase, Phrase[]>()
  for (const { left } of stacks.slice(1)) {
    const startsHere = (phrase: Phrase) => Math.abs(phrase.left - left) < SLACK * size
    const own = glued.filter(({ phrase, cut }) => !startsHere(phrase) && startsHere(cut[1]))
    const crossing =
      own.length && phrases.filter((one) => one.left < left && one.right > left && !startsHere(one)).length
    if (own.length >= MOST * crossing) for (const { phrase, cut } of own) cuts.set(phrase, cut)
  }
  for (const line of cuts.size ? lines : [])
    line.phrases = line.phrases.flatMap((phrase) => cuts.get(phrase) ?? phrase)
}
