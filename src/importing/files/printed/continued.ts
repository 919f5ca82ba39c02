// Puts together the parts of a table that was too long or too wide for its page.
import { repeatsTitle } from './blocks'
import type { PrintedTable } from './table'

const same = (a: string[] = [], b: string[] = []): boolean => a.join('\t') === b.join('\t')

const isOnLaterPage = (table: PrintedTable, earlier: PrintedTable): boolean =>
  (table.rows.at(0)?.page ?? 0) > (earlier.rows.at(-1)?.page ?? Infinity)

/** Further bidders' columns, beside the same first columns again. */
function widen(table: PrintedTable, more: PrintedTable): boolean {
  const [rows, added] = [table, more].map((one) => one.rows.filter(({ across }) => !across))
  const isRepeated = (at: number) =>
    table.headings[at] === more.headings[at] &&
    !more.groups?.[at] &&
    rows.every(({ cells }, row) => cells[at] === added[row].cells[at])
  const shared = rows.length === added.length ? more.headings.findIndex((_, at) => !isRepeated(at)) : 0
  const namesOf = ({ groups, headings }: PrintedTable) => (groups ?? headings).slice(shared).filter(Boolean)
  if (
    shared < 1 ||
    !table.groups !== !more.groups ||
    namesOf(more).some((name) => namesOf(table).includes(name))
  )
    return false
  rows.forEach(
    (row, at) =>
      (row.cells = [...row.cells.slice(0, table.headings.length), ...added[at].cells.slice(shared)]),
  )
  table.headings.push(...more.headings.slice(shared))
  table.groups?.push(...(more.groups ?? []).slice(shared))
  for (const row of more.rows)
    if (row.across && !table.rows.some(({ cells }) => same(cells, row.cells))) table.rows.push(row)
  return true
}

function joinNeighbours(
  tables: PrintedTable[],
  join: (table: PrintedTable, more: PrintedTable) => boolean,
): PrintedTable[] {
  const joined: PrintedTable[] = []
  for (const table of tables) {
    const last = joined.at(-1)
    if (last && table.headings.length && repeatsTitle(table.title, last.title) && join(last, table))
      last.doubts.push(...table.doubts.slice(0, 5))
    else joined.push(table)
  }
  return joined
}

function lengthen(table: PrintedTable, more: PrintedTable): boolean {
  if (!isOnLaterPage(more, table) || !same(table.headings, more.headings) || !same(table.groups, more.groups))
    return false
  for (const row of more.rows) table.rows.push(row)
  return true
}

/** Pages may run down the table first, or across it. */
export const withPartsJoined = (tables: PrintedTable[]): PrintedTable[] =>
  [lengthen, widen, lengthen].reduce(joinNeighbours, tables)
