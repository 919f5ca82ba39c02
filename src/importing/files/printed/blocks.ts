// Divides a document's lines into tables, each with its title and headings, and follows them over page breaks.
import { saysNothing } from '../../../notation/amounts'
import { checkTableCount } from '../../limits'
import { soundsLikeFirm } from '../../results/bidder-names'
import { cardsAt } from './cards'
import { headingLines, isKnownHeading, unknownHeadingAt, withHalfLines } from './headings'
import { hasMoney, isFootnote, isMoney, isRecord, isTotal, namesTender, wordsOf } from './line-kinds'
import { distance, LINE_SPACING, overlapping, textOf, unionOf, type PrintedLine } from './page'
import type { PrintedTable } from './table'

export interface Block {
  title: PrintedLine[]
  headings: PrintedLine[]
  body: PrintedLine[]
  /** Cards have their cells already. */
  cards?: Omit<PrintedTable, 'title'>
}

/** How many lines may stand between headings and the first row with money. */
const LOOK_AHEAD = 12

/** Whether a row on a new page has its money where the table before it has. */
function fitsUnder({ body }: Block, line: PrintedLine): boolean {
  const columns = unionOf(
    body
      .slice(-100)
      .filter(hasMoney)
      .flatMap(({ phrases }) => phrases.filter((one) => isMoney(one) || saysNothing(one.text))),
  )
  return line.phrases.filter(isMoney).every((figure) => overlapping(figure, columns).length === 1)
}

class BlockFinder {
  readonly blocks: Block[] = []
  /** The lines since the last row with money, which may end its table or start the next. */
  private pending: PrintedLine[] = []

  constructor(private readonly lines: PrintedLine[]) {
    for (let at = 0; at < lines.length;) at = this.take(at)
    const last = this.blocks.at(-1)
    const rest = this.titleFor(undefined)
    if (rest.length || !last) this.blocks.push({ title: rest, headings: [], body: [] })
  }

  private get open(): Block | undefined {
    const last = this.blocks.at(-1)
    return last?.cards ? undefined : last
  }

  /** Answers with the next line to look at. */
  private take(at: number): number {
    const { lines, open } = this
    const line = lines[at]
    const cards = cardsAt(lines, at)
    if (cards) {
      this.start({ title: this.titleFor(line), headings: [], body: [], cards: cards.table })
      return cards.end
    }
    if (!hasMoney(line)) {
      const end = this.takeUnpricedPage(at)
      if (end) return end
      const record = lines
        .slice(at + 1, at + LOOK_AHEAD)
        .find((one) => one.phrases.length > 1 && hasMoney(one))
      const above = this.pending.length || !open ? undefined : lines[at - 1]
      if (record && isKnownHeading(withHalfLines(lines, at), record, above))
        return this.startAtHeading(at, record)
    }
    const isRow =
      isRecord(line) || (open && hasMoney(line) && isTotal(line) && !this.pending.some(namesTender))
    if (!isRow) this.pending.push(line)
    else if (!this.continueWith(line)) {
      const heading = unknownHeadingAt(this.pending, line)
      if (heading >= 0) {
        const skipped = this.pending.splice(heading).length
        return this.startAtHeading(at - skipped, line)
      }
      this.start({ title: this.titleFor(line), headings: [], body: [line] })
    }
    return at + 1
  }

  /** A table's last page may repeat its headings over bidders that have no price. Answers with the line after them. */
  private takeUnpricedPage(at: number): number | undefined {
    const { lines, open } = this
    const { page } = lines[at]
    const start = at + (open?.headings.length ?? 0)
    if (
      open?.body.at(-1)?.page !== page - 1 ||
      start === at ||
      !sameLines(open.headings, lines.slice(at, start))
    )
      return undefined
    let end = start
    for (; lines[end]?.page === page; end++) if (hasMoney(lines[end])) return undefined
    if (
      !repeatsTitle(
        this.pending.filter((line) => line.page === page),
        open.title,
      )
    )
      return undefined
    open.body.push(...this.pending.splice(0).filter((line) => line.page < page), ...lines.slice(start, end))
    return end
  }

  /** Adds a row to the open table, without the title that its new page repeats. */
  private continueWith(line: PrintedLine): boolean {
    const { open, pending } = this
    if (!open) return false
    const last = open.body.at(-1)
    const newPage = last && last.page < line.page
    const heading = pending[unknownHeadingAt(pending, line)]
    const startsAlike = open.headings.some(({ phrases }) => phrases[0].text === heading?.phrases[0].text)
    if (last && heading && pending.some(namesTender) && !newPage) return false
    if (last && (startsAlike || (newPage && heading?.phrases.length >= line.phrases.length))) return false
    if (newPage && heading && !repeatsTitle(pending.filter(namesTender), open.title)) return false
    if (newPage && open.headings.length && !fitsUnder(open, line)) return false
    const titles = new Set(
      pending.length && newPage ? [...open.title, ...this.blocks[0].title].map(wordsOf) : [],
    )
    for (const one of pending) if (one.page === last?.page || !titles.has(wordsOf(one))) open.body.push(one)
    open.body.push(line)
    this.pending = []
    return true
  }

  private startAtHeading(at: number, record: PrintedLine): number {
    const { above, below } = headingLines(this.lines, at, this.pending.length, record)
    this.pending.length -= above
    const headings = this.lines.slice(at - above, at + below + 1)
    this.start({ title: this.titleFor(headings[0]), headings, body: [] })
    return at + below + 1
  }

  private start(block: Block): void {
    checkTableCount(this.blocks.push(block))
  }

  /** Gives the last table the lines that end it, and answers with the others, which stand above `next`. */
  private titleFor(next: PrintedLine | undefined): PrintedLine[] {
    const { pending, open } = this
    this.pending = []
    const previous = this.blocks.at(-1)
    if (!previous) return pending
    if (open && next && isPartOfTitle(open, next)) {
      this.blocks.pop()
      return [...open.title, ...open.headings, ...open.body, ...pending]
    }
    let last = previous.body.at(-1) ?? previous.headings.at(-1)
    const page = last?.page ?? previous.cards?.rows.at(-1)?.page
    const firstOfTitle = pending.findIndex((line) => {
      const follows = last && distance(last, line) <= LINE_SPACING + 0.2
      last = line
      if (isFootnote(line) || !next) return false
      return namesTender(line)
        ? line.page === next.page || !follows
        : !follows && line.page !== (page === next.page ? 0 : page)
    })
    const ending = pending.splice(0, firstOfTitle < 0 ? pending.length : firstOfTitle)
    for (const line of ending) previous.body.push(line)
    return pending
  }
}

/** Headings with no money under them, or a few sums above the real headings, were no table. */
function isPartOfTitle({ headings, body }: Block, next: PrintedLine): boolean {
  if (!body.length) return true
  if (headings.length || body[0].page !== next.page) return false
  return body.filter(isRecord).length < 3 && !body.some((line) => soundsLikeFirm(textOf(line)))
}

const sameLines = (a: PrintedLine[], b: PrintedLine[]): boolean =>
  a.length === b.length &&
  a.every(
    (line, at) =>
      wordsOf(line) === wordsOf(b[at]) &&
      line.phrases.every(({ left }, order) => Math.abs(left - b[at].phrases[order]?.left) < 1),
  )

/** Whether a title says nothing that an earlier one did not. */
export function repeatsTitle(title: PrintedLine[], earlier: PrintedLine[]): boolean {
  const said = earlier.map(wordsOf).join('\n')
  return title.every((line) => said.includes(wordsOf(line)))
}

/** A table goes on where a new page repeats its headings, under no new title. */
export function blocksOf(lines: PrintedLine[]): Block[] {
  const blocks: Block[] = []
  for (const block of new BlockFinder(lines).blocks) {
    const last = blocks.at(-1)
    const goesOn =
      last?.headings.length &&
      block.headings[0]?.page > (last.body.at(-1)?.page ?? Infinity) &&
      sameLines(last.headings, block.headings) &&
      repeatsTitle(block.title, last.title)
    if (goesOn) for (const line of block.body) last.body.push(line)
    else blocks.push(block)
  }
  return blocks
}
