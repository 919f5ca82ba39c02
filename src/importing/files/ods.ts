// OpenDocument spreadsheets, as LibreOffice saves them.
import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { checkColumnCount, FILE_LIMITS } from '../limits'
import { streamXml, type Attributes, type Listener } from './markup'
import { cleanText, RowKeeper, setCell, type Cell, type Sheet } from './sheet'
import { encryptedWorkbook, type ZipEntry } from './zip'

type OdsParts = Map<string, ZipEntry>

const LONGEST_CELL = 32_767
/** Comments, and drawings that are anchored to a cell, are not its text. */
const BESIDE_THE_TEXT = /^(?:annotation|frame|custom-shape|shapes|tracked-changes|dde-links)$/

export const isOds = (parts: OdsParts): boolean =>
  parts.has('meta-inf/manifest.xml') || parts.has('content.xml')

const repeatsOf = (count = ''): number => Math.max(1, parseInt(count) || 1)

/** The names of the styles that strike text out, and of those that hide a sheet. */
class Styles {
  readonly struck = new Set<string | undefined>()
  readonly hidden = new Set<string | undefined>()
  private name = ''

  open(tag: string, attributes: Attributes): void {
    if (tag === 'style') {
      this.name = attributes['style:name'] ?? ''
      if (this.struck.has(attributes['style:parent-style-name'])) this.struck.add(this.name)
    } else if (tag === 'table-properties' && attributes['table:display'] === 'false')
      this.hidden.add(this.name)
    const line = tag === 'text-properties' && attributes['style:text-line-through-style']
    if (line === 'none') this.struck.delete(this.name)
    else if (line && this.name) this.struck.add(this.name)
  }
}

/** The stored value where the cell has one, since the text shown may be rounded. */
function cellOf(attributes: Attributes, shown: string): Cell {
  const type = attributes['office:value-type']
  if (attributes['calcext:value-type'] === 'error') return '#ERROR'
  if (type === 'date') return attributes['office:date-value']?.slice(0, 10) ?? shown
  if (type === 'boolean') return attributes['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE'
  const stored = attributes['office:value']
  const value = stored?.trim() ? Number(stored) : NaN
  if (Number.isFinite(value) && type !== 'string') {
    if (type === 'percentage') return `${Number((value * 100).toPrecision(12))}%`
    // An identifier shown with leading zeros keeps them.
    return /^0\d+$/.test(shown) && +shown === value ? shown : value
  }
  const formula = attributes['table:formula']?.replace(/^\w+:/, '').slice(0, 200)
  const isCalculated = type !== undefined || attributes['calcext:value-type'] !== undefined
  return shown || cleanText(attributes['office:string-value'] ?? (isCalculated ? '' : (formula ?? '')))
}

/** Reads the sheets' XML, in which one element stands for a run of equal rows or cells. */
class SheetsListener implements Listener {
  readonly sheets: Sheet[] = []
  private readonly keeper = new RowKeeper()
  /** The style of each column's cells that have none of their own. */
  private columnStyles: (string | undefined)[] = []
  /** Whether each group of rows that is open here is collapsed. */
  private readonly groups: boolean[] = []
  /** Whether each span of text that is open here is struck out. */
  private readonly spans: boolean[] = []
  private asides = 0
  private rowNumber = 1
  private row = { attributes: {} as Attributes, cells: [] as Cell[], struck: [] as number[], width: 0 }
  private cell?: { attributes: Attributes; text: string; standingText: string }

  constructor(private readonly styles: Styles) {}

  open(tag: string, attributes: Attributes): void {
    if (BESIDE_THE_TEXT.test(tag)) this.asides++
    if (this.asides) return
    if (tag === 'table-cell') this.cell = { attributes, text: '', standingText: '' }
    else if (tag === 'covered-table-cell')
      this.row.width += repeatsOf(attributes['table:number-columns-repeated'])
    else if (tag === 'span') this.spans.push(this.styles.struck.has(attributes['text:style-name']))
    else if (/^(?:p|s|tab|line-break)$/.test(tag)) this.text(' ')
    else if (tag === 'table-row') this.row = { attributes, cells: [], struck: [], width: 0 }
    else if (tag === 'table-row-group') this.groups.push(attributes['table:display'] === 'false')
    else if (tag === 'table-column') this.addColumns(attributes)
    else if (tag === 'table') this.startSheet(attributes)
    else this.styles.open(tag, attributes)
  }

  text(text: string): void {
    if (!this.cell || this.asides || this.cell.text.length > LONGEST_CELL) return
    this.cell.text += text
    if (!this.spans.includes(true)) this.cell.standingText += text
  }

  close(tag: string): void {
    if (this.asides) this.asides -= Number(BESIDE_THE_TEXT.test(tag))
    else if (tag === 'span') this.spans.pop()
    else if (tag === 'table-cell') this.endCell()
    else if (tag === 'table-row') this.endRow()
    else if (tag === 'table-row-group') this.groups.pop()
  }

  private startSheet(attributes: Attributes): void {
    const hidden = this.styles.hidden.has(attributes['table:style-name'])
    this.sheets.push({ name: cleanText(attributes['table:name'] ?? ''), rows: [], hidden })
    this.columnStyles = []
    this.rowNumber = 1
  }

  private addColumns(attributes: Attributes): void {
    const start = this.columnStyles.length
    const end = start + repeatsOf(attributes['table:number-columns-repeated'])
    this.columnStyles.length = Math.min(end, FILE_LIMITS.columns)
    const style = attributes['table:default-cell-style-name']
    if (this.styles.struck.has(style)) this.columnStyles.fill(style, start)
  }

  private endCell(): void {
    if (!this.cell) return
    const { attributes, text, standingText } = this.cell
    const { row } = this
    this.cell = undefined
    // Where only a part is struck out, the rest is its correction.
    const standing = cleanText(standingText)
    const shown = standing || cleanText(text)
    const cell = cellOf(attributes, shown)
    const first = row.width
    row.width += repeatsOf(attributes['table:number-columns-repeated'])
    if (cell === '') return
    checkColumnCount(row.width)
    const style = attributes['table:style-name'] ?? row.attributes['table:default-cell-style-name']
    for (let column = first; column < row.width; column++) {
      setCell(row.cells, column, cell)
      if (shown !== standing || this.styles.struck.has(style ?? this.columnStyles[column]))
        row.struck.push(column)
    }
  }

  private endRow(): void {
    const { attributes, cells, struck } = this.row
    const sheet = this.sheets.at(-1)
    const repeats = repeatsOf(attributes['table:number-rows-repeated'])
    const hidden = attributes['table:visibility'] === 'collapse' && !this.groups.includes(true)
    const marks = { ...(hidden && { hidden }), ...(struck.length > 0 && { struck }) }
    // The keeper's limits end a filled row that claims to repeat without end.
    for (let copy = 0; sheet && cells.length && copy < repeats; copy++)
      this.keeper.add(sheet, this.rowNumber + copy, cells.slice(), marks)
    this.rowNumber += repeats
  }
}

export function readOds(parts: OdsParts, progress: Progress): Sheet[] {
  streamXml(parts.get('meta-inf/manifest.xml'), {
    open(tag) {
      if (tag === 'encryption-data') throw encryptedWorkbook()
    },
  })
  const styles = new Styles()
  if (parts.has('styles.xml')) streamXml(parts.get('styles.xml'), styles)
  const listener = new SheetsListener(styles)
  const content = parts.get('content.xml')
  let done = 0
  streamXml(content, listener, (bytes) => progress((done += bytes) / (content?.size || 1)))
  if (!listener.sheets.length) throw new InputError('This OpenDocument file has no table in it.')
  return listener.sheets
}
