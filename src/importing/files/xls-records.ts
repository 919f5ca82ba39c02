// What the workbook library does not tell of an XLS file. The records are those of Microsoft's [MS-XLS].
import { CFB } from '@e965/xlsx'
import type { Row } from './sheet'

export interface SheetMarks {
  /** By the row's index, from 0. */
  rows: Map<number, Pick<Row, 'hidden' | 'struck'>>
  filtered: boolean
}

const RECORDS = {
  begin: 0x809,
  end: 0x0a,
  font: 0x31,
  style: 0xe0,
  row: 0x208,
  filterMode: 0x9b,
  numbers: 0xbd,
}
/** Formula, shared text, number, text and short number: each starts with its row, column and style. */
const CELL_RECORDS = [0x06, 0xfd, 0x203, 0x204, 0x27e]
const FLAGS = { struck: 0x08, hidden: 0x20, outlineLevel: 0x07 }

/**
 * Each sheet's hidden rows and struck-out cells. Throws if the stream is cut off, since the library reads what there is
 * without a word, which would leave sums short.
 */
export function scanRecords(bytes: Uint8Array): SheetMarks[] {
  const file = bytes[0] === 0xd0 ? CFB.read(bytes, { type: 'array' }) : undefined
  const stream: ArrayLike<number> =
    (file && (CFB.find(file, '/Workbook') ?? CFB.find(file, '/Book'))?.content) ?? []
  const short = (at: number) => stream[at] + 256 * stream[at + 1]
  const struckFonts: boolean[] = []
  const struckStyles: boolean[] = []
  // The first part of the stream is the workbook's own, and the sheets follow.
  const parts: SheetMarks[] = []
  const marksOf = (row: number) => {
    const rows = parts.at(-1)?.rows
    const marks = rows?.get(row) ?? {}
    rows?.set(row, marks)
    return marks
  }
  const takeCell = (row: number, column: number, style: number) => {
    if (struckStyles[style]) (marksOf(row).struck ??= []).push(column)
  }
  let open = 0
  for (let at = 0; at + 4 <= stream.length; at += 4 + short(at + 2)) {
    const [record, size, data] = [short(at), short(at + 2), at + 4]
    if (record === RECORDS.begin && open++ === 0) parts.push({ rows: new Map(), filtered: false })
    else if (record === RECORDS.end) open--
    else if (record === RECORDS.font) {
      // There is no font number 4.
      if (struckFonts.length === 4) struckFonts.push(false)
      struckFonts.push(Boolean(short(data + 2) & FLAGS.struck))
    } else if (record === RECORDS.style) struckStyles.push(struckFonts[short(data)])
    else if (record === RECORDS.filterMode && parts.length) parts[parts.length - 1].filtered = true
    else if (record === RECORDS.row) {
      const flags = short(data + 12)
      if (flags & FLAGS.hidden && !(flags & FLAGS.outlineLevel)) marksOf(short(data)).hidden = true
    } else if (CELL_RECORDS.includes(record)) takeCell(short(data), short(data + 2), short(data + 4))
    else if (record === RECORDS.numbers) {
      for (let cell = 0; 6 * cell + 12 <= size; cell++)
        takeCell(short(data), short(data + 2) + cell, short(data + 4 + 6 * cell))
    }
  }
  if (open !== 0) throw new Error('cut off')
  return parts.slice(1)
}
