import { readClipboard } from '../../notation/pasted-cells'
import { cleanText, RowKeeper, type Sheet } from './sheet'

/** Cells copied from a spreadsheet, read as every other paste is. Pasted text without tabs is read as a file instead. */
export function pastedSheets(bytes: Uint8Array): Sheet[] | undefined {
  const text = new TextDecoder().decode(bytes)
  if (!text.trim().includes('\t')) return undefined
  const sheet: Sheet = { name: '', rows: [], separator: '\t' }
  const keeper = new RowKeeper()
  readClipboard(text).forEach((cells, at) => keeper.add(sheet, at + 1, cells.map(cleanText)))
  return sheet.rows.length ? [sheet] : undefined
}
