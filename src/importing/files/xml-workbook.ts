import { xmlParser, type Attributes } from './markup'
import { cleanText, RowKeeper, setCell, type Cell, type Sheet } from './sheet'

function wholeNumber(attributes: Attributes, name: string): number {
  const value = Number(attributes[`ss:${name}`] ?? attributes[name])
  return Number.isInteger(value) && value > 0 ? value : 0
}

/** Excel 2003's XML, which many systems still export under the name .xls. */
export function readXmlWorkbook(source: string): Sheet[] {
  const sheets: Sheet[] = []
  const keeper = new RowKeeper()
  let cells: Cell[] = []
  let [row, column, nextColumn, text, type] = [0, 0, 0, '', '']
  let inComment = false
  const parser = xmlParser({
    open(tag, attributes) {
      if (tag === 'Worksheet') {
        sheets.push({ name: cleanText(attributes['ss:Name'] ?? ''), rows: [] })
        row = 0
      } else if (tag === 'Row') {
        row = Math.max(row + 1, wholeNumber(attributes, 'Index'))
        nextColumn = 0
        cells = []
      } else if (tag === 'Cell') {
        column = Math.max(nextColumn, wholeNumber(attributes, 'Index') - 1)
        nextColumn = column + 1 + wholeNumber(attributes, 'MergeAcross')
        setCell(cells, column, attributes['ss:Formula'] ?? '')
      } else if (tag === 'Comment') inComment = true
      else if (tag === 'Data' && !inComment) [text, type] = ['', attributes['ss:Type'] ?? 'String']
    },
    text: (piece) => void (text += type ? piece : ''),
    close(tag) {
      if (tag === 'Comment') inComment = false
      if (tag === 'Row' && sheets.length) keeper.add(sheets[sheets.length - 1], row, cells)
      if (tag !== 'Data' || !type) return
      cells.length = Math.min(cells.length, column)
      setCell(
        cells,
        column,
        type === 'Number' && text.trim() && Number.isFinite(+text) ? +text : cleanText(text),
      )
      type = ''
    },
  })
  parser.write(source).close()
  return sheets
}
