import { textAt } from '../files/sheet'
import type { Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { biddersAcross, type ColumnGroup } from './bidders-across'
import { bestOf, withRole, type Field } from './fields'
import { ESTIMATE_NAME, OUR_ESTIMATE_NAME, OUR_NAME, UNNAMED, type Offer } from './offers'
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

const PRICES = ['unit-price', 'line-amount', 'amount'] as const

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

/** "Bidder 1, Bid 1, Bidder 2, Bid 2", or "Our bid, Winner, Winning bid, Second bid". */
function pairedOffers(fields: Field[]): Offer[] {
  const numbered = withRole(fields, 'amount').some(({ place }) => place === 1)
  const inUse = withRole(fields, 'bidder', 'amount').filter(({ place }) => !(numbered && place === 0))
  const bidders = new Set(withRole(inUse, 'bidder'))
  const amounts = withRole(inUse, 'amount').filter(
    (field, _, all) =>
      field.place === undefined || field === bestOf(all.filter(({ place }) => place === field.place)),
  )
  const namesFirst = inUse[0]?.role === 'bidder'
  const take = (bidder: Field | undefined) => (bidder && bidders.delete(bidder) ? bidder : undefined)
  const byPlace = amounts.map(({ place }) =>
    place === undefined ? undefined : take([...bidders].find((bidder) => bidder.place === place)),
  )
  return amounts.map((amount, at) => {
    const beside = inUse[inUse.indexOf(amount) + (namesFirst ? -1 : 1)]
    const winner = amount.place === 0 && bidders.size === 1 ? [...bidders][0] : undefined
    const ours = amount.place === undefined && amounts.some(({ place }) => place === 0)
    return {
      bidder: byPlace[at] ?? (ours ? OUR_NAME : (take(beside) ?? take(winner) ?? UNNAMED)),
      amounts: [amount],
    }
  })
}

function groupOffers(table: Table, groups: ColumnGroup[], itemised: boolean, hasQuantity: boolean): Offer[] {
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

/** Works out from the columns' roles where the bids stand. No offers means that the table holds none. */
export function layoutOf(table: Table, fields: Field[]): Layout {
  const hasQuantity = withRole(fields, 'quantity').some(({ content }) => content.kind !== 'empty')
  const itemised = hasQuantity || withRole(fields, 'unit-price', 'line-amount', 'item').length > 0
  const tenderKeys = [
    bestOf(withRole(fields, 'id')) ?? bestOf(withRole(fields, 'name')),
    bestOf(withRole(fields, 'date')),
    bestOf(withRole(fields, 'lot')),
  ]
  const bidders = withRole(fields, 'bidder')
  const unplaced = bidders.filter(({ place }) => place === undefined)
  const bidder = bestOf(unplaced) ?? (itemised ? bestOf(bidders) : undefined)
  const repeated =
    unplaced.filter(({ heading, given }) => heading === bidder?.heading || (given && bidder?.given)).length >
    1
  const prices = withRole(fields, ...PRICES).filter(({ place, given }) => place === undefined || given)
  const layout: Layout = { rowsAre: itemised ? 'lines' : 'tenders', offers: [], outOfScale: [] }

  if (bidder && !repeated && prices.length) {
    const restated = bestOf(
      withRole(prices, 'amount').filter(
        (field) =>
          itemised &&
          isConstant(table, field, [...tenderKeys, bidder]) &&
          !isConstant(table, field, tenderKeys),
      ),
    )
    const summed = itemised && !(restated && wordingOf(restated.heading).has('total', 'bid'))
    const lines = prices.filter((field) => prices.length === 1 || !isConstant(table, field, tenderKeys))
    layout.rowsAre = summed ? 'lines' : itemised ? 'restated' : 'bids'
    const columns = summed
      ? lineColumns(lines.length ? lines : prices, hasQuantity)
      : wholeBidColumns(table, restated ? [restated] : prices)
    layout.offers = [{ bidder, ...columns }]
  } else {
    const { groups, outOfScale } = biddersAcross(table, fields, itemised)
    const firms = groups.filter(
      ({ name, fields: [first] }) =>
        name && first.content.kind !== 'empty' && !(bidders.length && wordingOf(name).known),
    )
    const amounts = withRole(fields, 'amount')
    const across =
      (!bidder || itemised) &&
      firms.length > (amounts.some(({ owner }) => !owner) && !firms[0]?.fields[0].given ? 1 : 0)
    if (across || (!bidders.length && (itemised || amounts.every(({ place }) => place === undefined)))) {
      layout.offers = groupOffers(table, groups, itemised, hasQuantity)
      layout.outOfScale = outOfScale.flatMap((group) => group.fields)
    } else layout.offers = pairedOffers(fields)
    if (layout.rowsAre === 'tenders' && layout.offers.length === 1 && layout.offers[0].bidder === UNNAMED)
      layout.rowsAre = 'bids'
  }

  const ours = withRole(fields, 'our-bid')
  if (ours.length)
    layout.offers.unshift({
      bidder: OUR_NAME,
      ...(layout.rowsAre === 'lines' ? lineColumns(ours, hasQuantity) : { amounts: ours.slice(0, 1) }),
    })
  for (const [role, key, name] of [
    ['estimate', 'estimate', ESTIMATE_NAME],
    ['our-estimate', 'ourEstimate', OUR_ESTIMATE_NAME],
  ] as const) {
    const columns = withRole(fields, role)
    const whole = columns.filter(
      (field) =>
        !itemised ||
        (!wordingOf(field.heading).has('unit', 'extension') &&
          (isConstant(table, field, tenderKeys) || !layout.offers.length)),
    )
    layout[key] = bestOf(whole)
    if (!layout[key] && columns.length && layout.offers.length && layout.rowsAre === 'lines') {
      layout.offers.push({ bidder: name, ...lineColumns(columns, hasQuantity) })
    }
  }
  return layout
}
