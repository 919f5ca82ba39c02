// Print has no column for everything: "Irregular" may stand in place of a percentage, in the margin, or over a section.
import { soundsLikeFirm, splitName } from '../../results/bidder-names'
import { saysNonResponsive } from '../../results/non-responsive'
import { wordingOf } from '../../tables/wording'
import type { PrintedRow, PrintedTable } from './table'

const LONGEST_REMARK = 60

const isRemark = (cell: string): boolean =>
  cell.length < LONGEST_REMARK &&
  /\p{L}{2}/u.test(cell) &&
  !/\d{3}/.test(cell) &&
  !soundsLikeFirm(cell) &&
  saysNonResponsive(cell)

const isAlone = ({ cells }: PrintedRow): boolean => cells.filter(Boolean).length === 1

/** Gathers such remarks in a column of their own, where a table has a row for each bid. */
export function withRemarkColumn(table: PrintedTable): PrintedTable {
  const { headings } = table
  const names = headings.findLastIndex(
    (heading) => wordingOf(heading).has('bidder', 'name') && !wordingOf(heading).has('number'),
  )
  if (names < 0) return table
  const isFree = (at: number) =>
    at !== names &&
    (!headings[at] || !wordingOf(headings[at]).has('status', 'description', 'name', 'valid', 'invalid'))
  const firms = table.rows
    .filter((row) => !isAlone(row) && row.cells[names])
    .map(({ cells }) => splitName(cells[names]).name)
  const doubts = [...table.doubts]
  let section = ''
  const rows = table.rows.map((row): PrintedRow => {
    if (!isAlone(row)) {
      const remark = row.cells.find((cell, at) => isFree(at) && isRemark(cell)) ?? section
      return remark ? { ...row, cells: [...row.cells.slice(0, headings.length), remark] } : row
    }
    const text = row.cells.join('')
    const isNote = /^[*†‡§^¹²³⁴(]/.test(text)
    const named =
      saysNonResponsive(text) &&
      firms.find(
        (firm) => text !== firm && text.toLowerCase().includes(firm.toLowerCase().split(/,? /, 2).join(' ')),
      )
    section = !isNote && isRemark(text) && /(?:bids|bidders|:)$/i.test(text) ? text : ''
    if (!isNote && !section && (named || (isRemark(text) && !row.cells[names])))
      doubts.push(`The note "${text}" on page ${row.page} may mean that a bid does not count.`)
    return section ? { ...row, cells: [...headings.map(() => ''), text] } : row
  })
  const hasRemarks = rows.some(({ cells }) => cells.length > headings.length)
  return { ...table, rows, doubts, headings: hasRemarks ? [...headings, 'Remark'] : headings }
}
