// In a table with a column for each firm, the values decide which columns are firms, whatever their headings mean.
import type { Table } from '../../tables/table'
import { wordingOf } from '../../tables/wording'
import { isPlainSummary } from '../bidder-names'
import { withRole, type Field } from '../field'
import { RANKS } from '../guess'
import { isNear } from './money-columns'
import { rowBidder, rowsWith, share, sizeAt } from './sample'
import { withoutUnitRemark } from '../../tables/units'

const MOSTLY = 0.7
const ROWS_TRIED = 200

/** Headings that name a measure, a code or a kind of money keep their meaning. The user is asked about the last. */
function mayNameFirm({ heading, role }: Field, fields: Field[]): boolean {
  const words = wordingOf(heading)
  if (!words.known || words.ordinal !== undefined || isPlainSummary(heading)) return false
  if (role === 'date') return withRole(fields, 'date').some(({ content }) => content.kind === 'date')
  return (
    !words.has(
      'estimate',
      'budget',
      'engineer',
      'client',
      'our',
      'bid',
      'amount',
      'price',
      'cost',
      'total',
    ) &&
    !words.has('tender', 'project', 'quantity', 'duration', 'hours', 'least', 'most', 'unitPrice') &&
    !words.has('extension', 'alternate', 'base', 'corrected', 'asRead', 'net', 'gross', 'tax', 'subtotal') &&
    !/\b(?:no|nr|num\w*|id|code|ref\w*|actual|area|size|length|zip|postcode|phone|fax|insurance|security|bonding|mean|low\w*|award\w*|win\w*)\b|#/i.test(
      heading.replaceAll('_', ' '),
    )
  )
}

/** "Delta", "Page" or "Best" among the firms' columns, with amounts like theirs that do not restate them, is one more firm. */
export function adoptFirms(table: Table, fields: Field[]): void {
  if (rowBidder(fields)?.content.kind === 'text') return
  const money = fields.filter(({ content }) => content.kind === 'amount')
  const firms = money.filter(({ owner }) => owner)
  const holdsOwnBids = (field: Field) =>
    share(rowsWith(table, field).slice(0, ROWS_TRIED), (row) => {
      const value = sizeAt(row, field)
      const beside = [...firms, ...withRole(money, 'estimate')]
        .map((other) => sizeAt(row, other))
        .filter(Boolean)
      return (
        !beside.length ||
        (beside.some((other) => isNear(value, other)) && !(mayRestate(field) && beside.includes(value)))
      )
    }) >= MOSTLY
  const adjoinsFirm = ({ index }: Field) =>
    firms.some((firm) =>
      fields.slice(Math.min(index, firm.index), Math.max(index, firm.index)).every(isMoneyOrEmpty),
    )
  for (const field of firms.length ? money : []) {
    if (
      field.given ||
      field.owner ||
      !mayNameFirm(field, fields) ||
      !adjoinsFirm(field) ||
      !holdsOwnBids(field)
    )
      continue
    Object.assign(field, {
      role: 'named-bid',
      rank: RANKS.vague,
      owner: withoutUnitRemark(field.heading),
      place: undefined,
    })
  }
}

const mayRestate = ({ heading }: Field): boolean =>
  wordingOf(heading).has('winner', 'rank', 'status') || /high|media/i.test(heading)

const isMoneyOrEmpty = ({ content }: Field): boolean => content.kind === 'amount' || content.kind === 'empty'

/** A column such as "Cheapest" that repeats the lowest or the highest amount in every row is no firm. */
export function dropRestatedFirms(table: Table, fields: Field[]): void {
  for (const field of withRole(fields, 'named-bid').reverse()) {
    const others = withRole(fields, 'named-bid').filter((other) => other !== field)
    const rows = rowsWith(table, field).slice(0, ROWS_TRIED)
    const twins = rows.map((row) => others.find((other) => sizeAt(row, other) === sizeAt(row, field)))
    const isAlways = (extreme: typeof Math.min) =>
      rows.every(
        (row) => sizeAt(row, field) === extreme(...others.map((other) => sizeAt(row, other)).filter(Boolean)),
      )
    // Two firms may tie, but the lowest price comes now from one firm and now from another.
    if (
      !field.given &&
      [Math.min, Math.max].some(isAlways) &&
      new Set(twins).size > 1 &&
      !withRole(fields, 'quantity').length
    )
      Object.assign(field, { role: 'ignore', owner: undefined })
  }
}
