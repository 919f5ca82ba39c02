import { median, sum } from 'd3-array'
import type { Row } from '../files/sheet'
import { Question } from '../question'
import { quoted } from '../report'
import type { TableReader } from '../tables/reading'
import { placeIn } from '../tables/table'
import { toCents } from '../../notation/amounts'
import { estimateKey, isEstimateName } from './bidder-names'
import type { Draft } from './draft'
import { agrees, settle, type Entry, type Settled } from './line-sums'
import type { BidSource } from './bid-source'
import type { TableContext } from './table-context'

/** All that a table of line items holds for one bidder on one tender. */
export interface Ledger {
  draft: Draft
  name: string
  source: BidSource
  /** Where it starts. */
  row: Row
  entries: Entry[]
  /** One for each entry, where it is unclear whether they are unit prices. */
  quantities: number[]
  unpriced: number
  unreadable?: { row: Row; cause: string }
  flagged: boolean
}

export const openLedger = (draft: Draft, name: string, source: BidSource, row: Row): Ledger => ({
  draft,
  name,
  source,
  row,
  entries: [],
  quantities: [],
  unpriced: 0,
  flagged: false,
})

/** A stated total that is further than this from the sum is more than a slip in the arithmetic. */
const SLIP = 0.02

function pricesShownBy({ entries, quantities }: Ledger): 'unit' | 'line' | undefined {
  const added = (weigh: boolean) =>
    sum(entries, ({ kind, value }, at) => (kind === 'total' ? 0 : value * (weigh ? quantities[at] : 1)))
  const [unit, line] = [added(true), added(false)].map((total) =>
    entries.some(({ kind, value }) => kind === 'total' && agrees(value, total, entries.length)),
  )
  return unit === line ? undefined : unit ? 'unit' : 'line'
}

/** Read as line amounts, most of the large quantities would cost next to nothing apiece. */
function tooSmallForLines(ledgers: Ledger[]): boolean {
  const apiece = ledgers.flatMap(({ entries, quantities }) =>
    entries.flatMap(({ value }, at) => (value > 0 && quantities[at] >= 100 ? value / quantities[at] : [])),
  )
  return apiece.length >= 8 && (median(apiece) ?? 1) < 0.02
}

function multiplyUnitPrices(ledgers: Ledger[], reader: TableReader): void {
  const unclear = ledgers.filter(({ quantities }) => quantities.some((quantity) => quantity !== 1))
  if (!unclear.length) return
  const shown = unclear.map(pricesShownBy)
  let usual = reader.file.options.prices ?? shown.find(Boolean)
  if (!usual && tooSmallForLines(unclear)) {
    usual = 'unit'
    reader.file.report.note('The prices are taken as unit prices, being far too small for whole lines.')
  }
  if (!usual) {
    throw new Question(
      placeIn(reader.table, unclear[0].row, unclear[0].source.amounts[0]),
      'The headings do not say whether these are prices per unit or amounts for the whole line. Which are they?',
      [
        { label: 'Unit prices: multiply them by the quantity', answer: { prices: 'unit' } },
        { label: 'Line amounts: add them as they are', answer: { prices: 'line' } },
      ],
    )
  }
  unclear.forEach(({ entries, quantities }, at) => {
    if ((shown[at] ?? usual) === 'unit') entries.forEach((entry, line) => (entry.value *= quantities[line]))
  })
}

function chooseTotal(
  { name, unreadable }: Ledger,
  { amount, mismatch }: Settled,
  reader: TableReader,
): number {
  if (!mismatch) return amount
  const [stated, added] = [toCents(mismatch.value), toCents(amount)]
  const cause = `The lines of ${quoted(name)} add up to ${added}, but the stated total is ${stated}.`
  const answer = unreadable ? 'stated' : reader.file.options.totals
  if (!answer && Math.abs(stated - added) > SLIP * Math.abs(stated)) {
    throw new Question(placeIn(reader.table, mismatch.row), `${cause} Which is the bid?`, [
      { label: 'The stated total', answer: { totals: 'stated' } },
      { label: 'The sum of the lines', answer: { totals: 'sum' } },
    ])
  }
  reader.note(mismatch.row, `${cause} The ${answer === 'sum' ? 'sum' : 'stated total'} is used.`)
  return answer === 'sum' ? added : stated
}

/** Turns each ledger into a bid or an estimate, and reports the rows that count in none. */
export function closeLedgers(ledgers: Ledger[], { reader, tenders }: TableContext): void {
  multiplyUnitPrices(ledgers, reader)
  const unused = new Map<Row, string>()
  for (const ledger of ledgers) {
    const { draft, name, row, entries, unreadable, unpriced } = ledger
    const settled = settle(entries, reader.file.options.alternates)
    const totals = entries.filter(({ kind }) => kind === 'total')
    const isStated = totals.some(({ value }) => value === settled.amount) && !unreadable
    if (unreadable && !settled.mismatch) {
      reader.skip(unreadable.row, `The whole bid of ${quoted(name)} is left out: ${unreadable.cause}`)
      continue
    }
    const amount = chooseTotal(ledger, settled, reader)
    for (const total of totals) unused.set(total.row, 'It is a total, used to check the sum of the lines')
    for (const line of settled.leftOut)
      unused.set(line.row, line.alternate ? 'It is an alternate' : 'It is not part of the stated total')
    if (settled.note) reader.file.report.note(settled.note)
    if (amount < 0.005) reader.skip(row, `There is no bid from ${quoted(name)}`, ledger.source.amounts[0])
    else if (isEstimateName(name)) {
      if (draft[estimateKey(name)] === undefined) tenders.setEstimate(draft, estimateKey(name), amount, row)
    } else {
      if (draft.bids.slice(-100).some(({ bidder }) => bidder === name))
        reader.note(row, `${quoted(name)} has two sets of prices. Both are kept.`)
      if (unpriced && !isStated)
        reader.note(row, `${quoted(name)} gives no price for ${unpriced} of the lines.`)
      draft.bids.push({
        bidder: name,
        amount,
        row: row.number,
        summed: true,
        ...(ledger.flagged && { flag: 'non-responsive' }),
      })
    }
  }
  for (const [row, reason] of unused) reader.skip(row, reason)
}
