import { textAt, type Row } from '../files/sheet'
import type { ReadAmount, TableReader } from '../tables/reading'
import type { BidSource } from './bid-source'

const INCLUDED =
  /^(?:incl(?:\.|uded)?(?: .*)?|in (?:above|item.*)|n\/c|nc|no charge|free|enthalten|inclus|compris|incluido)$/i

/** One bidder's amount for a line: as stated, or else its unit price times the quantity. */
export function lineAmount(
  reader: TableReader,
  row: Row,
  { amounts: [column], unitPrice }: BidSource,
  quantity: () => number | undefined,
): ReadAmount {
  const [stated, perUnit] = [textAt(row, column?.index), textAt(row, unitPrice?.index)]
  if (INCLUDED.test(stated || perUnit)) return { value: 0, mark: '' }
  // An amount that was never calculated is no loss where the unit price is there.
  const uncalculated = /^[=#]/.test(stated) && /\d/.test(perUnit)
  const amount = column && !uncalculated ? reader.amount(row, column) : undefined
  if (amount || !unitPrice) return amount

  const price = reader.amount(row, unitPrice)
  if (!price || 'unreadable' in price) return price
  const count = quantity()
  return count === undefined
    ? { unreadable: 'its quantity is missing or unreadable' }
    : { ...price, value: price.value * count }
}
