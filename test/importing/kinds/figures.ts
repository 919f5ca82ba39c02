import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect } from 'vitest'
import { tryRead, workbook } from '../read'

/** Most of these tests write one history in different ways. This is that history. */
export const BOTH = ['2026-03-17 1240000: 1187450 1302800', '2026-04-22 86000: 83900 91250']
export const UNDATED = BOTH.map((line) => line.replace(/^\S+/, '-'))
export const withoutEstimates = (lines) => lines.map((line) => line.replace(/\d+:/, '-:'))

/** A line for each tender: its date, its estimate and its bids in rising order, with "!" after a flagged one. */
export function figures(content, options = {}) {
  const { tenders, stop } = tryRead(content, options)
  if (stop) return stop.message
  return tenders.map(({ date, estimate, bids }) => {
    const amounts = bids
      .toSorted((a, b) => a.amount - b.amount)
      .map(({ amount, flag }) => amount + (flag ? '!' : ''))
    return `${date ?? '-'} ${estimate ?? '-'}: ${amounts.join(' ')}`
  })
}

/** The figures after choosing `answer`, which the reader must have asked for. */
export function answered(content, answer) {
  expect(tryRead(content).stop?.choices.map((choice) => choice.answer)).toContainEqual(answer)
  return figures(content, answer)
}

/** A workbook from sheets written as lines of cells between bars. "~" strikes a cell out, and "//" hides a row. */
export function book(sheets) {
  const grids = Object.values<string>(sheets).map((text) => text.split('\n').map((line) => line.trim()))
  const valueOf = (cell) => (/^-?\d+(?:\.\d+)?$/.test(cell) ? Number(cell) : cell || undefined)
  const rowsOf = (lines) =>
    lines.map((line) =>
      line
        .replace(/^\/\/|~/g, '')
        .split('|')
        .map(valueOf),
    )
  const parts = unzipSync(
    workbook(Object.fromEntries(Object.keys(sheets).map((name, at) => [name, rowsOf(grids[at])]))),
  )
  parts['xl/styles.xml'] = strToU8(
    '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs></styleSheet>',
  )
  grids.forEach((lines, at) => {
    const path = `xl/worksheets/sheet${at + 1}.xml`
    const isStruck = (column, row) => lines[row - 1].split('|')[column.charCodeAt(0) - 65].startsWith('~')
    const xml = strFromU8(parts[path])
      .replace(/<row r="(\d+)"/g, (tag, row) => (lines[row - 1].startsWith('//') ? `${tag} hidden="1"` : tag))
      .replace(/<c r="(\w)(\d+)"/g, (tag, column, row) => (isStruck(column, row) ? `${tag} s="1"` : tag))
    parts[path] = strToU8(xml)
  })
  return zipSync(parts)
}
