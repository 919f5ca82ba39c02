// Makes sheets of printed pages, for the same reader that takes a workbook's.
import { groups } from 'd3-array'
import { soundsLikeFirm } from '../../results/bidder-names'
import { isFootnote } from '../../results/footnotes'
import { RowKeeper, type Row, type Sheet } from '../sheet'
import { blocksOf, type Block } from './blocks'
import { columnsOf } from './columns'
import { withPartsJoined } from './continued'
import { doubtsAbout, strayFigures } from './doubts'
import { lineItemsAmong } from './line-items'
import { isMoney, namesTender } from './line-kinds'
import { withoutDescriptions, withoutMargins } from './margins'
import { groupNames, tiersOf } from './names-above'
import { distance, textOf, type PrintedLine } from './page'
import { withRemarkColumn } from './remarks'
import { rowsOf } from './rows'
import type { PrintedRow, PrintedTable } from './table'

const MOST_DOUBTS = 5
const MOST_FOOTNOTES = 10

/** A bare list of firms and amounts needs no headings to be understood. */
function impliedHeadings(rows: PrintedRow[]): string[] {
  const own = rows.filter(({ across }) => !across)
  const bids = own.filter(
    ({ cells }) => cells.length === 2 && soundsLikeFirm(cells[0]) && isMoney({ text: cells[1] }),
  )
  return bids.length > own.length / 2 ? ['Bidder', 'Bid'] : []
}

function tableOf({ title, headings, body, cards }: Block): PrintedTable {
  const asNotes = () => body.map((line) => ({ page: line.page, cells: [textOf(line)], across: true }))
  if (cards) return { ...cards, title, rows: [...cards.rows, ...asNotes()] }
  const tiers = tiersOf(title, headings)
  const columns = body.length ? columnsOf(tiers.own, body) : []
  if (!columns.length) return { title: [...title, ...headings, ...body], headings: [], rows: [], doubts: [] }
  const doubts: string[] = []
  const rows = rowsOf(body, columns, doubts)
  return {
    title: tiers.title,
    headings: headings.length ? columns.map(({ heading }) => heading) : impliedHeadings(rows),
    groups: tiers.names.length ? groupNames(columns, tiers.names) : undefined,
    rows,
    doubts,
  }
}

const firstPageOf = ({ title, rows }: PrintedTable): number => (title.at(0) ?? rows.at(0))?.page ?? 1

/** Other dates in the document may show whether the day or the month comes first. So does an American address. */
function dateOrderIn(lines: PrintedLine[]): Sheet['dateOrder'] {
  const text = lines.slice(0, 200).map(textOf).join('\n')
  const dates = [...text.matchAll(/(?<![\d/.-])(\d\d?)([/.-])(\d\d?)\2(?:19|20)\d\d\b/g)]
  const dayFirst = dates.some(([, day, , month]) => +day > 12 && +month <= 12)
  const monthFirst = dates.some(([, month, , day]) => +day > 12 && +month <= 12)
  if (dayFirst || monthFirst) return dayFirst === monthFirst ? undefined : dayFirst ? 'dmy' : 'mdy'
  return text.includes('$') && /\p{L}, [A-Z]{2} \d{5}(?:-?\d{4})?\b/u.test(text) ? 'mdy' : undefined
}

function addTable(sheet: Sheet, table: PrintedTable, keeper: RowKeeper): void {
  let number = sheet.rows.length ? sheet.rows[sheet.rows.length - 1].number + 1 : 0
  const add = (cells: string[], page: number) => keeper.add(sheet, ++number, cells, { page })
  table.title.forEach((line, at) => {
    if (at && distance(table.title[at - 1], line) > 2) number++
    add(
      line.phrases.map(({ text }) => text),
      line.page,
    )
  })
  const page = table.rows.at(0)?.page ?? 1
  if (table.title.length) number++
  if (table.groups) add(table.groups, page)
  if (table.headings.length) add(table.headings, page)
  for (const row of table.rows) add(row.cells, row.page)
}

/** A mark on one page may be explained on a later one. */
function shareFootnotes(sheets: Sheet[]): void {
  let later: Row[] = []
  for (const { rows } of sheets.toReversed()) {
    const own = rows.filter(isFootnote)
    const last = rows[rows.length - 1]
    if (own.length) later = own.slice(0, MOST_FOOTNOTES)
    else if (rows.some(({ cells }) => cells.some((cell) => /[*†‡¹²³⁴]$/.test(String(cell)))))
      rows.push(...later.map(({ cells }, at) => ({ ...last, cells, number: last.number + at + 1 })))
  }
}

function nameByPages(sheets: Sheet[]): void {
  const nameOf = ({ rows }: Sheet) => {
    const [first, last] = [rows[0].page, rows[rows.length - 1].page]
    return first === last ? `Page ${first}` : `Page ${first} to ${last}`
  }
  for (const [name, alike] of groups(sheets, nameOf))
    alike.forEach((sheet, at) => (sheet.name = at ? `${name}, table ${at + 1}` : name))
}

/** A new sheet starts with each page that has a tender's title, and where pages of line items start or end. */
export function printedSheets(pages: PrintedLine[][]): Sheet[] {
  const lines = withoutDescriptions(withoutMargins(pages).flat())
  const tables = withPartsJoined(blocksOf(lines).map(tableOf))
  const lineItems = lineItemsAmong(tables)
  const dateOrder = dateOrderIn(lines)
  const keeper = new RowKeeper()
  const sheets: Sheet[] = []
  tables.forEach((found, at) => {
    const before = tables[at - 1]
    const totals = lineItems.get(found)
    const startsPage = before && firstPageOf(found) > (before.rows.at(-1)?.page ?? 0)
    const standsApart =
      (startsPage && found.title.some(namesTender)) || !found.headings.length || !before?.headings.length
    if (!before || !totals !== !lineItems.has(before) || (standsApart && !totals))
      sheets.push({ name: '', rows: [], dateOrder, ...(totals && { itemTotals: [] }) })
    const sheet = sheets[sheets.length - 1]
    const table = totals ? found : withRemarkColumn(found)
    addTable(sheet, table, keeper)
    if (totals) sheet.itemTotals?.push(...totals)
    else
      sheet.doubts = [...(sheet.doubts ?? []), ...doubtsAbout(table, tables.length === 1)].slice(
        0,
        MOST_DOUBTS,
      )
  })
  const filled = sheets.filter(({ rows }) => rows.length)
  for (const doubt of strayFigures(pages)) filled.find(({ doubts }) => doubts)?.doubts?.push(doubt)
  shareFootnotes(filled)
  nameByPages(filled)
  return filled
}
