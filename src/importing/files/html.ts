import { Parser } from 'htmlparser2'
import { InputError } from '../../feedback/problem'
import { FILE_LIMITS } from '../limits'
import type { Attributes } from './markup'
import { cleanText, RowKeeper, setCell, type Cell, type Sheet } from './sheet'

const UNSEEN = /^(?:title|script|style|template|xml)$/
const BLOCKS = /^(?:p|div|h\d|caption|br|li|pre)$/
/** Generous, since each tag that a page leaves unclosed counts as a level. */
const DEEPEST = 10_000

const spanOf = (value = ''): number => Math.min(Math.max(parseInt(value) || 1, 1), FILE_LIMITS.columns)

const strikesOut = (tag: string, { style = '' }: Attributes): boolean =>
  /^(?:s|strike|del)$/.test(tag) || style.includes('line-through')

const isHidden = ({ hidden, style = '' }: Attributes): boolean =>
  hidden !== undefined || /display: *none/i.test(style)

/** Puts a page's text into rows and columns. */
class PageGrid {
  readonly sheet: Sheet = { name: '', rows: [] }
  inCell = false
  hidden = false
  private readonly keeper = new RowKeeper()
  private cells: Cell[] = []
  private struck: number[] = []
  /** For each column, the last row that a cell from above reaches down to. */
  private takenUntil: number[] = []
  private row = 1
  private column = 0
  private nextColumn = 0
  private text = ''
  private standingText = ''

  add(text: string, struck = false): void {
    this.text += text
    if (!struck) this.standingText += text
  }

  startCell(columns: number, rows: number): void {
    this.endCell()
    for (this.column = this.nextColumn; this.takenUntil[this.column] >= this.row;) this.column++
    this.nextColumn = Math.min(this.column + columns, FILE_LIMITS.columns)
    if (rows > 1)
      for (let at = this.column; at < this.nextColumn; at++) this.takenUntil[at] = this.row + rows - 1
    this.inCell = true
  }

  /** Where only a part is struck out, the rest is its correction. */
  endCell(): void {
    const standing = cleanText(this.standingText)
    const text = standing || cleanText(this.text)
    if (text && !standing) this.struck.push(this.column)
    setCell(this.cells, this.column, text)
    this.text = this.standingText = ''
    this.inCell = false
  }

  endRow(): void {
    this.endCell()
    const { cells, hidden, struck } = this
    const marks = { ...(hidden && { hidden }), ...(struck.length > 0 && { struck }) }
    if (cells.length || this.nextColumn) this.keeper.add(this.sheet, this.row++, cells, marks)
    this.cells = []
    this.struck = []
    this.column = this.nextColumn = 0
    this.hidden = false
  }

  endTable(): void {
    this.endRow()
    this.takenUntil = []
  }
}

/** A web page's tables, which many systems export under the name .xls. Text between them becomes title rows. */
export function readHtml(source: string): Sheet {
  const grid = new PageGrid()
  const open: { unseen: boolean; struck: boolean }[] = []
  const atEdge = (tag: string) => {
    if (tag === 'table') grid.endTable()
    else if (tag === 'tr' || (!grid.inCell && BLOCKS.test(tag))) grid.endRow()
    else if (BLOCKS.test(tag)) grid.add(' ')
  }
  new Parser({
    onopentag(tag, attributes) {
      const outer = open.at(-1)
      const depth = open.push({
        unseen: outer?.unseen || UNSEEN.test(tag),
        struck: outer?.struck || strikesOut(tag, attributes),
      })
      if (depth > DEEPEST) throw new InputError('The page is nested more than 10,000 levels deep.')
      if (tag === 'td' || tag === 'th') grid.startCell(spanOf(attributes.colspan), spanOf(attributes.rowspan))
      else atEdge(tag)
      if (tag === 'tr') grid.hidden = isHidden(attributes)
    },
    ontext(text) {
      if (!open.at(-1)?.unseen) grid.add(text, open.at(-1)?.struck)
    },
    onclosetag(tag) {
      open.pop()
      if (tag === 'td' || tag === 'th') grid.endCell()
      else atEdge(tag)
    },
  }).end(source)
  grid.endRow()
  return grid.sheet
}
