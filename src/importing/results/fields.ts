import { textAt } from '../files/sheet'
import { RESULT_ROLES, type ReadOptions, type ResultRole } from '../options'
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

const GIVEN_RANK = 100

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
    for (const field of open) if (bare(field, 'name')) field.role = 'bidder'
  }
  if (!has('bidder')) for (const field of withRole(open, 'bidder-number').slice(0, 1)) field.role = 'bidder'

  const namesTenders = withRole(fields, 'id').some(({ rank }) => rank > 0) || has('date', 'bidder')
  const listsItems = has('quantity', 'unit-price', 'line-amount', 'item') || !namesTenders
  const name = bestOf(withRole(fields, 'name'))
  const bidPerRow = withRole(fields, 'bidder').filter(({ place }) => place === undefined).length === 1
  for (const field of open) {
    if (listsItems && field.role === 'name' && (bare(field, 'description') || field.rank < -1))
      field.role = 'item'
    if (field.role !== 'id' || field.rank > 0) continue
    if (field.rank < 0 && has('quantity', 'unit-price', 'item')) field.role = 'item'
    else if (bidPerRow && !groupsRows(table, field) && (!name || groupsRows(table, name)))
      field.role = 'ignore'
  }
  // Beside a number, "Project" holds the name.
  const [, ...others] = withRole(fields, 'id').sort((a, b) => standing(b) - standing(a))
  for (const field of others) {
    if (!field.given && field.content.kind === 'text' && !wordingOf(field.heading).has('number'))
      field.role = 'name'
  }
  const [id] = withRole(open, 'id').filter(({ rank }) => rank < 0)
  if (
    id?.content.kind === 'amount' &&
    id.content.typical < 1000 &&
    has('name') &&
    withRole(fields, 'id').length === 1
  )
    id.role = 'ignore'
}

/** So do "Cost", "Our number" and "Adjusted bid". */
function settleVaguePrices(fields: Field[]): void {
  const prices = withRole(fields, 'amount', 'named-bid', 'our-bid')
  const isLog = withRole(fields, 'bidder', 'quantity', 'unit-price', 'item').every(
    ({ place }) => place !== undefined,
  )
  const timeIsBid = fields.some(
    ({ heading }) => wordingOf(heading).has('duration') && wordingOf(heading).has('bid'),
  )
  for (const field of fields.filter(({ given, content }) => !given && content.kind === 'amount')) {
    const words = wordingOf(field.heading)
    const others = prices.filter((other) => other !== field)
    if (!others.some(({ content }) => isNear(content.typical, field.content.typical))) continue
    if (isLog && words.only('cost') && !others.some(({ heading }) => heading === field.heading))
      field.role = 'our-estimate'
    else if (isLog && /^(?:our|my) number$/i.test(field.heading) && !withRole(fields, 'our-bid').length)
      field.role = 'our-bid'
    // Where days are bid too, the owner adds their worth to the price only to rank the bids.
    else if (timeIsBid && /adjusted|evaluated|a ?\+ ?b/i.test(field.heading)) field.role = 'ignore'
  }
}

export function fieldsOf(table: Table, options: ReadOptions): Field[] {
  const roles = givenRoles(table, options)
  const fields = table.columns.map((column, at): Field => {
    const content = contentOf(table, column)
    const guess = guessRole(column.heading, content)
    const words = wordingOf(column.heading)
    const place = !words.known ? undefined : (words.ordinal ?? (words.has('winner') ? 0 : undefined))
    const role = roles[at] as ResultRole | undefined
    if (!role || !(role in RESULT_ROLES)) return { ...column, ...guess, content, place, given: false }
    const owner =
      role === 'named-bid'
        ? (guess.owner ?? (column.heading || `Column ${column.letter}`))
        : role === 'amount'
          ? undefined
          : guess.owner
    return { ...column, role, rank: GIVEN_RANK, owner, content, place, given: true }
  })
  recogniseOwnLog(table, fields)
  settleVagueRoles(table, fields)
  settleVaguePrices(fields)
  settleItemsAsTenders(table, fields)
  return withInferredRoles(table, fields)
}
