// A pivot table puts tenders and their bidders in one column. This gives each its own column again.
import { deviation, greatest, groups, max, mean, min, range } from 'd3-array'
import { isDate } from '../../notation/dates'
import { cellAt, textAt, type Row } from '../files/sheet'
import { contentOf } from '../tables/content'
import { PIVOT_CORNER, PIVOT_VALUE } from '../tables/header'
import type { Column, Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { soundsLikeFirm } from './bidder-names'
import { isCode, share, sizeAt } from './inferring/sample'
import { agrees } from './line-sums'

/** A row of the innermost level, after the rows that it stands under. */
type PivotPath = Row[]

const DEEPEST = 4
const TOTAL_WORD = /^(?:sub-?)?totaa?l | (?:(?:sub-?)?total|ergebnis|result)$/i

/** Labels that look this much more like firms' names than others do settle which are the bidders. */
const CLEAR_LEAD = 0.3

/** The usual standard deviation of the logarithms within a group. A tender's bids lie closer than a firm's. */
const spreadOf = (lists: number[][]): number | undefined =>
  mean(lists, (amounts) => deviation(amounts.map(Math.log).filter(Number.isFinite)))

const isGrandTotal = (text: string) => wordingOf(text).only('total', 'status') && wordingOf(text).has('total')

/** Each group's row holds the sum of the rows under it, which shows where the group ends. */
function pathsBySums(rows: Row[], amount: Column, depth: number): PivotPath[] | undefined {
  const paths: PivotPath[] = []
  let at = 0
  const takeGroup = (above: Row[]): boolean => {
    const row = rows[at++]
    if (!row) return false
    if (above.length + 1 === depth) return paths.push([...above, row]) > 0
    const total = sizeAt(row, amount)
    for (let [added, count] = [0, 1]; at < rows.length && added < total; count++) {
      added += sizeAt(rows[at], amount) || 0
      if (!takeGroup([...above, row])) return false
      if (agrees(total, added, count)) return true
    }
    return false
  }
  while (at < rows.length) if (!takeGroup([])) return undefined
  return paths
}

const STATISTICS: [RegExp, (amounts: number[]) => number | undefined][] = [
  [/^min/i, min],
  [/^max/i, max],
  [/^(?:average|mittel|moyenne|promedio)/i, mean],
]
const MOST_BIDDERS = 100

/** The same for the least, the greatest or the mean. A group then ends at the first row after which the rest fits too. */
function pathsByStatistic(
  rows: Row[],
  label: Column,
  amount: Column,
  heading: string,
): PivotPath[] | undefined {
  const statistic = STATISTICS.find(([words]) => words.test(heading))?.[1]
  if (!statistic) return undefined
  const values = rows.map((row) => sizeAt(row, amount))
  const ends = new Map([[rows.length, rows.length]])
  for (const start of range(rows.length).reverse()) {
    if (soundsLikeFirm(textAt(rows[start], label.index))) continue
    const fits = (end: number) =>
      ends.has(end) && agrees(values[start], statistic(values.slice(start + 1, end)) ?? NaN, 1)
    const end = range(start + 2, start + MOST_BIDDERS).find(fits)
    if (end) ends.set(start, end)
  }
  if (!ends.has(0)) return undefined
  const paths: PivotPath[] = []
  for (let start = 0; start < rows.length; start = ends.get(start) ?? rows.length)
    paths.push(...rows.slice(start + 1, ends.get(start)).map((row) => [rows[start], row]))
  return paths
}

/** Whether the firms stand down the side of a cross table. */
function hasFirmsDown({ rows }: Table, label: Column, across: Column[]): boolean {
  const firmness = (names: string[]) => share(names, soundsLikeFirm) - share(names, isCode)
  const lead =
    firmness(rows.map((row) => textAt(row, label.index))) - firmness(across.map(({ heading }) => heading))
  if (Math.abs(lead) >= CLEAR_LEAD) return lead > 0
  const lines = rows.slice(0, 200).map((row) => across.map((column) => sizeAt(row, column)))
  return (
    (spreadOf(across.map((_, at) => lines.map((line) => line[at]))) ?? Infinity) <
    (spreadOf(lines) ?? Infinity)
  )
}

/** A cross table without its grand totals, and with its corner named for what stands under it. */
function crossTable(table: Table, label: Column, money: Column[]): Table {
  const isGrandTotal = (text: string) =>
    wordingOf(text).only('total', 'status') && wordingOf(text).has('total')
  const totals = money.filter(({ heading }) => isGrandTotal(heading)).map(({ index }) => index)
  const rows = table.rows
    .filter((row) => !isGrandTotal(textAt(row, label.index)))
    .map((row) => ({ ...row, cells: row.cells.map((cell, index) => (totals.includes(index) ? '' : cell)) }))
  const across = money.filter(({ index }) => !totals.includes(index))
  const corner = hasFirmsDown({ ...table, rows }, label, across) ? 'Bidder' : 'Tender'
  const columns = table.columns.map((column) => {
    if (column === label && PIVOT_CORNER.test(label.heading)) return { ...column, heading: corner }
    return totals.includes(column.index) ? { ...column, heading: '' } : column
  })
  return { ...table, rows, columns }
}

/** Groups of one row each show nothing: equal neighbours could be ties. */
const sumsSeveral = (paths: PivotPath[]): boolean =>
  new Set(paths.map((path) => path.at(-2))).size < paths.length

/** With two levels, `isOuter` tells the rows that start a group. With more, a run of such rows replaces the last levels. */
function pathsByKind(rows: Row[], isOuter: (row: Row) => boolean): PivotPath[] | undefined {
  const paths: PivotPath[] = []
  let above: Row[] = []
  let run: Row[] = []
  for (const row of rows) {
    if (isOuter(row)) run.push(row)
    else {
      if (run.length) above = [...above.slice(0, Math.max(0, above.length - run.length)), ...run]
      run = []
      paths.push([...above, row])
    }
  }
  const depth = paths[0]?.length
  return depth > 1 && depth <= DEEPEST && paths.every(({ length }) => length === depth) ? paths : undefined
}

/** Names each level by its labels or, failing those, its amounts. In a tie the bidders are innermost. */
function levelHeadings(levels: string[][], amounts: number[]): string[] {
  const inward = range(levels.length).reverse()
  const dates = inward.find((level) => share(levels[level], isDate) > 0.5)
  const open = inward.filter((level) => level !== dates)
  const coded = (level: number) => share(levels[level], isCode)
  const spreadAt = (level: number) =>
    spreadOf(groups(amounts, (_, at) => levels[level][at]).map(([, some]) => some))
  const bidder = greatest(
    open,
    (level) =>
      share(levels[level], soundsLikeFirm) -
      coded(level) +
      (open.length === 2 ? Math.min(CLEAR_LEAD, spreadAt(level) ?? CLEAR_LEAD) : 0),
  )
  const others = open.filter((level) => level !== bidder)
  const tender = greatest(others, coded)
  return levels.map((_, level) => {
    if (level === dates) return 'Date'
    return level === bidder ? 'Bidder' : level === tender ? 'Tender' : level > (bidder ?? 0) ? 'Item' : ''
  })
}

function unfolded(table: Table, label: Column, amount: Column, paths: PivotPath[]): Table {
  const levels = paths[0].map((_, level) => paths.map((path) => textAt(path[level], label.index)))
  const values = table.columns.filter((column) => column !== label)
  const columns = [
    ...levelHeadings(
      levels,
      paths.map((path) => sizeAt(path[path.length - 1], amount)),
    ).map((heading, level) => ({ heading, letter: `${label.letter}${level + 1}` })),
    ...values,
  ].map((column, index) => ({ ...column, index }))
  const rows = paths.map((path) => ({
    ...path[path.length - 1],
    cells: [
      ...path.map((row) => cellAt(row, label.index)),
      // A date or an estimate may stand only in its tender's row, but a group's sum is nobody's bid.
      ...values.map(({ index, heading }) => {
        const inherited = wordingOf(heading).has('estimate', 'budget', 'date')
        return (inherited ? path : path.slice(-1)).map((row) => cellAt(row, index)).findLast(Boolean) ?? ''
      }),
    ],
  }))
  return { ...table, columns, width: columns.length, rows, pivot: 'unfolded' }
}

/** Gives a pivot table plain headings and a column for each of its levels. Any other table stays as it is. */
export function withoutPivot(source: Table): Table {
  const [first] = source.columns.filter(({ heading }) => heading)
  const words = wordingOf(first?.heading ?? '')
  const declared =
    PIVOT_CORNER.test(first?.heading ?? '') ||
    source.columns.some(({ heading }) => /^s[uo]m/i.test(heading) && PIVOT_VALUE.test(heading))
  const columns = source.columns.map((column) =>
    declared ? { ...column, heading: column.heading.replace(PIVOT_VALUE, '') } : column,
  )
  const table = { ...source, columns }
  const contents = columns.map((column) => contentOf(table, column))
  const [label, ...others] = columns.filter(({ index }) => contents[index].kind !== 'empty')
  const money = others.filter(({ index }) => contents[index].kind === 'amount')
  const amount = money.find(
    ({ heading }) => !wordingOf(heading).has('estimate', 'budget', 'derived', 'rank', 'bidder'),
  )
  if (!amount || others.some(({ index }) => contents[index].kind === 'text')) return table

  const hasFirmsAcross = money.filter(({ heading }) => !wordingOf(heading).known).length > 1
  const crossed = declared || source.title.some(({ cells }) => PIVOT_VALUE.test(String(cells[0])))
  if (hasFirmsAcross) return crossed ? crossTable(table, label, money) : table

  // A subtotal is named after its group, while "Total Paving" is a firm.
  const labels = new Set(table.rows.map((row) => textAt(row, label.index)))
  const isSubtotal = (text: string) =>
    isGrandTotal(text) || (TOTAL_WORD.test(text) && labels.has(text.replace(TOTAL_WORD, '')))
  const rows = table.rows.filter((row) => !isSubtotal(textAt(row, label.index)))
  const stated = declared || (words.has('tender', 'project') && words.has('bidder'))
  const bySums = range(DEEPEST, 1, -1)
    .map((depth) => pathsBySums(rows, amount, depth))
    .find((paths) => paths?.length && (stated || sumsSeveral(paths)))
  const proven = bySums ?? pathsByStatistic(rows, label, amount, source.columns[amount.index].heading)
  if (proven)
    return {
      ...unfolded(table, label, amount, proven),
      provenGroups: new Set(proven.map((path) => path.at(-2))).size,
    }
  const paths = stated
    ? (pathsByKind(rows, (row) => !textAt(row, amount.index)) ??
      pathsByKind(rows, (row) => isCode(textAt(row, label.index))))
    : undefined
  if (paths) return unfolded(table, label, amount, paths)
  if (!PIVOT_CORNER.test(label.heading)) return table
  columns[label.index] = { ...label, heading: 'Bidder' }
  return { ...table, pivot: 'flat' }
}
