import { greatest, median } from 'd3-array'
import { textAt, type Row } from '../files/sheet'
import { isValue, type Table } from '../tables/table'
import { wordingOf } from '../tables/wording'
import { isEstimateName, isPlainSummary, soundsLikeFirm } from './bidder-names'
import { withRole, type Field } from './field'
import { isVersionLabel, versionOf, withoutVersion } from '../tables/scope'
import { rowsWith, share, sizeAt } from './inferring/sample'

/** The neighbouring columns of one bidder. */
export interface ColumnGroup {
  name: string | undefined
  fields: Field[]
  /** Its bids as read, for the rows that have no corrected one. */
  fallback?: Field[]
}

const ROWS_ABOVE = 12
/** A column whose amounts are this many times larger or smaller than the others' does not hold bids. */
const OUT_OF_SCALE = 8

function groupsOf(fields: Field[], rows: Row[]): ColumnGroup[] {
  const groups: ColumnGroup[] = []
  const plain = ({ heading }: Field) => heading.toLowerCase().replace(/[. _]\d+$/, '')
  const prices = withRole(fields, 'unit-price', 'line-amount', 'amount', 'named-bid')
  // Where unit prices come first, one after a total is the next bidder's: the last gave only totals.
  const unitsLead = prices.at(-1)?.role !== 'unit-price'
  for (const field of prices) {
    const words = wordingOf(field.heading)
    const name = field.owner ?? (words.has('bidder') && words.ordinal ? `Bidder ${words.ordinal}` : undefined)
    const last = groups.at(-1)
    const newName = rows.some(
      (row) =>
        isName(textAt(row, field.index)) && last?.fields.some(({ index }) => isName(textAt(row, index))),
    )
    const same =
      last &&
      last.name === name &&
      field.role !== 'named-bid' &&
      !(
        unitsLead &&
        field.role === 'unit-price' &&
        !name &&
        rows.some((row) => soundsLikeFirm(textAt(row, field.index)))
      ) &&
      !last.fields.some((other) => plain(other) === plain(field))
    if (same && !(newName && last.fields.some(({ role }) => role === field.role))) last.fields.push(field)
    else groups.push({ name, fields: [field] })
  }
  return groups
}

function isName(text: string): boolean {
  if (!/\p{L}/u.test(text) || isValue(text) || /: |:$/.test(text)) return false
  const words = wordingOf(text)
  return !words.known || words.has('work', 'engineer') || isEstimateName(text)
}

/** In the row of the firms' names, "Delta" and "Best" are names too. */
const mayBeFirm = (text: string): boolean =>
  /\p{L}/u.test(text) &&
  !isValue(text) &&
  !text.includes(':') &&
  !isPlainSummary(text) &&
  !/^(?:low(?:est)?|high|min\w*|max\w*|mean)\b/i.test(text) &&
  (!wordingOf(text).has('bidder', 'bid', 'unit', 'asRead', 'corrected') ||
    /\S (?:contractors|company)$/i.test(text))

/** Names stand above their columns, over addresses and under "Bidder 1": in the topmost of the rows with most. */
function nameFromRows(groups: ColumnGroup[], rows: Row[]): void {
  const textsOver = ({ fields }: ColumnGroup, row: Row) =>
    fields.map(({ index }) => textAt(row, index)).filter(Boolean)
  const open = groups.filter(({ name }) => !name || wordingOf(name).only('bidder', 'number'))
  const nameRow = greatest(
    rows,
    (row) =>
      open.filter((group) => textsOver(group, row).some((text) => isName(text) && !isEstimateName(text)))
        .length,
  )
  for (const group of open) {
    const all = rows.flatMap((row) => textsOver(group, row))
    const named =
      nameRow && (textsOver(group, nameRow).find(isName) ?? textsOver(group, nameRow).find(mayBeFirm))
    const estimate = [all.join(' '), ...all].find((text) => isName(text) && isEstimateName(text))
    const numbered = all.find((text) => wordingOf(text).has('bidder') && wordingOf(text).ordinal)
    group.name =
      (named && !/^engineer'?s?$/i.test(named) ? named : undefined) ??
      estimate ??
      named ??
      group.name ??
      numbered
  }
}

/** Tabulations often end with the average, the lowest or the highest of the prices. */
const isStatistic = ({ fields }: ColumnGroup, rows: Row[]): boolean =>
  rows.some((row) =>
    fields.some(({ index }) => {
      const words = wordingOf(textAt(row, index))
      return (
        words.known &&
        !words.has('bidder') &&
        !words.ordinal &&
        words.has('derived', 'least', 'most', 'winner')
      )
    }),
  )

/** Firms are called "High" and "Low" too. Their prices are then no other column's. */
function nameLikeStatistic(
  table: Table,
  group: ColumnGroup,
  all: ColumnGroup[],
  rows: Row[],
): string | undefined {
  const [price] = group.fields
  const others = all.filter((other) => other !== group).map(({ fields }) => fields[0])
  const restates = share(rowsWith(table, price), (row) =>
    others.some((other) => sizeAt(row, other) === sizeAt(row, price)),
  )
  return restates > 0.5
    ? undefined
    : rows.map((row) => textAt(row, price.index)).find((text) => /^(?:high|low|m[ai][xn])$/i.test(text))
}

/** A firm may have one set of columns as read and another as corrected. A whole bid falls back on the first. */
function newestVersions(groups: ColumnGroup[], rows: Row[], itemised: boolean): ColumnGroup[] {
  const versionOver = ({ name = '', fields }: ColumnGroup) => {
    const labels = rows.flatMap((row) => fields.map(({ index }) => textAt(row, index))).filter(isVersionLabel)
    return versionOf(labels[0] ?? (withoutVersion(name) === name ? '' : name))
  }
  if (!groups.some(versionOver)) return groups
  let last: string | undefined
  const versions = groups.map((group) => {
    const own = group.name && !isVersionLabel(group.name) ? withoutVersion(group.name) : undefined
    last = own ?? (versionOver(group) ? last : undefined)
    return { ...group, name: last, version: versionOver(group) }
  })
  const isPriced = ({ fields }: ColumnGroup) => fields.some(({ content }) => content.kind !== 'empty')
  return versions.flatMap((group) => {
    const own = versions.filter(({ name }) => name && name === group.name).filter(isPriced)
    if (own.some(({ version }) => version > group.version)) return []
    const older = own.filter(({ version }) => version < group.version).flatMap(({ fields }) => fields)
    return own.length && !isPriced(group) ? [] : { ...group, fallback: itemised ? [] : older }
  })
}

/** Finds the bidders that have columns of their own. Those in `outOfScale` hold other figures, such as areas. */
export function biddersAcross(table: Table, fields: Field[], itemised: boolean) {
  const under = table.rows.slice(0, 1).filter(({ cells }) => !cells.some(isValue))
  const rows = table.turned ? [] : [...table.title.slice(-ROWS_ABOVE), ...under]
  const all = groupsOf(fields, rows)
  // Over a lone set of prices may stand any part of the title, so only a firm's name counts.
  const namesFirm = (row: Row) => all[0]?.fields.some(({ index }) => soundsLikeFirm(textAt(row, index)))
  if (all.length > 1) nameFromRows(all, rows)
  else if (itemised) nameFromRows(all, rows.filter(namesFirm))
  for (const group of all.length > 1 ? all : []) group.name ??= nameLikeStatistic(table, group, all, rows)
  const groups = newestVersions(
    all.filter((group) => group.name || all.length === 1 || !isStatistic(group, rows)),
    rows,
    itemised,
  )

  const sizeOf = (group: ColumnGroup) => Math.max(...group.fields.map(({ content }) => content.typical))
  const estimates = withRole(fields, 'estimate', 'our-estimate', 'our-bid').map(
    ({ content }) => content.typical,
  )
  const sizes = groups.map(sizeOf).filter(Boolean)
  const usual =
    median(estimates.filter(Boolean)) ?? median(sizes.filter((size) => size >= 1000)) ?? median(sizes) ?? 0
  const fits = (group: ColumnGroup) =>
    itemised ||
    group.fields[0].given ||
    !sizeOf(group) ||
    inScale(table, group, fields, usual / sizeOf(group))
  return { groups: groups.filter(fits), outOfScale: groups.filter((group) => !fits(group)) }
}

/** A firm may bid only on the small jobs, so a column that seems out of scale is compared row by row. */
function inScale(table: Table, group: ColumnGroup, fields: Field[], ratio: number): boolean {
  if (ratio < OUT_OF_SCALE && ratio > 1 / OUT_OF_SCALE) return true
  const others = withRole(fields, 'estimate', 'our-estimate', 'our-bid', 'amount', 'named-bid').filter(
    (field) => !group.fields.includes(field),
  )
  const digits = (row: Row, { index }: Field) =>
    textAt(row, index).replace(/[.,]\d{1,2}\D*$|\.\d{4,}$|\D/g, '').length
  const rows = table.rows.slice(0, 200).filter((row) => digits(row, group.fields[0]))
  const near = rows.filter((row) => {
    const beside = Math.max(0, ...others.map((field) => digits(row, field)))
    return !beside || Math.abs(digits(row, group.fields[0]) - beside) <= 1
  })
  return near.length > rows.length * 0.7
}
