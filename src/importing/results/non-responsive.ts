import { textAt, type Row, type Sheet } from '../files/sheet'
import { saysNo, saysYes } from '../tables/content'
import { isValue, type Column } from '../tables/table'
import { plainLetters, wordingOf } from '../tables/wording'

const NON_RESPONSIVE = new RegExp(
  '\\b(?:(?:non|not|un)[- ]?(?:responsi[vb]|complian|conform)|irregular|irregulier|reject|disqualif|withdr[ae]w|invalid|' +
    'ineligible|informal|ausgeschlossen|ausschluss|ungultig|rejete|ecarte|excluid|rechazad|ongeldig|uitgesloten)|^\\W*(?:nr|dq|irr)\\W*$',
)

export const saysNonResponsive = (text: string): boolean => NON_RESPONSIVE.test(plainLetters(text))

export function statusSaysNonResponsive(row: Row, statuses: Column[]): boolean {
  return statuses.some(({ index, heading }) => {
    const cell = textAt(row, index)
    const words = wordingOf(heading)
    if (words.has('invalid') && saysYes(cell)) return true
    return (
      (words.has('valid') && !words.has('invalid') && saysNo(cell)) ||
      (cell.length > 1 && saysNonResponsive(cell))
    )
  })
}

const FOOTNOTE = /^(?:notes?:? )?([*†‡^#¹²³]+|\(\w\)|\[\w\])[ =:-]*(\p{L}.*)/iu
const footnotes = new WeakMap<Sheet, Map<string, { row: number; text: string }[]>>()

function footnoteIn({ cells }: Row): string[] {
  const filled = cells.filter((cell) => cell !== '')
  return (filled.length <= 2 && !filled.slice(1).some(isValue) && FOOTNOTE.exec(filled.join(' '))) || []
}

export const isFootnote = (row: Row): boolean =>
  /^\W|^note/i.test(String(row.cells.find(Boolean))) && footnoteIn(row).length > 0

function footnotesOf(sheet: Sheet) {
  const notes = new Map<string, { row: number; text: string }[]>()
  for (const row of sheet.rows.filter(isFootnote)) {
    const [, mark, text] = footnoteIn(row)
    notes.set(mark, (notes.get(mark) ?? []).slice(-999).concat({ row: row.number, text }))
  }
  footnotes.set(sheet, notes)
  return notes
}

/** A mark means what the next footnote with that mark says. */
export function marksNonResponsive(mark: string, sheet: Sheet, row: number): boolean {
  if (!mark) return false
  const notes = (footnotes.get(sheet) ?? footnotesOf(sheet)).get(mark) ?? []
  return saysNonResponsive((notes.find((note) => note.row > row) ?? notes.at(-1))?.text ?? mark)
}
