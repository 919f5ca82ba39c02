import { max, sum } from 'd3-array'
import type { Calendar, Portfolio, Tender } from '../../portfolio/schema'
import type { GridColumn } from './column'

/** A cell's padding and border, and a pixel for rounding. */
const MARGINS = 14
const MOST_FOR_WORDS = 220

const ruler = document.createElement('canvas').getContext('2d')!

/** Only an edited tender is measured again. A new calendar renames every start and end. */
const measured = new WeakMap<Calendar, WeakMap<Tender, Map<string, number>>>()

function widthNeeded(column: GridColumn, tender: Tender, portfolio: Portfolio): number {
  const byTender = measured.get(portfolio.calendar) ?? new WeakMap<Tender, Map<string, number>>()
  measured.set(portfolio.calendar, byTender)
  const widths = byTender.get(tender) ?? new Map<string, number>()
  byTender.set(tender, widths)
  // The grid's digits are all as wide as a zero, which a canvas cannot be told.
  const width =
    widths.get(column.key) ?? ruler.measureText(column.text(tender, portfolio).replace(/\d/g, '0')).width
  widths.set(column.key, width)
  return Math.ceil(width) + MARGINS
}

/** No figure is ever cut off. Long names are, where that alone keeps the columns inside `room`. */
export function columnWidths(
  columns: GridColumn[],
  portfolio: Portfolio,
  room: number,
  font: string,
): number[] {
  ruler.font = font
  const [name, ...rest] = columns.map((column) => {
    const needed = max(portfolio.tenders, (tender) => widthNeeded(column, tender, portfolio)) ?? 0
    return Math.max(column.width, column.holds === 'words' ? Math.min(needed, MOST_FOR_WORDS) : needed)
  })
  const left = Math.floor(room - sum(rest))
  return [left >= columns[0].width ? Math.min(name, left) : name, ...rest]
}
