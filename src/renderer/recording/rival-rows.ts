import { readClipboard } from '../../notation/pasted-cells'
import { parseNumber } from '../format/parse-number'
import type { Reading } from '../format/reading'

const PRICE_HEADING = /^(total |bid |tender )*(price|amount|bid|sum|total|value)\D*$/i

export interface RivalRow {
  key: symbol
  bidder: string
  amount?: number
}

export const rivalRow = (bidder = '', amount?: number): RivalRow => ({ key: Symbol(), bidder, amount })

export const isBlank = ({ bidder, amount }: RivalRow): boolean => !bidder.trim() && amount === undefined

/** Two columns copied from a spreadsheet: the rival, then the price. */
export function pastedRivals(text: string): Reading<RivalRow[]> {
  const rows: RivalRow[] = []
  for (const [index, line] of readClipboard(text).entries()) {
    const cells = line.filter(Boolean)
    if (!cells.length) continue
    const refusal = (cause: string) => ({ error: `Nothing was pasted. Line ${index + 1}: ${cause}` })
    if (cells.length !== 2) return refusal('copy two columns, the rival and the price.')
    if (index === 0 && PRICE_HEADING.test(cells[1])) continue
    const { value, error } = parseNumber(cells[1], 'money')
    if (error !== undefined) return refusal(error)
    if (value <= 0) return refusal('a price must be more than 0.')
    rows.push(rivalRow(cells[0], value))
  }
  return rows.length ? { value: rows } : { error: 'Nothing was pasted: there is no price in it.' }
}
