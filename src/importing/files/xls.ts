import { CFB, read, type CellObject, type WorkBook } from '@e965/xlsx'
import { numberReader, type NumberReader } from './number-format'
import { cleanText, RowKeeper, setCell, type Cell, type Sheet } from './sheet'
import { damagedWorkbook, encryptedWorkbook } from './zip'

const RECORDS = { begin: 0x809, end: 0x0a }

/** The library reads what there is of a broken stream without a word, which would leave sums short. */
function isWhole(bytes: Uint8Array): boolean {
  const file = bytes[0] === 0xd0 ? CFB.read(bytes, { type: 'array' }) : undefined
  const stream: ArrayLike<number> =
    (file && (CFB.find(file, '/Workbook') ?? CFB.find(file, '/Book'))?.content) ?? []
  const short = (at: number) => stream[at] + 256 * stream[at + 1]
  let open = 0
  for (let at = 0; at + 4 <= stream.length; at += 4 + short(at + 2)) {
    open += Number(short(at) === RECORDS.begin) - Number(short(at) === RECORDS.end)
  }
  return open === 0
}

function parse(bytes: Uint8Array): WorkBook {
  // The library prints its complaints about odd records, and has no option against it.
  const { error: print } = console
  console.error = () => undefined
  try {
    if (!isWhole(bytes)) throw new Error('cut off')
    return read(bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
    })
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
  const book = parse(bytes)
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
      keeper.add(sheet, row + 1, cells)
    })
    return sheet
  })
}
