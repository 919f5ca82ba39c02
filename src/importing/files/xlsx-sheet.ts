import type { Listener } from './markup'
import type { NumberReader } from './number-format'
import { cleanText, setCell, type Cell, type RowKeeper, type Sheet } from './sheet'
import { damagedWorkbook } from './zip'

interface Book {
  texts: string[]
  formats: NumberReader[]
  keeper: RowKeeper
}

const LONGEST_CELL = 32_767

/** Gathers a cell's value, which may come in several runs, without its pronunciation guide. */
export class StoredText {
  private text = ''
  private inValue = false
  private inGuide = false

  open(tag: string): void {
    this.inValue = tag === 't' || tag === 'v'
    this.inGuide ||= tag === 'rPh'
  }

  close(tag: string): void {
    this.inValue = false
    this.inGuide &&= tag !== 'rPh'
  }

  add(text: string): void {
    if (this.inValue && !this.inGuide && this.text.length < LONGEST_CELL) this.text += text
  }

  take(): string {
    const { text } = this
    this.text = ''
    if (!text.includes('_x')) return text
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  }
}

function columnOf(address: string): number {
  let column = 0
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31)
  return column - 1
}

function cellOf(value: string, type: string, style: number, { texts, formats }: Book): Cell {
  if (value === '') return ''
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE'
  if (type === 's') {
    if (texts[+value] === undefined) throw damagedWorkbook('a cell refers to a text that is missing')
    return texts[+value]
  }
  if (type !== 'n' || !value.trim() || !Number.isFinite(+value)) return cleanText(value)
  return formats[style]?.(+value) ?? +value
}

/** Reads one worksheet's XML into `sheet`. The range that the sheet claims to have is never used. */
export function sheetListener(sheet: Sheet, book: Book): Listener {
  const stored = new StoredText()
  let cells: Cell[] = []
  let [row, column, style, type] = [0, -1, 0, 'n']
  let formula: string | undefined
  let inFormula = false
  return {
    open(tag, { r, s, t }) {
      stored.open(tag)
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
      }
    },
    text(text) {
      if (inFormula) formula = `${formula}${text}`.slice(0, 200)
      else stored.add(text)
    },
    close(tag) {
      stored.close(tag)
      inFormula = false
      if (tag === 'row') book.keeper.add(sheet, row, cells.slice())
      if (tag !== 'c') return
      const value = stored.take()
      // A formula whose result is the empty text has been calculated, and says so by its type.
      const uncalculated = value === '' && type !== 'str' ? formula : undefined
      setCell(cells, column, uncalculated ?? cellOf(value, type, style, book))
    },
  }
}
