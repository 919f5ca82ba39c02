// What the notes under a table say of its bids: by a mark beside the bid, or by the firm's name.
import { footnoteMarks } from '../../notation/amounts'
import { filledCells, type Cell, type Row, type Sheet } from '../files/sheet'
import { quoted } from '../report'
import type { TableReader } from '../tables/reading'
import { isValue } from '../tables/table'
import type { Draft } from './draft'
import { saysNonResponsive } from './non-responsive'

const SIGN = '[*†‡§^#+¹²³⁴⁵⁶⁷⁸⁹]'
const FOOTNOTE = new RegExp(`^(?:notes?:? )?(${SIGN}+|\\d[.)]|\\(\\w\\)|\\[\\w\\])[ =:-]*(\\p{L}.*)`, 'iu')
const BETWEEN_FOOTNOTES = new RegExp(` (?=(?:${SIGN}+|\\(\\d\\)|\\[\\w\\])[ =:-]*\\p{L})`, 'u')
const ONLY_SIGNS = new RegExp(`^(?:${SIGN}[ ,]?){1,6}$`, 'u')

export const isOnlyMarks = (cell: Cell): boolean => typeof cell === 'string' && ONLY_SIGNS.test(cell)

function holdsFootnotes(row: Row): boolean {
  if (!/^\W|^note|^\d[.)]/i.test(String(row.cells.find(Boolean)))) return false
  const cells = filledCells(row)
  return cells.length <= 6 && !cells.slice(1).some(isValue) && FOOTNOTE.test(cells.join(' '))
}

/** "1. Ring road" may explain a mark, but may also be a tender's title. */
export const isFootnote = (row: Row): boolean =>
  holdsFootnotes(row) && !/^\d\./.test(String(row.cells.find(Boolean)))

/** "¹", "(1)", "1." and "[1]" are one mark. */
const plainMark = (mark: string): string => mark.normalize('NFKC').replace(/[.()[\]]/g, '')

const known = new WeakMap<Sheet, Map<string, { row: number; text: string }[]>>()

/** One line may hold several footnotes: "* Corrected  ** Rejected". */
function footnotesOf(sheet: Sheet) {
  const notes = new Map<string, { row: number; text: string }[]>()
  for (const { number, cells } of sheet.rows.filter(holdsFootnotes)) {
    for (const note of cells.join(' ').trim().split(BETWEEN_FOOTNOTES)) {
      const [, written, text] = FOOTNOTE.exec(note.trim()) ?? []
      const mark = written && plainMark(written)
      if (mark) notes.set(mark, (notes.get(mark) ?? []).slice(-999).concat({ row: number, text }))
    }
  }
  known.set(sheet, notes)
  return notes
}

/** Each mark means what the next footnote with that mark says. Two marks may also have a footnote together. */
export function marksNonResponsive(marks: string, reader: TableReader, row: Row): boolean {
  if (!marks) return false
  const { sheet } = reader.table
  const footnotes = known.get(sheet) ?? footnotesOf(sheet)
  return (footnotes.has(plainMark(marks)) ? [marks] : [marks, ...footnoteMarks(marks)]).some((mark, at) => {
    const notes = footnotes.get(plainMark(mark)) ?? []
    const note = notes.find((one) => one.row > row.number) ?? notes.at(-1)
    if (!note && at && isOnlyMarks(mark)) reader.note(row, `No footnote explains the mark ${quoted(mark)}.`)
    return saysNonResponsive(note?.text ?? mark)
  })
}

const SHORTEST_NOTE = 20
const MOST_NOTES = 200

/** "The bid of Acme was rejected", under the bids. With several firms in it, only the user can tell whose was. */
export function flagBidsNamedInNotes(drafts: Draft[], reader: TableReader): void {
  const notes = reader.table.rows.filter((row) => {
    const cells = row.cells.length && filledCells(row)
    return cells && cells.length <= 2 && !cells.some(isValue) && cells.join().length > SHORTEST_NOTE
  })
  for (const row of notes.slice(-MOST_NOTES)) {
    const text = row.cells.join(' ').toLowerCase()
    if (!saysNonResponsive(text)) continue
    const { bids = [] } = drafts.findLast((draft) => draft.bids[0]?.row < row.number) ?? {}
    const named = bids.filter(({ bidder }) =>
      ` ${text} `
        .replace(/[.,:'’]/g, ' ')
        .replace(/ +/g, ' ')
        .includes(
          ` ${bidder
            .toLowerCase()
            .replace(/[.,:'’ ]+/g, ' ')
            .trim()} `,
        ),
    )
    if (named.some(({ flag }) => flag)) continue
    if (named.length === 1) {
      named[0].flag = 'non-responsive'
      reader.note(row, `Going by this note, the bid of ${quoted(named[0].bidder)} does not count.`)
    } else if (named.length)
      reader.warn(row, 'This note rules out a bid, but names several firms. None is flagged.')
  }
}
