import type { Row } from '../files/sheet'
import type { TableReader } from '../tables/reading'
import type { DraftBid } from './draft'
import type { Field } from './field'
import { isNear } from './inferring/money-columns'

const CORRECTED_TO =
  /(?<!not )\b(?:corrected|recalculated|revised)(?: (?:bid|total|amount|price|sum))*(?: from \S+)?(?: to| is| of| ?[:=])? ((?:\p{Sc} ?)?\d[\d.,]*\d)/iu

/** "Corrected to $79,000", beside a bid or in its remarks, replaces the amount that was read out. */
export function correctByRemark(
  bid: DraftBid,
  remarks: string[],
  row: Row,
  column: Field,
  reader: TableReader,
): void {
  const [, written] = CORRECTED_TO.exec(remarks.join('; ')) ?? []
  const read = written ? reader.amount(row, column, written) : undefined
  if (!read || 'unreadable' in read || read.value === bid.amount || !isNear(read.value, bid.amount)) return
  reader.note(row, `A remark corrects ${bid.amount} to ${read.value}, which is used.`)
  bid.amount = read.value
}
