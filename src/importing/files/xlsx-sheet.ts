import type { Listener } from './markup'
import type { NumberReader } from './number-format'
import { cleanText, setCell, showFilteredRows, type Cell, type RowKeeper, type Sheet } from './sheet'
import { damagedWorkbook } from './zip'

export interface CellStyle {
  format: NumberReader
  struck: boolean
}

/** A flag such as `<strike/>` is on unless its value says otherwise. */
export const isOn = (value = '1'): boolean => value === '1' || value === 'true'

interface Book {
  texts: string[]
  /** The indexes of the texts that are struck out from end to end. */
  struckTexts: Set<number>
  styles: CellStyle[]
  /** Whether one of its tables has a filter on. */
  filtered: boolean
  keeper: RowKeeper
}

const LONGEST_CELL = 32_767

/** Gathers a cell's value, which may come in several runs, without its pronunciation guide. */
export class StoredText {
  /** Whether all of the text last taken was struck out. */
  struck = false
  private text = ''
  private struckText = ''
  private inValue = false
  private inGuide = false
  private inStruckRun = false

  open(tag: string, value?: string): void {
    this.inValue = tag === 't' || tag === 'v'
    this.inGuide ||= tag === 'rPh'
    if (tag === 'strike') this.inStruckRun = isOn(value)
  }

  close(tag: string): void {
    this.inValue = false
    this.inGuide &&= tag !== 'rPh'
    this.inStruckRun &&= tag !== 'r'
  }

  add(text: string): void {
    if (!this.inValue || this.inGuide || this.text.length + this.struckText.length >= LONGEST_CELL) return
    if (this.inStruckRun) this.struckText += text
    else this.text += text
  }

  /** Where a part is struck out, the rest is what replaced it. */
  take(): string {
    this.struck = this.struckText !== '' && !this.text.trim()
    const text = this.struck ? this.struckText : this.text
    this.text = this.struckText = ''
    if (!text.includes('_x')) return text
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  }
}

function columnOf(address: string): number {
  let column = 0
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31)
  return column - 1
}

function cellOf(value: string, type: string, style: number, { texts, styles }: Book): Cell {
  if (value === '') return ''
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 's') {
    if (texts[+value] === undefined) throw damagedWorkbook('a cell refers to a text that is missing')
    return texts[+value]
  }
  if (type !== 'n' || !value.trim() || !Number.isFinite(+value)) return cleanText(value)
  return styles[style]?.format(+value) ?? +value
}

/** Reads one worksheet's XML into `sheet`. The range that the sheet claims to have is never used. */
export function sheetListener(sheet: Sheet, book: Book): Listener {
  const stored = new StoredText()
  let cells: Cell[] = []
  let [row, column, style, type] = [0, -1, 0, 'n']
  let formula: string | undefined
  let inFormula = false
  let struck: number[] | undefined
  let [hidden, filtered] = [false, book.filtered]
  return {
    open(tag, attributes) {
      const { r, s, t } = attributes
      stored.open(tag, attributes.val)
      inFormula = tag === 'f'
      if (inFormula) formula = '='
      else if (tag === 'c') {
        column = r && columnOf(r) >= 0 ? columnOf(r) : column + 1
        style = Number(s ?? 0)
        type = t ?? 'n'
        formula = undefined
      } else if (tag === 'row') {
        row = Number(r) > row ? Number(r) : row + 1
        column = -1
        cells = []
        struck = undefined
        hidden = isOn(attributes.hidden ?? '0') && !Number(attributes.outlineLevel)
      } else if (tag === 'filterColumn') filtered = true
    },
    text(text) {
      if (inFormula) formula = `${formula}${text}`.slice(0, 200)
      else stored.add(text)
    },
    close(tag) {
      stored.close(tag)
      inFormula = false
      if (tag === 'row')
        book.keeper.add(sheet, row, cells.slice(), hidden || struck ? { hidden, struck } : undefined)
      if (tag === 'worksheet' && filtered) showFilteredRows(sheet)
      if (tag !== 'c') return
      const value = stored.take()
      // A formula whose result is the empty text has been calculated, and says so by its type.
      const uncalculated = value === '' && type !== 'str' ? formula : undefined
      setCell(cells, column, uncalculated ?? cellOf(value, type, style, book))
      const inRuns = stored.struck || (type === 's' && book.struckTexts.has(+value))
      if (value !== '' && (inRuns || book.styles[style]?.struck)) (struck ??= []).push(column)
    },
  }
}
