import type { Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { biddersAcross, type ColumnGroup } from './bidders-across'
import { bestOf, withRole, type Field } from './field'
import {
  filledWith,
  groupedBy,
  isItemised,
  rowBidder,
  rowsWith,
  tenderKeys as keysOfTenders,
  valuesIn,
} from './inferring/sample'
import { OUR_NAME } from '../../history/past-tender'
import { ESTIMATE_NAME, OUR_ESTIMATE_NAME, UNNAMED, type BidSource } from './bid-source'
import { pairedSources } from './paired-sources'
import { lineColumns, wholeBidColumns } from './price-columns'
import { CORRECTED, versionOf } from '../tables/scope'

export interface Layout {
  /** `restated`: line items, each of which repeats the whole bid. */
  rowsAre: 'bids' | 'tenders' | 'lines' | 'restated'
  sources: BidSource[]
  /** Columns that give one figure for the whole tender. */
  estimate?: Field
  ourEstimate?: Field
  /** Columns of figures that are too large or too small to be bids. */
  outOfScale: Field[]
}

export interface LaidOut {
  table: Table
  fields: Field[]
  layout: Layout
}

/** What every step of working out a layout looks at. */
interface Survey {
  table: Table
  fields: Field[]
  itemised: boolean
  hasQuantity: boolean
  /** The columns that tell one tender from another. */
  tenderKeys: (Field | undefined)[]
}

/** Whether a column holds one value for all the rows that agree in the `keys`. */
function isConstant({ rows }: Table, field: Field, keys: (Field | undefined)[]): boolean {
  const groups = groupedBy(rows.slice(0, 5000), keys)
  return groups.some(({ length }) => length > 1) && groups.every((group) => valuesIn(group, field).size <= 1)
}

/** A figure such as the winning bid, written again on each of a tender's rows, is nobody's price. */
function isRepeated({ table, tenderKeys }: Survey, field: Field): boolean {
  const rows = rowsWith(table, field)
  return !field.given && isConstant(table, field, tenderKeys) && valuesIn(rows, field).size < rows.length
}

function groupSources({ table, itemised, hasQuantity }: Survey, groups: ColumnGroup[]): BidSource[] {
  const named = groups.filter(({ name }) => name)
  const sameShape = ({ fields }: ColumnGroup) =>
    named.some((group) => group.fields.some(({ heading }) => heading === fields[0].heading))
  return groups
    .filter((group) => group.name || !named.length || sameShape(group))
    .map(({ name, fields, fallback = [] }, at) => {
      const prices = itemised ? lineColumns(fields, hasQuantity) : wholeBidColumns(table, fields)
      const bidder = name ?? (groups.length > 1 ? `${UNNAMED} ${at + 1}` : UNNAMED)
      return { bidder, ...prices, amounts: [...prices.amounts, ...fallback] }
    })
}

/** One column names the bidder of each row. */
function bidderPerRow(survey: Survey, bidder: Field): Layout | undefined {
  const { table, fields, itemised, hasQuantity, tenderKeys } = survey
  const twin = (other: Field) =>
    other !== bidder && (other.heading === bidder.heading || (other.given && bidder.given))
  const prices = withRole(fields, 'unit-price', 'line-amount', 'amount').filter(
    ({ place, given }) => place === undefined || given,
  )
  const parts = itemised ? [] : withRole(fields, 'part')
  if (!(prices.length || parts.length) || withRole(fields, 'bidder').some(twin)) return undefined
  const layout = (rowsAre: Layout['rowsAre'], columns: Omit<BidSource, 'bidder'>): Layout => ({
    rowsAre,
    sources: [{ bidder, ...columns }],
    outOfScale: [],
  })
  const own = prices.filter(
    (field) =>
      (versionOf(field.heading) === CORRECTED && /bid/i.test(field.heading)) || !isRepeated(survey, field),
  )
  // "Base bid" is one more part, and only a total replaces the sum.
  const bases = own.filter(({ heading, given }) => !given && wordingOf(heading).has('base'))
  if (parts.length && own.length === bases.length)
    return layout('bids', { amounts: [...bases, ...parts], added: true })
  if (!itemised) return layout('bids', wholeBidColumns(table, own.length ? own : prices))
  const wholeBids = withRole(own, 'amount').filter(
    (field) =>
      wordingOf(field.heading).has('total', 'bid') && isConstant(table, field, [...tenderKeys, bidder]),
  )
  if (wholeBids.length) return layout('restated', wholeBidColumns(table, wholeBids))
  return layout('lines', lineColumns(own.length ? own : prices, hasQuantity))
}

/** Each row holds several bids: under the bidders' names, or each beside a column of names. */
function severalPerRow(survey: Survey, bidder: Field | undefined): Layout {
  const { table, itemised } = survey
  const wholeFigure = (field: Field) =>
    itemised && table.rows.length > 5 && field.content.typical >= 1000 && isRepeated(survey, field)
  const fields = survey.fields.filter((field) => !wholeFigure(field))
  const { groups, outOfScale } = biddersAcross(table, fields, itemised)
  const hasNames = withRole(fields, 'bidder').length > 0
  const amounts = withRole(fields, 'amount')
  const firms = groups.filter(
    ({ name, fields: [first] }) =>
      name && first.content.kind !== 'empty' && !(hasNames && wordingOf(name).known),
  )
  // Beside a column that is known to hold bids, a single unknown heading is hardly a firm.
  const firmsNeeded = amounts.some(({ owner }) => !owner) && !firms[0]?.fields[0].given ? 2 : 1
  const underFirms = (!bidder || itemised) && firms.length >= firmsNeeded
  const nothingToPair = !hasNames && (itemised || amounts.every(({ place }) => place === undefined))
  const across = underFirms || nothingToPair
  const sources = across ? groupSources(survey, groups) : pairedSources(fields)
  // The winning bid, repeated beside each bidder, says nothing of what the others bid.
  if (
    bidder &&
    sources.length === 1 &&
    sources[0].bidder === bidder &&
    isRepeated(survey, sources[0].amounts[0])
  )
    sources.pop()
  const anonymous = sources.length === 1 && sources[0].bidder === UNNAMED
  return {
    rowsAre: itemised ? 'lines' : anonymous ? 'bids' : 'tenders',
    sources,
    outOfScale: across ? outOfScale.flatMap((group) => group.fields) : [],
  }
}

const ESTIMATES = [
  { role: 'estimate', key: 'estimate', name: ESTIMATE_NAME },
  { role: 'our-estimate', key: 'ourEstimate', name: OUR_ESTIMATE_NAME },
] as const

/** An estimate is one figure for the tender, or is priced line by line like a bid. */
function addEstimates(layout: Layout, { table, fields, itemised, hasQuantity, tenderKeys }: Survey): void {
  const isWhole = (field: Field) =>
    !itemised || (!wordingOf(field.heading).has('unit', 'extension') && isConstant(table, field, tenderKeys))
  for (const { role, key, name } of ESTIMATES) {
    const columns = withRole(fields, role)
    layout[key] = bestOf(columns.filter(isWhole))
    if (!layout[key] && columns.length && layout.sources.length && layout.rowsAre === 'lines') {
      layout.sources.push({ bidder: name, ...lineColumns(columns, hasQuantity) })
    }
  }
}

/** A cell of amounts alone may have its bidders' names in another cell. */
function addLists(layout: Layout, fields: Field[]): void {
  const lists = layout.rowsAre === 'lines' ? [] : withRole(fields, 'bid-list')
  const used = layout.sources.map(({ bidder }) => bidder)
  const names = withRole(fields, 'bidder').find((field) => field.place === undefined && !used.includes(field))
  if (lists.length && layout.sources.every(({ bidder }) => bidder === UNNAMED)) layout.rowsAre = 'tenders'
  for (const list of lists) layout.sources.push({ bidder: names ?? UNNAMED, amounts: [list], listed: true })
}

/** Works out from the columns' roles where the bids stand. No sources means that the table holds none. */
export function layoutOf(table: Table, fields: Field[]): Layout {
  const hasQuantity = Boolean(filledWith(fields, 'quantity'))
  const itemised = isItemised(fields)
  const survey = { table, fields, itemised, hasQuantity, tenderKeys: keysOfTenders(fields) }
  const lowest = bestOf(withRole(fields, 'bidder').filter(({ place = 0 }) => place <= 1))
  const bidder = rowBidder(fields) ?? (itemised ? lowest : undefined)
  const layout = (bidder && bidderPerRow(survey, bidder)) ?? severalPerRow(survey, bidder)

  addLists(layout, fields)
  const ours = withRole(fields, 'our-bid')
  if (ours.length) {
    const columns = layout.rowsAre === 'lines' ? lineColumns(ours, hasQuantity) : wholeBidColumns(table, ours)
    layout.sources.unshift({ bidder: OUR_NAME, ...columns })
  }
  addEstimates(layout, survey)
  return layout
}
