// Gathers a table's lines into rows. A wrapped cell may run on below the row's figures, start above them, or both.
import { greatest, max, min, pairs, range } from 'd3-array'
import { saysNonResponsive } from '../../results/non-responsive'
import { wordingOf } from '../../tables/wording'
import { isAddress, isTown, withoutAddress } from './addresses'
import type { PrintedColumn } from './columns'
import { hasMoney, isFigure, isFootnote, isLabelled, isMoney, namesTender } from './line-kinds'
import { distance, LINE_SPACING, nearestIn, overlapping, textOf, type Phrase, type PrintedLine } from './page'
import { firstCutOf } from './phrases'
import type { PrintedRow } from './table'

interface PlacedLine {
  line: PrintedLine
  cells: (Phrase | undefined)[]
  /** It holds its row's money. A row has at most one such line. */
  priced: boolean
  across: boolean
}

/** What lies between two lines. `open` is not known yet. */
type Joint = 'wrap' | 'break' | 'open'

/** Distances that differ by less than this many ems are the same. */
const TOLERANCE = 0.1
/** A word's width is only estimated, so a line counts as full a little early. */
const FULL = 0.93
const LEGAL_FORM = /\b(?:inc|llc|ltd|limited|plc|corp|corporation|gmbh|venture)\.?$/i
const GOES_ON = /^(?:[^\p{Lu}\d]|(?:DBA|D\/B\/A|AND|OF|JV)\b)/u

function place(line: PrintedLine, columns: PrintedColumn[], doubts: string[]): PlacedLine {
  const cells: PlacedLine['cells'] = []
  for (const phrase of line.phrases) {
    const at = nearestIn(phrase, columns)
    const before = cells[at]
    if (before && isFigure(before) && isFigure(phrase))
      doubts.push(`On page ${line.page}, "${before.text}" and "${phrase.text}" seem to stand in one column.`)
    cells[at] = before ? { ...before, text: `${before.text} ${phrase.text}`, right: phrase.right } : phrase
  }
  const isTitle =
    (line.phrases.length < 5 || !hasMoney(line)) &&
    isLabelled(line) &&
    namesTender(line) &&
    /:|\d/.test(line.phrases[0].text)
  const straddles = () => line.phrases.some((phrase) => overlapping(phrase, columns).length > 1)
  const across =
    isTitle ||
    (isFootnote(line) && line.phrases.length < 3) ||
    (!hasMoney(line) && line.phrases.length < 3 && straddles())
  return { line, cells, across, priced: false }
}

const cellsAt = (column: number, lines: PlacedLine[]): Phrase[] =>
  lines.map(({ cells }) => cells[column]).filter((cell) => cell !== undefined)

/** The columns in which most cells are of one kind. */
function columnsWith(test: (cell: Phrase) => boolean, rows: PlacedLine[], count: number): number[] {
  return range(count).filter((at) => {
    const cells = cellsAt(at, rows)
    return cells.length > 0 && cells.filter(test).length >= cells.length / 2
  })
}

/** "(Non-responsive)" on a line of its own speaks of the row above. "Rejected bids" starts a section. */
const isRemark = ({ line, priced }: PlacedLine): boolean =>
  !priced &&
  line.phrases.length === 1 &&
  !isFootnote(line) &&
  textOf(line).split(' ').length < 4 &&
  saysNonResponsive(textOf(line)) &&
  !/(?:bids|bidders|:)$|\S [(-]/i.test(textOf(line))

const isUnderName = ({ line, priced }: PlacedLine): boolean => !priced && isAddress(line.phrases[0].text)

/** A firm's name most likely ends at its legal form, unless the next line plainly goes on with it. */
const endsName = (upper: PlacedLine, lower: PlacedLine): boolean =>
  lower.cells.some(
    (cell, at) => cell && LEGAL_FORM.test(upper.cells[at]?.text ?? '') && !GOES_ON.test(cell.text),
  )

class RowFinder {
  /** `joints[at]` lies under `lines[at]`. */
  readonly joints: Joint[]
  /** For each two priced lines that follow one another, the joints between them. One of those must be a break. */
  private readonly stretches: number[][]
  private readonly widths: number[]

  constructor(
    private readonly lines: PlacedLine[],
    private readonly figureColumns: number[],
    columnCount: number,
    private readonly doubts: string[],
  ) {
    const priced = range(lines.length).filter((at) => lines[at].priced)
    this.stretches = pairs(priced, (a, b) => range(a, b))
    const inColumns = lines.filter(({ across }) => !across)
    this.widths = range(columnCount).map(
      (at) => max(inColumns, ({ cells }) => cells[at] && cells[at].right - cells[at].left) ?? 0,
    )
    this.joints = this.jointsByDistance()
    this.settleByText()
    this.settleByAlignment()
  }

  /** Most tables leave more room between their rows than between the lines of a cell. */
  private jointsByDistance(): Joint[] {
    const gaps = pairs(this.lines, (a, b) => distance(a.line, b.line))
    const rowGap = min(this.stretches, (stretch) => max(stretch, (at) => gaps[at])) ?? Infinity
    const isWrap = (gap: number) => gap < Math.min(rowGap - TOLERANCE, rowGap < Infinity ? LINE_SPACING : 1.3)
    const roomy = gaps.some((gap) => gap > 0.9 && isWrap(gap))
    return gaps.map((gap, at) => {
      const [upper, lower] = [this.lines[at], this.lines[at + 1]]
      if (upper.priced && isRemark(lower) && gap <= 2 * LINE_SPACING) return 'wrap'
      if (isUnderName(lower) && !upper.across && gap <= LINE_SPACING) return 'wrap'
      if (isUnderName(upper) && isTown(upper.line.phrases[0].text) && !lower.priced && gap > 0.9)
        return 'break'
      if (upper.across || lower.across || (upper.priced && lower.priced)) return 'break'
      if (gap === Infinity) return 'open'
      return isWrap(gap) ? 'wrap' : roomy || gap > LINE_SPACING ? 'break' : 'open'
    })
  }

  /** Text wraps only where its next word would not have fitted. Figures do not wrap. */
  private couldWrap(upper: PlacedLine, lower: PlacedLine): boolean {
    return lower.cells.every((cell, at) => {
      const above = upper.cells[at]
      if (!cell) return true
      if (!above)
        return lower.priced || !upper.priced || !upper.cells.some((other) => other && !isFigure(other))
      if (this.figureColumns.includes(at)) return false
      const word = firstCutOf(cell)[0]
      return (
        above.right - above.left + (word.right - word.left) + upper.line.size / 3 > FULL * this.widths[at]
      )
    })
  }

  private settleByText(): void {
    const { joints, lines } = this
    joints.forEach((joint, at) => {
      if (joint === 'open' && !this.couldWrap(lines[at], lines[at + 1])) joints[at] = 'break'
    })
    const undecided = new Set<number>()
    const gapAt = (at: number) => distance(lines[at].line, lines[at + 1].line)
    for (const stretch of this.stretches.filter((some) => !some.some((at) => joints[at] === 'break'))) {
      const open = stretch.filter((at) => joints[at] === 'open')
      const widest = greatest(open.length ? open : stretch, gapAt) ?? stretch[0]
      if (open.every((at) => at === widest || gapAt(at) < gapAt(widest) - TOLERANCE)) joints[widest] = 'break'
      else for (const at of open) undecided.add(at)
    }
    joints.forEach((joint, at) => {
      if (joint !== 'open' || undecided.has(at)) return
      joints[at] = 'wrap'
      // The other line may be a bidder with no price.
      if (endsName(lines[at], lines[at + 1]) && gapAt(at) < Infinity)
        this.doubt(lines[at + 1].priced ? lines[at] : lines[at + 1])
    })
  }

  /** What is still open is decided like the table's other wrapped rows, or else by where a name ends. */
  private settleByAlignment(): void {
    const { joints, lines } = this
    const shapes = lines.flatMap(({ priced }, at) => {
      const isOverRemark = joints[at] === 'wrap' && isRemark(lines[at + 1])
      return priced && !isOverRemark ? `${joints[at - 1] ?? 'break'} ${joints[at] ?? 'break'}` : []
    })
    const runsOn = shapes.includes('break wrap') || shapes.includes('wrap wrap')
    const startsAbove = shapes.includes('wrap break') || shapes.includes('wrap wrap')
    for (const stretch of this.stretches) {
      const open = stretch.filter((at) => joints[at] === 'open')
      if (!open.length) continue
      const ends = open.filter((at) => endsName(lines[at], lines[at + 1]))
      const aligned = open[startsAbove && !runsOn ? 0 : open.length - 1]
      if (runsOn === startsAbove && ends.length !== 1) this.doubt(lines[open[0] + 1])
      for (const at of open) joints[at] = 'wrap'
      joints[runsOn === startsAbove ? (ends[0] ?? aligned) : aligned] = 'break'
    }
  }

  private doubt({ line }: PlacedLine): void {
    this.doubts.push(`On page ${line.page}, it is not clear which row "${textOf(line)}" belongs to.`)
  }
}

/** A word that was broken at its own hyphen is put together again. */
const joinLines = (texts: string[]): string =>
  texts
    .join('\n')
    .replace(/(?<=\w-)\n/g, '')
    .replaceAll('\n', ' ')

export function rowsOf(body: PrintedLine[], columns: PrintedColumn[], doubts: string[]): PrintedRow[] {
  const lines = body.map((line) => place(line, columns, doubts))
  const sample = lines.filter(({ line, across }) => !across && hasMoney(line)).slice(0, 500)
  const moneyColumns = columnsWith(isMoney, sample, columns.length)
  const withCents = columnsWith(({ text }) => /[.,]\d\d\D*$/.test(text), sample, columns.length)
  for (const line of lines) {
    // Under amounts with cents, "End of report 2026" is no bid.
    const [figure, another] = line.line.phrases.filter(isFigure)
    if (figure && !another && /^20\d\d$/.test(figure.text))
      line.across ||= withCents.includes(nearestIn(figure, columns))
  }
  for (const line of lines)
    line.priced = !line.across && moneyColumns.some((at) => line.cells[at] && isFigure(line.cells[at]))
  const sampleWithoutYears = sample.filter(({ across }) => !across)
  const figureColumns = columnsWith(isFigure, sampleWithoutYears, columns.length)
  const { joints } = new RowFinder(lines, figureColumns, columns.length, doubts)

  const groups: PlacedLine[][] = []
  lines.forEach((line, at) =>
    joints[at - 1] === 'wrap' ? groups[groups.length - 1].push(line) : groups.push([line]),
  )
  return groups.map((group) => {
    const [{ line, across }] = group
    if (across) return { page: line.page, cells: [textOf(line)], across }
    const remarks = group.slice(1).filter((one, at) => isRemark(one) && group[at].priced)
    const own = group.filter((one) => !remarks.includes(one))
    const cells = columns.map(({ heading }, at) => {
      const texts = cellsAt(at, own).map(({ text }) => text)
      if (texts.length < 2) return texts.at(0) ?? ''
      return joinLines(wordingOf(heading).has('bidder') ? withoutAddress(texts) : texts)
    })
    return { page: line.page, cells: [...cells, ...remarks.map((remark) => textOf(remark.line))] }
  })
}
