import { filledCells, type Row, type Sheet } from '../files/sheet'
import { checkTableCount } from '../limits'
import { columnsOf, continuesHeader, isHeader } from './header'
import { readLabels } from './labels'
import { isValue, signatureOf, type Table } from './table'
import { isVersionLabel, scopeOf, type Scope } from './scope'
import { labelsOfTable, readTitle } from './title'
import { withDatesJoined } from './date-parts'
import { wordingOf } from './wording'

/** How far above its headings a title can start, and how far down a sheet odd headings are looked for. */
const TITLE_ROWS = 60

function headerPositions(rows: Row[]): number[] {
  const found: number[] = []
  rows.forEach((row, at) => {
    const follows = found.at(-1) === at - 1
    const gap = at > 0 && row.number > rows[at - 1].number + 1
    const place = !found.length && at < TITLE_ROWS ? 'first' : gap || !found.length ? 'after-gap' : 'inside'
    if (!(follows && continuesHeader(row, rows[at - 1])) && !isHeader(row, rows[at + 1], place)) return
    // Other headings with no values under them belong to these, or to the title.
    const last = found.at(-1) ?? -Infinity
    const unused =
      at - last < 12 &&
      rows[last].cells.join() !== row.cells.join() &&
      !rows.slice(last + 1, at).some(({ cells }) => cells.some(isValue))
    if (follows || unused) found.pop()
    found.push(at)
  })
  return found
}

const namesTender = (row: Row): boolean =>
  readLabels(row).facts.some(({ kind }) => ['id', 'name', 'date', 'client'].includes(kind))

function couldBeTitle(row: Row, below: Table['rows']): boolean {
  const cells = filledCells(row)
  const values = cells.filter(isValue).length
  if (cells.length < 2 || !values) return true
  const { facts, texts } = readLabels(row)
  const labelled = facts.filter(({ kind, rank }) => kind !== 'other' && rank > 0).length
  // "Tender 12 | 14 March | Acme | 90,000" is data, although its first cell reads like a label.
  const likeData = below.length > 0 && cells.length > 2 && values > labelled
  return labelled > 0 && !likeData && texts.length <= 1
}

/** "Key | 208420" under "Acme | 208840" is one more bid, although it could label a number. */
const continuesRows = (row: Row, above: Row): boolean =>
  row.cells.every(
    (cell, at) => isValue(cell) === isValue(above.cells[at] ?? '') && !String(cell).includes(':'),
  ) && readLabels(row).facts.every(({ kind, rank }) => kind === 'id' && rank < 2)

/** Where the title of the next table starts, among the rows between two headers. */
function titleStart(between: Row[]): number {
  let start = between.length
  while (start > Math.max(1, between.length - TITLE_ROWS) && couldBeTitle(between[start - 1], between))
    start--
  // An estimate, a footnote or a bidder without a price right under the bids still belongs to them.
  const belongsAbove = (row: Row, above: Row) => {
    const cells = filledCells(row)
    const isNote = /^[*^†‡]/.test(String(cells[0]))
    return (
      isNote ||
      (row.number === above.number + 1 &&
        (!namesTender(row) || continuesRows(row, above)) &&
        (cells.length > 1 || readLabels(row).facts.length > 0))
    )
  }
  while (start < between.length && belongsAbove(between[start], between[start - 1])) start++
  const opening = between.findIndex(
    (row, at) => at >= start && !readLabels(row).facts.some(({ kind }) => kind === 'estimate'),
  )
  return opening > start && namesTender(between[opening]) ? opening : start
}

const hasTotal = (row: Row): boolean =>
  row.cells.some(
    (cell) =>
      typeof cell === 'string' &&
      wordingOf(cell).only('total', 'bid', 'amount', 'price', 'base', 'project') &&
      wordingOf(cell).has('total'),
  )

const isItemised = ({ columns }: Table): boolean =>
  columns.some(({ heading }) => wordingOf(heading).has('quantity'))

/** Whether headings only repeat, as after a page break or for a new section of the same tender. */
function continues(table: Table, earlier: Table): boolean {
  if (signatureOf(table) !== signatureOf(earlier)) return false
  const names = ({ title }: Table) =>
    title.filter(
      (row) => filledCells(row).length > 1 && !row.cells.some(isValue) && !readLabels(row).facts.length,
    )
  const [own, before] = [names(table), names(earlier)].map((rows) =>
    rows.map(({ cells }) => cells.slice(1).join()),
  )
  if (own.some((line) => !before.includes(line))) return false
  const [title, first] = [readTitle(table.title), readTitle(earlier.title)]
  const [scope, above] = [table, earlier].map((one) => scopeOf(labelsOfTable(one)))
  const differ = (key: keyof Scope) =>
    table.title.length > 0 && scope[key] !== above[key] && Boolean(scope[key])
  if (differ('version') || differ('lot') || (!isItemised(table) && (differ('part') || differ('alternate'))))
    return false
  const kinds = ['id', 'name', 'date', 'bidder'] as const
  if (kinds.some((kind) => title.facts[kind] && title.facts[kind].value !== first.facts[kind]?.value))
    return false
  if (isItemised(table))
    return !earlier.rows.slice(-3).some(hasTotal) || !title.words || first.words.includes(title.words)
  const numbered = table.columns.some(({ heading }) => wordingOf(heading).has('tender', 'project'))
  // With no title, only a gap tells one tender's bids from the next.
  const gap = !numbered && table.top > (earlier.rows.at(-1)?.number ?? 0) + table.title.length + 1
  return title.words ? first.words === title.words && !title.facts.estimate : !gap
}

/** Under one row of headings, a line such as "Corrected" starts the same bids again. */
function cutAtVersions(table: Table): Table[] {
  const isLabel = (row: Row) => filledCells(row).length === 1 && isVersionLabel(String(filledCells(row)[0]))
  const starts = table.rows.flatMap((row, at) => (isLabel(row) ? at : []))
  if (!starts.length || starts.length > 2) return [table]
  const versions = starts.map((start, at) => ({
    ...table,
    title: [...table.title, table.rows[start]],
    rows: table.rows.slice(start + 1, starts[at + 1]),
  }))
  return [{ ...table, rows: table.rows.slice(0, starts[0]) }, ...versions].filter(({ rows }) => rows.length)
}

/** The user's row of headings, and the rows below that repeat it. */
function chosenPositions(rows: Row[], headingRow: number): number[] {
  const chosen = rows.find(({ number }) => number === headingRow)?.cells.join()
  return rows.flatMap(({ number, cells }, at) => (number >= headingRow && cells.join() === chosen ? at : []))
}

/** Splits a sheet into its tables, each with the title above it. The user may have chosen the `headingRow`. */
export function findTables(sheet: Sheet, headingRow?: number): Table[] {
  const positions =
    headingRow === undefined ? headerPositions(sheet.rows) : chosenPositions(sheet.rows, headingRow)
  const tables: Table[] = []
  let title = sheet.rows.slice(0, positions[0])
  for (const [order, at] of positions.entries()) {
    const between = sheet.rows.slice(at + 1, positions[order + 1])
    const rows = order + 1 < positions.length ? between.slice(0, titleStart(between)) : between
    const header = sheet.rows[at]
    const width = Math.max(header.cells.length, title.at(-1)?.cells.length ?? 0)
    const table = { sheet, top: header.number, columns: columnsOf(header, title, rows), width, title, rows }
    const earlier = tables.at(-1)
    if (earlier && continues(table, earlier)) {
      // The title of a section says whether its lines are alternates.
      for (const row of isItemised(table) ? title : [])
        if (filledCells(row).length === 1 && !namesTender(row)) earlier.rows.push(row)
      for (const row of rows) earlier.rows.push(row)
    } else checkTableCount(tables.push(table))
    title = between.slice(rows.length)
  }
  return tables.flatMap(cutAtVersions).map(withDatesJoined)
}
