import { textAt } from '../files/sheet'
import { AMOUNT_UNITS, RESULT_ROLES, type ReadOptions, type ResultRole } from '../options'
import { contentOf } from '../tables/content'
import type { Meaning } from '../tables/dictionary'
import { givenRoles } from '../tables/reading'
import type { Column, Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { bestOf, standing, withRole, type Field } from './field'
import { withInferredRoles } from './inferring/infer-roles'
import { settleItemsAsTenders } from './inferring/items-as-tenders'
import { isNear } from './inferring/money-columns'
import { recogniseOwnLog } from './own-log'
import { guessRole } from './roles'
import { RANKS } from './guess'
import { adoptFirms, dropRestatedFirms } from './inferring/firm-columns'
import { holdsCodes, rowsWith, rowBidder, valuesIn } from './inferring/sample'
import { settleSchedulesAsItems } from './inferring/schedules-as-items'
import { withoutUnitRemark } from '../tables/units'
import { dropStrayPrices } from './inferring/stray-prices'

/** Whether rows that follow one another share a value, as one tender's bids share its number. */
function groupsRows({ rows }: Table, { index }: Column): boolean {
  const values = rows.slice(0, 2000).map((row) => textAt(row, index))
  const last = values.findLastIndex(Boolean)
  return values.some(
    (value, at) =>
      at > 0 &&
      (value
        ? value === values[at - 1]
        : at < last && values[at - 1] !== '' && values[at + 1] !== String(+values[at - 1] + 1)),
  )
}

/** Headings such as "Name", "No." and "Description" mean different things beside different columns. */
function settleVagueRoles(table: Table, fields: Field[]): void {
  const open = fields.filter(({ given }) => !given)
  const has = (...roles: ResultRole[]) => withRole(fields, ...roles).length > 0
  const bare = (field: Field, meaning: Meaning) => wordingOf(field.heading).only(meaning)

  // Without a quantity, "Unit" is a part of the organisation.
  if (!has('quantity'))
    for (const field of withRole(open, 'item')) if (bare(field, 'unit')) field.role = 'ignore'
  // Beside "Lowest competitor" or "Rival's bid", a plain "Bid" is our own.
  const isRivals = ({ heading }: Field) => /competit|rival/i.test(heading)
  if (withRole(fields, 'amount').some(isRivals)) {
    for (const field of withRole(open, 'amount'))
      if (!isRivals(field) && field.place === undefined && !field.owner) field.role = 'our-bid'
  }
  const ownBids = withRole(fields, 'amount').some(({ place }) => place === undefined) && !has('our-bid')
  if (!has('bidder') && ownBids && !has('quantity', 'unit-price')) {
    for (const field of open)
      if (bare(field, 'name') && !/tit|subject|obje|intit/i.test(field.heading)) field.role = 'bidder'
  }
  // A number stands in for a bidder that no column names.
  for (const field of withRole(open, 'bidder-number'))
    if (!withRole(fields, 'bidder').some(({ place }) => place === field.place)) field.role = 'bidder'

  const namesTenders = withRole(fields, 'id').some(({ rank }) => rank > RANKS.plain) || has('date', 'bidder')
  const listsItems = has('quantity', 'unit-price', 'line-amount', 'item') || !namesTenders
  const name = bestOf(withRole(fields, 'name'))
  const bidPerRow = withRole(fields, 'bidder').filter(({ place }) => place === undefined).length === 1
  for (const field of open) {
    if (listsItems && field.role === 'name' && (bare(field, 'description') || field.rank < RANKS.vague))
      field.role = 'item'
    if (field.role !== 'id' || field.rank > RANKS.plain) continue
    if (field.rank < RANKS.plain && has('quantity', 'unit-price', 'item')) field.role = 'item'
    else if (bidPerRow && !groupsRows(table, field) && (!name || groupsRows(table, name)))
      field.role = 'ignore'
  }
  // Beside a number, "Project" holds the name, however vague the number's own heading is.
  const coded = (field: Field) => Number(field.given || holdsCodes(rowsWith(table, field), field))
  const [first, ...others] = withRole(fields, 'id')
    .filter(({ content }) => content.kind !== 'empty')
    .sort((a, b) => coded(b) - coded(a) || standing(b) - standing(a))
  if (first && !first.given)
    first.rank = Math.max(first.rank, ...others.map(({ rank }) => rank + RANKS.telling))
  for (const field of others) {
    if (!field.given && field.content.kind === 'text' && !wordingOf(field.heading).has('number'))
      field.role = 'name'
  }
  // Small numbers under "No." count the rows, unless a tender's rows share one.
  const [id] = withRole(open, 'id').filter(({ rank }) => rank < RANKS.plain)
  const countsRows = id?.content.kind === 'amount' && id.content.typical < 1000 && !groupsRows(table, id)
  if (countsRows && has('name') && withRole(fields, 'id').length === 1) id.role = 'ignore'
}

/** So do "Cost", "Our number" and "Adjusted bid". */
function settleVaguePrices(fields: Field[]): void {
  const prices = withRole(fields, 'amount', 'named-bid', 'our-bid')
  const isLog = withRole(fields, 'bidder', 'quantity', 'unit-price', 'item').every(
    ({ place }) => place !== undefined,
  )
  const isLumpSum = !withRole(fields, 'quantity', 'unit-price', 'item').length
  const timeIsBid = fields.some(
    ({ heading }) => wordingOf(heading).has('duration') && wordingOf(heading).has('bid'),
  )
  for (const field of fields.filter(({ given, content }) => !given && content.kind === 'amount')) {
    const words = wordingOf(field.heading)
    const others = prices.filter((other) => other !== field)
    // Beside real money, a "Bid" of 1, 2 and 3 numbers the bids.
    const numbers = field.content.sample.every((cell) => /^\d\d?$/.test(String(cell))) && !words.unit
    if (
      numbers &&
      field.role === 'amount' &&
      isLumpSum &&
      others.some(({ content }) => content.typical >= 1000)
    )
      field.role = 'ignore'
    if (!others.some(({ content }) => isNear(content.typical, field.content.typical))) continue
    if (isLog && words.only('cost') && !others.some(({ heading }) => heading === field.heading))
      field.role = 'our-estimate'
    else if (isLog && /^(?:our|my) number$/i.test(field.heading) && !withRole(fields, 'our-bid').length)
      field.role = 'our-bid'
    // Where days are bid too, the owner adds their worth to the price only to rank the bids.
    else if (timeIsBid && /adjusted|evaluated|a ?\+ ?b/i.test(field.heading)) field.role = 'ignore'
  }
}

/** Beside the bids of named or numbered firms, "Tender value" is the owner's figure. */
function settleTenderValue(table: Table, fields: Field[]): void {
  const amounts = withRole(fields, 'amount', 'bid-list', 'named-bid')
  const value = amounts.find(({ heading, given }) => {
    const words = wordingOf(heading)
    return (
      !given &&
      words.only('tender', 'project', 'amount') &&
      words.has('tender', 'project') &&
      /value/i.test(heading)
    )
  })
  if (!value || withRole(fields, 'estimate').length || /contract/i.test(value.heading)) return
  const isBid = (field: Field) =>
    field.place ||
    field.owner ||
    field.role === 'bid-list' ||
    (rowBidder(fields) &&
      (wordingOf(field.heading).has('bid') ||
        valuesIn(table.rows, value).size <= valuesIn(table.rows, field).size / 2))
  if (
    amounts.some((field) => field !== value && isBid(field)) ||
    (value.heading.includes('/') && amounts.length > 1)
  )
    Object.assign(value, { role: 'estimate', inferred: true })
}

/** The 2 of "Bidder 2", or 0 for the winner. Flattened records, as in "bids/0/value", count from 0. */
function placesIn({ columns }: Table): (number | undefined)[] {
  const wordings = columns.map(({ heading }) => wordingOf(heading))
  const fromZero = wordings.some(({ known, ordinal }) => known && ordinal === 0)
  return wordings.map(({ known, ordinal, has }) => {
    if (!known) return undefined
    if (has('winner') && (fromZero || ordinal === undefined)) return 0
    return ordinal === undefined ? undefined : ordinal + Number(fromZero)
  })
}

export function fieldsOf(table: Table, options: ReadOptions): Field[] {
  const roles = givenRoles(table, options)
  const places = placesIn(table)
  const fields = table.columns.map((column, at): Field => {
    const sampled = contentOf(table, column)
    const content = {
      ...sampled,
      typical: sampled.typical * AMOUNT_UNITS[wordingOf(column.heading).unit ?? 'ones'],
    }
    const guess = guessRole(withoutUnitRemark(column.heading) || column.heading, content)
    const place = places[at]
    const role = roles[at] as ResultRole | undefined
    if (!role || !(role in RESULT_ROLES)) return { ...column, ...guess, content, place, given: false }
    const owner =
      role === 'named-bid'
        ? (guess.owner ?? (column.heading || `Column ${column.letter}`))
        : role === 'amount'
          ? undefined
          : guess.owner
    return { ...column, role, rank: RANKS.given, owner, content, place, given: true }
  })
  recogniseOwnLog(table, fields)
  adoptFirms(table, fields)
  dropRestatedFirms(table, fields)
  settleTenderValue(table, fields)
  settleVagueRoles(table, fields)
  settleVaguePrices(fields)
  settleItemsAsTenders(table, fields)
  settleSchedulesAsItems(table, fields)
  const settled = withInferredRoles(table, fields)
  dropStrayPrices(table, settled)
  return settled
}
