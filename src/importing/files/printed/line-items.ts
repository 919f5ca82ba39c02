// Owners print a short list of the bids, and then pages of the items that make them up. Those pages are set aside, and
// their totals kept to check the list by, but only where they hold no bid that the list lacks.
import { groups, median, sum } from 'd3-array'
import { parseAmount } from '../../../notation/amounts'
import { wordingOf } from '../../tables/wording'
import { factsIn } from './line-kinds'
import type { PrintedRow, PrintedTable } from './table'

/** A total under this share of the usual bid is that of a section, or a difference. */
const LEAST_SHARE = 0.3

/** In cents, so that equal amounts are the same number. */
function centsIn(cell: string): number | undefined {
  const amount = /\d/.test(cell) && !cell.includes('%') ? parseAmount(cell) : undefined
  const value = amount && (amount.point || amount.comma)
  return value ? Math.round(value * 100) : undefined
}

const amountsIn = ({ cells }: PrintedRow): number[] => cells.flatMap((cell) => centsIn(cell) ?? [])

const hasQuantities = ({ headings }: PrintedTable): boolean =>
  headings.some((heading) => wordingOf(heading).has('quantity'))

/** The tender's numbers in a table's title. "Ref #1" only numbers an item. */
const numbersOf = ({ title }: PrintedTable): string[] =>
  title.flatMap(factsIn).flatMap(({ kind, rank, value }) => (kind === 'id' && rank > 1 ? String(value) : []))

/** Without headings, items may give a line to each bidder, which starts with its number and holds only figures. */
function linesByBidder({ headings, rows }: PrintedTable): [string, number[]][] | undefined {
  if (headings.length) return undefined
  const lines = rows
    .map(({ cells }) => cells.filter(Boolean).join(' ').split(' '))
    .filter((words) => words.length > 1 && words.slice(1).every((word) => /^\P{L}*\d\P{L}*$/u.test(word)))
  const bidders = groups(lines, ([label]) => label)
  const unnumbered = bidders.filter(([label]) => !/^\d{1,2}$/.test(label))
  if (!lines.length || unnumbered.length > 2 || lines.length < 2 * bidders.length) return undefined
  const withNames = rows.filter(
    ({ cells }) => /\p{Sc} ?\d|\d,\d{3}\.\d\d/u.test(cells.at(-1) ?? '') && cells.filter(Boolean).length > 1,
  ).length
  if (lines.length < 0.9 * withNames) return undefined
  return bidders.map(([label, own]) => [label, own.map((words) => centsIn(words[words.length - 1]) ?? 0)])
}

/** The sum of the items, which leaves out each amount that only adds up those since the last such one. */
function sumOfItems(amounts: number[]): number {
  let [total, section] = [0, 0]
  for (const amount of amounts) {
    if (section && amount === section) [total, section] = [total + section, 0]
    else section += amount
  }
  return total + section
}

function grandTotals({ rows }: PrintedTable): number[] {
  const isTotal = (row: PrintedRow) =>
    row.cells.some((cell) => /total/i.test(cell)) && amountsIn(row).length > 0
  const last = rows.slice(-10).findLast(isTotal)
  const amounts = last ? amountsIn(last) : []
  // A difference from the estimate may stand on the same line.
  return amounts.filter(
    (amount) =>
      !amounts.some((a) => amounts.some((b) => a > amount && b > amount && a - b === amount)) && amount > 0,
  )
}

/** Items with a column for each bidder end in totals. Each must be listed, or else stand for a listed bid that none is. */
function itemsAcross(
  tables: PrintedTable[],
  listed: number[][],
  stated: Set<number>,
): [PrintedTable, number[]][] {
  const totals = tables.map(grandTotals)
  const known = new Set(totals.flat().filter((total) => stated.has(total)))
  const isBidSized = (total: number) => total > LEAST_SHARE * (median(known) ?? 0)
  const unknown = new Set(totals.flat().filter((total) => !known.has(total) && isBidSized(total)))
  const unconfirmed = listed.filter((amounts) => !amounts.some((amount) => known.has(amount)))
  if (!known.size || unknown.size > unconfirmed.length) return []
  return tables.map((table, at) => [table, totals[at].filter(isBidSized)])
}

/** Where alternatives are priced, a bidder's lines need not add up to its bid. So these sums can only confirm. */
function itemsDown(table: PrintedTable, listed: number[][], stated: Set<number>): [PrintedTable, number[]][] {
  const bidders = linesByBidder(table)
  if (!bidders || bidders.length > listed.length + 1) return []
  const totalOf = (amounts: number[]) =>
    [sumOfItems(amounts), sum(amounts) / 2, sum(amounts)].find((one) => stated.has(one))
  return [[table, bidders.flatMap(([, amounts]) => totalOf(amounts) ?? [])]]
}

/** The tables that only itemise what others list, each with the totals that it comes to. */
export function lineItemsAmong(tables: PrintedTable[]): Map<PrintedTable, number[]> {
  const lists = tables.filter((table) => table.headings.length && !hasQuantities(table))
  const rows = lists.flatMap(({ rows }) => rows.filter(({ cells }) => cells.filter(Boolean).length > 1))
  if (!rows.length || lists.length === tables.length) return new Map()
  const listed = rows.map(amountsIn)
  const titles = lists.flatMap(({ title }) => title.flatMap(({ phrases }) => phrases.map(({ text }) => text)))
  const stated = new Set([...listed.flat(), ...titles.flatMap((text) => centsIn(text) ?? [])])
  const words = new Set(
    [...titles, ...rows.flatMap(({ cells }) => cells)].flatMap((text) => text.split(/[\s:#]+/)),
  )
  const isListed = (table: PrintedTable) =>
    numbersOf(table).every((number) => number.split(' ').some((word) => words.has(word)))
  const others = tables.filter(isListed)
  const found = [
    ...itemsAcross(others.filter(hasQuantities), listed, stated),
    ...others.flatMap((table) => itemsDown(table, listed, stated)),
  ]
  return new Map(found.map(([table, cents]) => [table, cents.map((total) => total / 100)]))
}
