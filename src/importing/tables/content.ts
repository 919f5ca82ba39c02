import { median } from 'd3-array'
import { cellAt, type Cell } from '../files/sheet'
import { parseAmount, saysNothing } from '../../notation/amounts'
import { isDate, parseDate } from '../../notation/dates'
import type { Column, Table } from './table'

/** What a column holds, judged by a sample of it. */
export interface Content {
  kind: 'empty' | 'amount' | 'date' | 'yes-no' | 'text'
  /** The median size of its amounts. */
  typical: number
  /** Dates, or numbers that could be a spreadsheet's counts of days. */
  couldBeDates: boolean
  sample: Cell[]
}

const SAMPLE = 60
const ROWS_TRIED = 3000

export const saysYes = (cell: Cell): boolean =>
  /^(?:y|yes|true|1|x|✓|✔|ja|j|oui|s[ií]|wahr|vrai)$/i.test(String(cell))
export const saysNo = (cell: Cell): boolean =>
  /^(?:n|no|false|0|nein|non|nee|falsch|faux)$/i.test(String(cell))

export function contentOf({ rows }: Table, { index }: Column): Content {
  const filled: Cell[] = []
  // An odd step, so that it does not keep landing on the same line of every block.
  const step = Math.ceil(rows.length / ROWS_TRIED) | 1
  for (let at = 0; at < rows.length; at += step)
    if (!saysNothing(cellAt(rows[at], index))) filled.push(cellAt(rows[at], index))
  const cells = filled.filter((_, at) => at % Math.ceil(filled.length / SAMPLE) === 0)
  const most = (test: (cell: Cell) => unknown) => cells.filter(test).length >= cells.length / 2
  const sizes = cells.flatMap((cell) => {
    const amount = parseAmount(cell)
    // Of two readings, the larger: 84.500 is more likely a price than a count.
    return amount ? [Math.max(Math.abs(amount.point) || 0, Math.abs(amount.comma) || 0)] : []
  })
  const kindOf = (): Content['kind'] => {
    if (!cells.length) return 'empty'
    if (most((cell) => parseAmount(cell) || /^[=#]|^[\d.]+ ?[Cc]r\.?$/.test(String(cell)))) return 'amount'
    if (most(isDate)) return 'date'
    return most(
      (cell) => saysYes(cell) || saysNo(cell) || /^(?:won|lost|awarded|low|\*)$/i.test(String(cell)),
    )
      ? 'yes-no'
      : 'text'
  }
  return {
    kind: kindOf(),
    typical: median(sizes.filter(Boolean)) ?? 0,
    couldBeDates: most(parseDate),
    sample: cells,
  }
}
