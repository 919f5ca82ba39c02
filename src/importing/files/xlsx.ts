import { InputError } from '../../feedback/problem'
import type { Progress } from '../../feedback/progress'
import { checkCellCount, checkRowCount } from '../limits'
import { streamXml } from './markup'
import { builtInFormat, numberReader, type NumberReader } from './number-format'
import { cleanText, RowKeeper, type Sheet } from './sheet'
import { damagedWorkbook, type ZipEntry } from './zip'
import { isOn, sheetListener, StoredText, type CellStyle } from './xlsx-sheet'

type XlsxParts = Map<string, ZipEntry>

/** Below this size no sheet can hold too many rows. */
const WORTH_COUNTING = 25_000_000

function partsById(parts: XlsxParts): Map<string, ZipEntry | undefined> {
  const targets = new Map<string, ZipEntry | undefined>()
  streamXml(parts.get('xl/_rels/workbook.xml.rels'), {
    open(_tag, { Id = '', Type = '', Target = '' }) {
      const part = parts.get((Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`).toLowerCase())
      targets.set(Id, part).set(Type.slice(Type.lastIndexOf('/') + 1), part)
    },
  })
  return targets
}

function readStyles(part: ZipEntry | undefined, date1904: boolean): CellStyle[] {
  const custom = new Map<string, string>()
  const byId = new Map<string, NumberReader>()
  const struckFonts = new Set<number>()
  const styles: CellStyle[] = []
  let [list, font] = ['', -1]
  streamXml(part, {
    open(tag, { numFmtId = '0', formatCode = '', fontId = '0', val }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode.slice(0, 255))
      if (tag === 'cellXfs' || tag === 'fonts') list = tag
      if (list === 'fonts' && tag === 'font') font++
      if (list === 'fonts' && tag === 'strike' && isOn(val)) struckFonts.add(font)
      if (list !== 'cellXfs' || tag !== 'xf') return
      const format =
        byId.get(numFmtId) ?? numberReader(custom.get(numFmtId) ?? builtInFormat(+numFmtId), date1904)
      byId.set(numFmtId, format)
      checkCellCount(styles.push({ format, struck: struckFonts.has(+fontId) }))
    },
    close(tag) {
      if (tag === list) list = ''
    },
  })
  return styles
}

function readSharedTexts(part: ZipEntry | undefined, onBytes: (bytes: number) => void) {
  const texts: string[] = []
  const struckTexts = new Set<number>()
  const stored = new StoredText()
  const close = (tag: string) => {
    stored.close(tag)
    if (tag !== 'si') return
    checkCellCount(texts.push(cleanText(stored.take())))
    if (stored.struck) struckTexts.add(texts.length - 1)
  }
  streamXml(
    part,
    { open: (tag, { val }) => stored.open(tag, val), text: (text) => stored.add(text), close },
    onBytes,
  )
  return { texts, struckTexts }
}

function hasFilteredTable(parts: XlsxParts): boolean {
  let filtered = false
  for (const [name, part] of parts)
    if (name.startsWith('xl/tables/'))
      streamXml(part, { open: (tag) => void (filtered ||= tag === 'filterColumn') })
  return filtered
}

/** A search for rows that end in a value takes a small part of the time that parsing them does. */
function countRows(sheets: ZipEntry[]): void {
  if (sheets.reduce((sum, { size }) => sum + size, 0) < WORTH_COUNTING) return
  const decoder = new TextDecoder()
  let rows = 0
  for (const sheet of sheets) {
    sheet.stream((piece) =>
      checkRowCount((rows += decoder.decode(piece).match(/<\/(?:v|is)><\/c><\/row>/g)?.length ?? 0)),
    )
  }
}

/** Streams the sheets, since the workbook library holds them whole and reads an uncalculated formula as 0. */
export function readXlsx(parts: XlsxParts, progress: Progress): Sheet[] {
  if (!parts.has('xl/workbook.xml')) {
    throw new InputError(
      'This is a zip file, but not an XLSX or ODS workbook. Unzip it, or save the table as XLSX or CSV.',
    )
  }
  const targets = partsById(parts)
  const sheets = new Map<ZipEntry, Sheet>()
  let date1904 = false
  streamXml(parts.get('xl/workbook.xml'), {
    open(tag, attributes) {
      if (tag === 'workbookPr') date1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '')
      if (tag !== 'sheet') return
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]
      const part = targets.get(id ?? '')
      if (!part) throw damagedWorkbook('one of its sheets is missing')
      sheets.set(part, {
        name: cleanText(attributes.name ?? ''),
        rows: [],
        hidden: /hidden/i.test(attributes.state ?? ''),
      })
    },
  })
  countRows([...sheets.keys()])

  const textPart = targets.get('sharedStrings') ?? parts.get('xl/sharedstrings.xml')
  const total = [...sheets.keys()].reduce((sum, { size }) => sum + size, textPart?.size ?? 0)
  let done = 0
  const onBytes = (count: number) => progress((done += count) / (total || 1))
  const book = {
    styles: readStyles(targets.get('styles') ?? parts.get('xl/styles.xml'), date1904),
    ...readSharedTexts(textPart, onBytes),
    filtered: hasFilteredTable(parts),
    keeper: new RowKeeper(),
  }
  for (const [part, sheet] of sheets) streamXml(part, sheetListener(sheet, book), onBytes)
  return [...sheets.values()].map((sheet) => ({ ...sheet, date1904 }))
}
