import { FILE_LIMITS } from '../limits'
import { markupParser } from './markup'
import { cleanText, RowKeeper, setCell, type Cell, type Sheet } from './sheet'

const UNSEEN = /<!--[^]*?(?:-->|$)|<(head|script|style)\b[^]*?(?:<\/\1>|$)/gi
/** Closing tags are optional in web pages, so the parser is given none and sees every tag as closed. */
const TAG = /<(\/?)([a-z][\w:]*)([^<>]*)>/gi
const BLOCKS = /^(?:p|div|h\d|caption|br|li)$/

const spanOf = (value = ''): number => Math.min(Math.max(parseInt(value) || 1, 1), FILE_LIMITS.columns)

/** A web page's tables, which many systems export under the name .xls. Text between them becomes title rows. */
export function readHtml(source: string): Sheet {
  const sheet: Sheet = { name: '', rows: [] }
  const keeper = new RowKeeper()
  let cells: Cell[] = []
  let takenUntil: number[] = []
  let [row, column, nextColumn, text] = [1, 0, 0, '']
  let inCell = false

  const endCell = () => {
    setCell(cells, column, cleanText(text))
    text = ''
    inCell = false
  }
  const endRow = () => {
    endCell()
    if (cells.length || nextColumn) keeper.add(sheet, row++, cells)
    cells = []
    column = nextColumn = 0
  }
  const startCell = (columns: number, rows: number) => {
    endCell()
    for (column = nextColumn; takenUntil[column] >= row;) column++
    nextColumn = Math.min(column + columns, FILE_LIMITS.columns)
    if (rows > 1) for (let at = column; at < nextColumn; at++) takenUntil[at] = row + rows - 1
    inCell = true
  }

  const parser = markupParser('html', {
    open(tag, { colspan, rowspan, closing }) {
      if (tag === 'td' || tag === 'th') {
        if (closing) endCell()
        else startCell(spanOf(colspan), spanOf(rowspan))
      } else if (tag === 'tr' || tag === 'table' || (!inCell && BLOCKS.test(tag))) {
        endRow()
        if (tag === 'table') takenUntil = []
      } else if (BLOCKS.test(tag)) text += ' '
    },
    text: (piece) => void (text += piece),
  })
  const flat = source
    .replace(UNSEEN, '')
    .replace(TAG, (_, slash: string, name: string, rest: string) =>
      slash ? `<${name} closing="1"/>` : `<${name}${rest.replace(/\/$/, '')} />`,
    )
  parser.write(`<page>${flat}</page>`).close()
  endRow()
  return sheet
}
