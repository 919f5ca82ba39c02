import { textAt } from '../files/sheet'
import type { Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { biddersAcross, type ColumnGroup } from './bidders-across'
import { bestOf, withRole, type Field } from './fields'
import { ESTIMATE_NAME, OUR_ESTIMATE_NAME, OUR_NAME, UNNAMED, type Offer } from './offers'
import { pairedOffers } from './paired-offers'
import { lineColumns, wholeBidColumns } from './price-columns'

export interface Layout {
  /** `restated`: line items, each of which repeats the whole bid. */
  rowsAre: 'bids' | 'tenders' | 'lines' | 'restated'
  offers: Offer[]
  /** Columns that give one figure for the whole tender. */
  estimate?: Field
  ourEstimate?: Field
  /** Columns of figures that are too large or too small to be bids. */
  outOfScale: Field[]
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
  const seen = new Map<string, string>()
  let repeats = false
  let key: string[] = []
  for (const row of rows.slice(0, 5000)) {
    const before = key
    key = keys.map((other, at) => textAt(row, other?.index) || before[at])
    const [value, earlier] = [textAt(row, field.index), seen.get(key.join('\n'))]
    if (value && earlier && value !== earlier) return false
    repeats ||= earlier !== undefined
    seen.set(key.join('\n'), earlier || value)
  }
  return repeats
}

function groupOffers({ table, itemised, hasQuantity }: Survey, groups: ColumnGroup[]): Offer[] {
  const named = groups.filter(({ name }) => name)
  const sameShape = ({ fields }: ColumnGroup) =>
    named.some((group) => group.fields[0].heading === fields[0].heading)
  return groups
    .filter((group) => group.name || !named.length || sameShape(group))
    .map(({ name, fields }, at) => ({
      bidder: name ?? (groups.length > 1 ? `${UNNAMED} ${at + 1}` : UNNAMED),
      ...(itemised ? lineColumns(fields, hasQuantity) : wholeBidColumns(table, fields)),
    }))
}

/** One column names the bidder of each row. */
function bidderPerRow(
  { table, fields, itemised, hasQuantity, tenderKeys }: Survey,
  bidder: Field,
): Layout | undefined {
  const twin = (other: Field) =>
    other !== bidder && (other.heading === bidder.heading || (other.given && bidder.given))
  const prices = withRole(fields, 'unit-price', 'line-amount', 'amount').filter(
    ({ place, given }) => place === undefined || given,
  )
  if (!prices.length || withRole(fields, 'bidder').some(twin)) return undefined
  const layout = (rowsAre: Layout['rowsAre'], columns: Omit<Offer, 'bidder'>): Layout => ({
    rowsAre,
    offers: [{ bidder, ...columns }],
    outOfScale: [],
  })
  if (!itemised) return layout('bids', wholeBidColumns(table, prices))

  // A figure that is the same for all bidders, such as the winning bid, is nobody's price.
  const own = prices.filter((field) => !isConstant(table, field, tenderKeys))
  const wholeBids = withRole(own, 'amount').filter(
    (field) =>
      wordingOf(field.heading).has('total', 'bid') && isConstant(table, field, [...tenderKeys, bidder]),
  )
  if (wholeBids.length) return layout('restated', wholeBidColumns(table, wholeBids))
  return layout('lines', lineColumns(own.length ? own : prices, hasQuantity))
}

/** Each row holds several bids: under the bidders' names, or each beside a column of names. */
function severalPerRow(survey: Survey, bidder: Field | undefined): Layout {
  const { table, fields, itemised } = survey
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
  const offers = across ? groupOffers(survey, groups) : pairedOffers(fields)
  const anonymous = offers.length === 1 && offers[0].bidder === UNNAMED
  return {
    rowsAre: itemised ? 'lines' : anonymous ? 'bids' : 'tenders',
    offers,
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
    if (!layout[key] && columns.length && layout.offers.length && layout.rowsAre === 'lines') {
      layout.offers.push({ bidder: name, ...lineColumns(columns, hasQuantity) })
    }
  }
}

/** Works out from the columns' roles where the bids stand. No offers means that the table holds none. */
export function layoutOf(table: Table, fields: Field[]): Layout {
  const best = (role: Field['role']) => bestOf(withRole(fields, role))
  const hasQuantity = withRole(fields, 'quantity').some(({ content }) => content.kind !== 'empty')
  const itemised = hasQuantity || withRole(fields, 'unit-price', 'line-amount', 'item').length > 0
  const survey = {
    table,
    fields,
    itemised,
    hasQuantity,
    tenderKeys: [best('id') ?? best('name'), best('date'), best('lot')],
  }
  const unplaced = withRole(fields, 'bidder').filter(({ place }) => place === undefined)
  const bidder = bestOf(unplaced) ?? (itemised ? best('bidder') : undefined)
  const layout = (bidder && bidderPerRow(survey, bidder)) ?? severalPerRow(survey, bidder)

  const ours = withRole(fields, 'our-bid')
  if (ours.length) {
    const columns = layout.rowsAre === 'lines' ? lineColumns(ours, hasQuantity) : wholeBidColumns(table, ours)
    layout.offers.unshift({ bidder: OUR_NAME, ...columns })
  }
  addEstimates(layout, survey)
  return layout
}
