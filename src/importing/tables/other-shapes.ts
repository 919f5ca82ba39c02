import { cellAt, columnLetter, filledCells, textAt, type Row, type Sheet } from '../files/sheet'
import { FILE_LIMITS } from '../limits'
import { isValue, widthOf, type Table } from './table'
import { wordingOf } from './wording'

/** The first row from which on the sheet is as wide as most of its rows. */
function gridStart({ rows }: Sheet): number {
  const widths = rows
    .slice(0, 200)
    .map((row) => filledCells(row).length)
    .sort((a, b) => a - b)
  const usual = widths[widths.length >> 1]
  return rows.findIndex((row) => filledCells(row).length >= Math.max(2, usual - 1))
}

/** A sheet whose headings are unknown or missing, so that the user can map its columns. */
export function plainTable(sheet: Sheet, headingRow?: number): Table | undefined {
  const start = gridStart(sheet)
  if (start < 0 || headingRow) return undefined
  const first = sheet.rows[start]
  const headed = headingRow !== 0 && !first.cells.some(isValue)
  const rows = sheet.rows.slice(headed ? start + 1 : start)
  const width = widthOf([first], rows)
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    letter: columnLetter(index),
    heading: headed ? textAt(first, index) : '',
  }))
  return { sheet, top: first.number, columns, width, title: sheet.rows.slice(0, start), rows }
}

/** Reads a table with its labels down the side: bidders down and tenders across, or a bidder in each column. */
export function turned(table: Table): Table | undefined {
  const headed = table.columns.some(({ heading }) => heading)
  const header: Row = { number: table.top, cells: table.columns.map(({ heading }) => heading) }
  const lines = headed ? [header, ...table.rows] : table.rows
  if (lines.length < 2 || lines.length > FILE_LIMITS.headings) return undefined
  const side = table.columns.find(({ index }) =>
    lines.slice(1).some((line) => /\p{L}/u.test(textAt(line, index))),
  )?.index
  if (side === undefined) return undefined

  const labels = lines.map((line) => textAt(line, side).replace(/ ?:$/, ''))
  const pricesDown = labels.slice(1).some((label) => {
    const wording = wordingOf(label)
    return (
      wording.only('bid', 'amount', 'price', 'base', 'total', 'asRead', 'corrected') && !wording.only('total')
    )
  })
  const partsAcross = filledCells(lines[0])
    .slice(labels[0] ? 1 : 0)
    .every((cell) => /^(?:schedule|section|part|phase|division|alt)/i.test(String(cell)))
  // The corner names the labels under it, if anything; here it must name the cells beside it.
  const corner = wordingOf(labels[0])
  if (!labels[0] || corner.has('bidder', 'name', 'description'))
    labels[0] = pricesDown ? 'Bidder' : partsAcross ? 'Item' : 'Tender'
  const rows = table.columns
    .slice(side + 1)
    .map(({ index }) => ({
      number: index + 1,
      cells: lines.map((line) => cellAt(line, index)),
      struck: lines.flatMap(({ hidden, struck }, at) => (hidden || struck?.includes(index) ? at : [])),
    }))
    .filter((row) => filledCells(row).length)
  const columns = labels.map((heading, index) => ({ index, letter: String(lines[index].number), heading }))
  return { ...table, columns, width: columns.length, rows, turned: true }
}

/** Cuts a sheet in two wherever the same headings start again after an empty column. */
export function sideBySide(table: Table): Table[] {
  const first = table.columns.find(({ heading }) => heading)
  const isEmpty = (index: number) => table.rows.slice(0, 200).every((row) => cellAt(row, index) === '')
  const starts = table.columns
    .filter(
      ({ heading, index }) =>
        heading === first?.heading &&
        (index === first.index || (!table.columns[index - 1].heading && isEmpty(index - 1))),
    )
    .map(({ index }) => index)
  if (starts.length < 2 || starts.length > 100 || wordingOf(first?.heading ?? '').has('unit', 'price'))
    return [table]
  return starts.map((start, at) => {
    const cut = (rows: Row[]) =>
      rows
        .map((row) => ({
          ...row,
          cells: row.cells.slice(start, starts[at + 1]),
          struck: row.struck?.map((index) => index - start),
        }))
        .filter((row) => filledCells(row).length)
    const columns = table.columns.slice(start, starts[at + 1]).map((column, index) => ({ ...column, index }))
    return { ...table, columns, width: columns.length, title: cut(table.title), rows: cut(table.rows) }
  })
}
