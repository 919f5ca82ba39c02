// What a PDF and a fixed-width listing have in common: text with positions. An em is the size of the type.

export interface Span {
  left: number
  right: number
}

/** Text as the file sets it in one go. `y` is its baseline, measured down the page. */
export interface TextRun extends Span {
  text: string
  y: number
  size: number
}

/** Words that stand together on a line: a cell, or one line of a wrapped cell. */
export interface Phrase extends Span {
  text: string
  /** All its letters are equally wide. */
  monospaced?: boolean
}

export interface PrintedLine {
  /** From 1. */
  page: number
  y: number
  size: number
  /** From left to right. */
  phrases: Phrase[]
}

/** Negative for spans that lie apart, by the gap between them. */
export const overlap = (a: Span, b: Span): number => Math.min(a.right, b.right) - Math.max(a.left, b.left)

export const overlapping = <Other extends Span>(span: Span, others: Other[]): Other[] =>
  others.filter((other) => overlap(span, other) > 0)

/** The index of the one that it overlaps most, or else lies nearest to. */
export const nearestIn = (span: Span, others: Span[]): number =>
  others.reduce((best, other, at) => (overlap(span, other) > overlap(span, others[best]) ? at : best), 0)

/** The stretches that these spans cover, from left to right. */
export function unionOf(spans: Span[]): Span[] {
  const union: Span[] = []
  for (const { left, right } of spans.toSorted((a, b) => a.left - b.left)) {
    const last = union.at(-1)
    if (last && left < last.right) last.right = Math.max(last.right, right)
    else union.push({ left, right })
  }
  return union
}

export const textOf = ({ phrases }: PrintedLine): string => phrases.map(({ text }) => text).join(' ')

/** From baseline to baseline, in ems. Endless across a page break. */
export const distance = (upper: PrintedLine, lower: PrintedLine): number =>
  upper.page === lower.page ? (lower.y - upper.y) / Math.max(upper.size, lower.size) : Infinity

/** Lines of one paragraph or cell are at most this many ems apart. */
export const LINE_SPACING = 1.5
