import { read, type CellObject, type WorkBook } from '@e965/xlsx'
import { numberReader, type NumberReader } from './number-format'
import { cleanText, RowKeeper, setCell, showFilteredRows, type Cell, type Sheet } from './sheet'
import { damagedWorkbook, encryptedWorkbook } from './zip'
import { scanRecords, type SheetMarks } from './xls-records'

function parse(bytes: Uint8Array): { book: WorkBook; marks: SheetMarks[] } {
  // The library prints its complaints about odd records, and has no option against it.
  const { error: print } = console
  console.error = () => undefined
  try {
    const marks = scanRecords(bytes)
    const book = read(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    })
    return { book, marks }
  } catch (error) {
    throw /password|encrypt/i.test(String(error))
      ? encryptedWorkbook()
      : damagedWorkbook('it cannot be opened')
  } finally {
    console.error = print
  }
}

/** The old binary format. An encrypted XLSX comes in the same wrapping, and is refused here. */
export function readXls(bytes: Uint8Array): Sheet[] {
  const { book, marks } = parse(bytes)
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904)
  const formats = new Map<string, NumberReader>()
  const cellOf = ({ t: type, v: value, z: format = '' }: CellObject): Cell => {
    if (type === 'e' || (type === 'n' && !Number.isFinite(value))) return '#ERROR'
    if (typeof value !== 'number') return cleanText(String(value ?? ''))
    const reader = formats.get(String(format)) ?? numberReader(String(format), date1904)
    formats.set(String(format), reader)
    return reader(value)
  }
  const keeper = new RowKeeper()
  return book.SheetNames.map((name, at) => {
    const sheet: Sheet = {
      name: cleanText(name),
      rows: [],
      date1904,
      hidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
    }
    book.Sheets[name]?.['!data']?.forEach((stored, row) => {
      const cells: Cell[] = []
      stored.forEach((cell, column) => setCell(cells, column, cellOf(cell)))
      keeper.add(sheet, row + 1, cells, marks[at]?.rows.get(row))
    })
    if (marks[at]?.filtered) showFilteredRows(sheet)
    return sheet
  })
}
