import { median, sum } from 'd3-array'
import type { Row } from '../files/sheet'
import { Question } from '../question'
import { quoted } from '../report'
import type { TableReader } from '../tables/reading'
import { placeIn } from '../tables/table'
import { estimateKey, isEstimateName } from './bidder-names'
import type { Draft, DraftBid } from './draft'
import { agrees, settle, type Entry, type Settled } from './line-sums'
import type { BidSource } from './bid-source'
import type { TableContext } from './table-context'
import { CLAIMS } from './checking/claims'
import { CORRECTED, versionOf } from '../tables/scope'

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
  /** What the rows under the totals say of the bid. */
  stated: Pick<DraftBid, 'rank' | 'percents'>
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
  stated: {},
})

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

/** Lines that are hidden or struck out count only where the stated total needs them. */
function settleLedger({ entries }: Ledger, reader: TableReader): Settled {
  const { alternates, hidden } = reader.file.options
  const withdrawn = entries.filter((entry) => entry.withdrawn && entry.kind !== 'total' && entry.value)
  if (!withdrawn.length) return settle(entries, alternates)
  const without = settle(
    entries.filter((entry) => !withdrawn.includes(entry)),
    alternates,
  )
  const whole = settle(entries, alternates)
  if (!hidden && !without.confirmed && whole.confirmed) return whole
  if (!hidden && !without.confirmed) {
    throw new Question(
      placeIn(reader.table, withdrawn[0].row),
      'This line is hidden or struck out, and no total shows whether it counts. Does it?',
      [
        { label: 'Leave such lines out', answer: { hidden: 'exclude' } },
        { label: 'Count them', answer: { hidden: 'include' } },
      ],
    )
  }
  return { ...without, leftOut: [...without.leftOut, ...withdrawn] }
}

function bidOf(ledger: Ledger, settled: Settled, reader: TableReader): DraftBid {
  const { name, row, entries, unreadable, flagged, stated } = ledger
  const { amount, mismatch, alternates } = settled
  const totals = entries.filter(({ kind }) => kind === 'total').map(({ value }) => value)
  const bid: DraftBid = { bidder: name, amount, row: row.number, summed: true, totals, alternates, ...stated }
  if (flagged) bid.flag = 'non-responsive'
  if (settled.confirmed && amount > 0) reader.file.report.check(CLAIMS.lines, '', '')
  if (!mismatch) return bid
  if (unreadable) {
    reader.warn(unreadable.row, `The stated total of ${quoted(name)} is used unchecked: ${unreadable.cause}.`)
    return { ...bid, amount: mismatch.value }
  }
  const corrected = versionOf(mismatch.label) === CORRECTED
  return {
    ...bid,
    unmatched: { value: mismatch.value, place: placeIn(reader.table, mismatch.row), corrected },
  }
}

const whyLeftOut = ({ withdrawn, alternate }: Entry): string =>
  withdrawn
    ? 'It is hidden or struck out'
    : alternate
      ? 'It is an alternate'
      : 'It is not part of the stated total'

/** Turns each ledger into a bid or an estimate, and reports the rows that count in none. */
export function closeLedgers(ledgers: Ledger[], { reader, stated }: TableContext): void {
  multiplyUnitPrices(ledgers, reader)
  const unused = new Map<Row, string>()
  for (const ledger of ledgers) {
    const { draft, name, row, entries, unreadable, unpriced } = ledger
    const settled = settleLedger(ledger, reader)
    const totals = entries.filter(({ kind }) => kind === 'total')
    const isStated = totals.some(({ value }) => value === settled.amount) && !unreadable
    const noBid = (at: Row, reason: string) => {
      draft.unpriced = (draft.unpriced ?? 0) + 1
      reader.skip(at, reason, ledger.source.amounts[0])
    }
    if (unreadable && !settled.mismatch) {
      noBid(unreadable.row, `The whole bid of ${quoted(name)} is left out: ${unreadable.cause}`)
      reader.warn(unreadable.row, `The whole bid of ${quoted(name)} is left out: ${unreadable.cause}.`)
      continue
    }
    const bid = bidOf(ledger, settled, reader)
    for (const total of totals) unused.set(total.row, 'It is a total, used to check the sum of the lines')
    for (const line of settled.leftOut) unused.set(line.row, whyLeftOut(line))
    if (bid.amount < 0.005 && !bid.unmatched?.value) noBid(row, `There is no bid from ${quoted(name)}`)
    else if (isEstimateName(name)) {
      if (draft[estimateKey(name)] === undefined) (draft.summedEstimates ??= {})[estimateKey(name)] ??= bid
      draft.rankedEstimate ||= Boolean(bid.rank)
    } else {
      if (draft.bids.slice(-100).some(({ bidder }) => bidder === name))
        reader.warn(row, `${quoted(name)} has two sets of prices. Both are kept.`)
      if (unpriced && !isStated)
        reader.note(row, `${quoted(name)} gives no price for ${unpriced} of the lines.`)
      stated.takeForBid(row, bid)
      draft.bids.push(bid)
    }
  }
  for (const [row, reason] of unused) reader.skip(row, reason)
}
