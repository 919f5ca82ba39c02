// Accounts for each column that gave nothing, and speaks up where one looks like bids, an estimate or dates.
import { max, mean, median, min, sum } from 'd3-array'
import { textAt, type Row } from '../../files/sheet'
import { AMOUNT_UNITS, type ResultRole } from '../../options'
import { placeOf, quoted, type ImportReport } from '../../report'
import { placeIn } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { isEstimateName } from '../bidder-names'
import { withRole, type Field } from '../field'
import { isNear } from '../inferring/money-columns'
import { groupedBy, rowsWith, share, sizeAt, tenderKeys, valuesIn } from '../inferring/sample'
import { agrees } from '../line-sums'
import type { LaidOut } from '../layout'
import { CLAIMS } from './claims'
import { UNNAMED } from '../bid-source'
import { listsSeveralBids } from '../bid-list'

/** A few rows of a real file break any rule. */
const MOSTLY = 0.7
const ROWS_TRIED = 200

/** A row with an amount in the column, beside what was read of its tender. */
interface Sighting {
  row: Row
  value: number
  bids: number[]
  estimates: number[]
}

function sightingsOf({ table, fields, layout }: LaidOut, field: Field): Sighting[] {
  const isEstimate = ({ bidder }: (typeof layout.sources)[number]) =>
    typeof bidder === 'string' && isEstimateName(bidder)
  const prices = layout.sources
    .filter((source) => !isEstimate(source))
    .flatMap(({ amounts }) => amounts[0] ?? [])
  const estimates = [layout.estimate, layout.ourEstimate].flatMap((column) => column ?? [])
  const rows = table.rows.slice(0, ROWS_TRIED)
  const tenders = layout.rowsAre === 'bids' ? groupedBy(rows, tenderKeys(fields)) : rows.map((row) => [row])
  return tenders.flatMap((tender) => {
    const sizes = (columns: Field[]) =>
      tender.flatMap((row) => columns.map((column) => sizeAt(row, column))).filter((size) => size > 0)
    const beside = { bids: sizes(prices), estimates: sizes(estimates) }
    return tender
      .map((row) => ({ row, value: sizeAt(row, field), ...beside }))
      .filter(({ value }) => value > 0)
  })
}

const inScale = ({ value, bids, estimates }: Sighting): boolean =>
  [...bids, ...estimates].some((other) => isNear(value, other))

function restatesBids({ value, bids, estimates }: Sighting, heading: string): boolean {
  const statistics: ((bids: number[]) => number | undefined)[] = wordingOf(heading).has(
    'derived',
    'total',
    'amount',
  )
    ? [mean, median, sum, min, max]
    : []
  const figures = [...bids, ...estimates, ...statistics.map((statistic) => statistic(bids) ?? NaN)]
  const unit = AMOUNT_UNITS[wordingOf(heading).unit ?? 'ones']
  return figures.some((figure) => agrees(value / unit, figure / unit, bids.length))
}

/** Money that is known to be something other than a bid or its estimate. */
const namesOtherMoney = (heading: string): boolean => {
  const words = wordingOf(heading)
  return (
    words.has(
      'least',
      'most',
      'tax',
      'gross',
      'net',
      'alternate',
      'section',
      'subtotal',
      'asRead',
      'corrected',
    ) ||
    words.has('estimate', 'budget', 'markup', 'hours', 'duration', 'quantity', 'number') ||
    /\b(?:actual|insurance|security|bonding|zip|phone|area|size|length)\b|bid bond|cost/i.test(heading)
  )
}

const calledOf = ({ heading, letter }: Field): string => (heading ? quoted(heading) : letter)

function askWhatItHolds({ table, layout }: LaidOut, field: Field, report: ImportReport): void {
  const underFirms = layout.sources.some(({ amounts }) => amounts[0]?.owner)
  const ways: [ResultRole, string, unknown][] = [
    [
      underFirms ? 'named-bid' : 'amount',
      underFirms ? 'The bids of a firm of that name' : 'Further bids',
      true,
    ],
    ['estimate', 'The owner’s estimate', !layout.estimate],
    ['our-bid', 'Our own bid', !underFirms],
    ['ignore', 'Something else: leave it out', true],
  ]
  report.doubt(
    placeOf(table.sheet.name, table.top, field.letter),
    `The column ${calledOf(field)} holds amounts like the bids, but does not follow from them. What is it?`,
    ways.flatMap(([role, label, fits]) =>
      fits ? { label, answer: { column: { [field.letter]: role } } } : [],
    ),
    '',
  )
}

function whyMoneyIsUnused(laidOut: LaidOut, field: Field, report: ImportReport): string {
  const { layout } = laidOut
  const sightings = sightingsOf(laidOut, field)
  const compared = sightings.filter(({ bids, estimates }) => bids.length || estimates.length)
  if (share(compared, (one) => restatesBids(one, field.heading)) >= MOSTLY) return 'It follows from the bids'
  if (share(compared, inScale) < MOSTLY) return 'Its numbers are not like the bids in size'
  if (layout.rowsAre === 'lines' && layout.sources.length > 1 && !field.owner) return 'It holds other prices'
  if (layout.rowsAre === 'lines' || layout.rowsAre === 'restated')
    return 'The line amounts are in another column'

  const used = layout.sources.flatMap(({ amounts }) => amounts)
  const rowPerTender =
    layout.rowsAre === 'tenders' ||
    (layout.sources[0].bidder === UNNAMED && sightings.every(({ bids }) => bids.length < 2))
  // A lone word after the first firm's column may be one more firm, whatever else it means.
  const amongFirms =
    !/[\s_]/.test(field.heading) &&
    used.some(({ role, index }) => role === 'named-bid' && index < field.index)
  if ((namesOtherMoney(field.heading) && !amongFirms) || (!rowPerTender && field.role === 'amount')) {
    if (rowPerTender || withRole([field], 'estimate', 'our-estimate').length)
      report.note(`The amounts under ${calledOf(field)} are read neither as bids nor as the estimate.`)
    return 'Its heading names another amount than the bid'
  }
  if (rowPerTender || layout.sources[0].bidder === UNNAMED) askWhatItHolds(laidOut, field, report)
  else {
    const steady =
      valuesIn(
        sightings.map(({ row }) => row),
        field,
      ).size < sightings.length
    const like = steady && !layout.estimate ? 'an estimate' : `the bids under ${calledOf(used[0])}`
    report.warn(`The column ${calledOf(field)} is not used, though its amounts look like ${like}.`)
  }
  return 'It looks like bids or an estimate, but its heading does not say so'
}

function whyUnused(laidOut: LaidOut, field: Field, report: ImportReport): string {
  const { content, heading, joinedTo } = field
  if (field.given && field.role === 'ignore') return 'You left it out'
  if (joinedTo) return `It is part of the date in column ${joinedTo}`
  const words = wordingOf(heading)
  const headedAsDate = words.has('date') && /dat|fecha|day$|日$/i.test(heading) && content.kind !== 'yes-no'
  if (content.kind === 'date' || headedAsDate) {
    if (withRole(laidOut.fields, 'date').some((date) => date.content.kind !== 'empty'))
      return 'Another column gives the bid date'
    if (!words.has('otherDay', 'start', 'end'))
      report.warn(`The column ${calledOf(field)} could not be read as the dates of the bids.`)
    return 'It does not give the day of the bids'
  }
  if (content.kind === 'amount' && laidOut.layout.sources.length)
    return whyMoneyIsUnused(laidOut, field, report)
  if (!words.has('other') && content.sample.map(String).some(listsSeveralBids)) {
    report.warn(`The column ${calledOf(field)} is not used, though some of its cells seem to list bids.`)
    return 'Too few of its cells list bids'
  }
  return field.role === 'ignore' ? 'It holds nothing that the history keeps' : 'Another column gives this'
}

/** Columns such as "Base bid" and "Alternate 1" beside the total confirm it where they add up to it. */
function checkParts({ table, fields, layout }: LaidOut, report: ImportReport): Field[] {
  const [source, another] = layout.sources
  const total = source?.amounts[0]
  const parts = withRole(fields, 'part')
  if (another || !total || source.added || parts.length < 2 || layout.rowsAre !== 'bids') return []
  const extras = fields.filter(({ heading }) => wordingOf(heading).has('alternate', 'tax'))
  for (const row of rowsWith(table, total).filter((one) => parts.some(({ index }) => textAt(one, index)))) {
    const [stated, ...added] = [[total], parts, [...parts, ...extras]].map((some) =>
      sum(some, (field) => sizeAt(row, field)),
    )
    const holds = added.some((amount) => agrees(stated, amount, parts.length))
    const cause = `The parts add up to ${added[0]}, but ${calledOf(total)} is ${stated}.`
    report.check(CLAIMS.parts, placeIn(table, row), holds ? '' : cause)
  }
  return parts
}

export function accountForColumns(laidOut: LaidOut, used: Set<Field>, report: ImportReport): void {
  const parts = checkParts(laidOut, report)
  const { table, fields } = laidOut
  for (const field of fields) {
    if (used.has(field) || parts.includes(field) || (field.content.kind === 'empty' && !field.joinedTo))
      continue
    const { letter, heading } = field
    const reason = whyUnused(laidOut, field, report)
    if (table.turned) report.skip(table.sheet.name, Number(letter), reason)
    else report.leaveUnused({ sheet: table.sheet.name, column: { letter, heading }, reason })
  }
}
