// One bidder's amounts from several tables of a tender may be versions of its bid, parts of it, or its total. Labels,
// line items and sums tell which. How close two amounts lie tells nothing.
import { sum } from 'd3-array'
import { toCents } from '../../../notation/amounts'
import { Question } from '../../question'
import { capitalised, placeOf, quoted } from '../../report'
import type { FileContext } from '../../tables/reading'
import { scopeOf, type Scope } from '../../tables/scope'
import { CLAIMS } from '../checking/claims'
import { calledOf, type Draft, type DraftBid } from '../draft'
import { agrees } from '../line-sums'
import { listOtherItems, listSameItems, sameAmount, sameBidder } from './likeness'
import { withTotalSettled } from './stated-total'

export interface Figure {
  draft: Draft
  scope: Scope
  bid: DraftBid
}

export interface SettledBid {
  bid: DraftBid
  /** The tables whose amounts were added, if there were several. */
  added: Draft[]
  /** The file states the bid whole. */
  whole: boolean
}

const MOST_TABLES = 100

const totalOf = (figures: Figure[]): number => sum(figures, ({ bid }) => bid.amount)
const placeOfFigure = ({ draft, bid }: Figure): string => placeOf(draft.sheet, bid.row)
const everyPair = (figures: Figure[], test: (a: Figure, b: Figure) => boolean): boolean =>
  figures.slice(0, MOST_TABLES).every((a, at, some) => some.slice(at + 1).every((b) => test(a, b)))

const labelledApart = ({ scope: a }: Figure, { scope: b }: Figure): boolean =>
  a.alternate || b.alternate || Boolean(a.part && b.part && a.part !== b.part)

/** It gives whole bids, or its lines are the schedules themselves. */
function isSummary({ draft: { items }, scope, bid }: Figure): boolean {
  const listsSchedules =
    items?.size && [...items].every((item) => scopeOf([item]).part || scopeOf([item]).alternate)
  return (
    !scope.part &&
    !scope.alternate &&
    (!bid.summed || scope.summary || Boolean(listsSchedules && items.size < 12))
  )
}

/** Whether every bidder in both tables has the same amount in each. */
function haveEqualAmounts({ draft: a }: Figure, { draft: b }: Figure): boolean {
  const equal = a.bids.slice(0, MOST_TABLES).flatMap((bid) => {
    const twin = b.bids.slice(0, MOST_TABLES).find((other) => sameBidder(bid, other))
    return twin ? sameAmount(bid, twin) : []
  })
  return equal.every(Boolean)
}

/** Drops what a corrected table replaces, and what another table of the same kind only repeats. */
function distinctFigures(figures: Figure[], { report }: FileContext): Figure[] {
  const corrects = (a: Figure, b: Figure) =>
    a.scope.version > b.scope.version &&
    a.scope.alternate === b.scope.alternate &&
    (a.scope.alternate || !labelledApart(a, b)) &&
    (isSummary(a) || !isSummary(b) || b.scope.version < 0) &&
    (b.scope.version < 0 || !listOtherItems(a.draft, b.draft))
  const current = figures.filter((figure) => {
    const newer = figures.slice(0, MOST_TABLES).find((other) => corrects(other, figure))
    if (!newer) return true
    report.note(
      `${capitalised(calledOf(figure.draft))} is given as read and as corrected. The corrected bids are used.`,
    )
    report.skip(
      figure.draft.sheet,
      figure.bid.row,
      `The bid of ${quoted(figure.bid.bidder)} is corrected in ${placeOfFigure(newer)}`,
    )
    return false
  })
  const repeats = (a: Figure, b: Figure) =>
    isSummary(a) === isSummary(b) &&
    sameAmount(a.bid, b.bid) &&
    !labelledApart(a, b) &&
    haveEqualAmounts(a, b)
  return current.filter(
    (figure, at) => !current.slice(0, Math.min(at, MOST_TABLES)).some((other) => repeats(other, figure)),
  )
}

const areParts = (a: Figure, b: Figure): boolean =>
  labelledApart(a, b) || (listOtherItems(a.draft, b.draft) && !haveEqualAmounts(a, b))

function askAboutTables([a, b]: Figure[]): Question {
  return new Question(
    placeOfFigure(b),
    `${quoted(b.bid.bidder)} has ${toCents(b.bid.amount)} here, and ${toCents(a.bid.amount)} in ${placeOfFigure(a)}. How do these tables belong together?`,
    [
      { label: 'Parts of one bid: add them up', answer: { tables: 'add' } },
      { label: 'Versions of one bid: the last counts', answer: { tables: 'last' } },
      { label: 'Versions of one bid: the first counts', answer: { tables: 'first' } },
      { label: 'Separate tenders', answer: { tables: 'separate' } },
    ],
  )
}

/** Adds the parts. A total that one of them states, and that its own lines miss, may be that of them all. */
function sumOfParts(parts: Figure[], extras: Figure[], counted: Figure[], file: FileContext): DraftBid {
  const sums = [totalOf([...parts, ...extras]), ...parts.map((_, at) => totalOf(parts.slice(0, at + 1)))]
  let grand: DraftBid['unmatched']
  const bids = counted.map(({ bid }) => {
    const { unmatched, amount } = bid
    if (!unmatched) return bid
    if (sums.some((added) => agrees(unmatched.value, added, parts.length))) return bid
    if (Math.abs(unmatched.value - amount) <= Math.abs(unmatched.value - totalOf(counted)))
      return withTotalSettled(bid, file)
    grand = unmatched
    return bid
  })
  const amount = sum(bids, (bid) => bid.amount)
  const alternates =
    extras.length || bids.some((bid) => bid.alternates)
      ? {
          without: sum(parts, ({ bid }) => bid.alternates?.without ?? bid.amount),
          with: sum([...parts, ...extras], ({ bid }) => bid.alternates?.with ?? bid.amount),
        }
      : undefined
  const own = counted.length > 1 ? { rank: undefined, percents: undefined } : {}
  return { ...bids[0], ...own, amount, alternates, unmatched: grand }
}

function settleAmount(figures: Figure[], file: FileContext): SettledBid {
  const { options, report } = file
  const extras = figures.every(({ scope }) => scope.alternate)
    ? []
    : figures.filter(({ scope }) => scope.alternate)
  const main = figures.filter((figure) => !extras.includes(figure))
  const sumsTheRest = (whole: Figure) =>
    main.length > 2 &&
    (!whole.scope.part || !whole.bid.summed) &&
    [main, figures].some((all) => agrees(whole.bid.amount, totalOf(all) - whole.bid.amount, all.length))
  const summaries = main.some(sumsTheRest) ? main.filter(sumsTheRest) : main.filter(isSummary)
  const [parts, stated] =
    summaries.length === main.length
      ? [main, []]
      : [main.filter((one) => !summaries.includes(one)), summaries]
  if (stated.length > 1) throw askAboutTables(stated)

  const totals = [...stated.map(({ bid }) => bid.amount), ...figures.flatMap(({ bid }) => bid.totals ?? [])]
  const isStated = (some: Figure[]) => totals.some((total) => agrees(total, totalOf(some), some.length))
  const withExtras = options.alternates ? options.alternates === 'include' : isStated([...parts, ...extras])
  const counted = withExtras ? [...parts, ...extras] : parts
  if (parts.length > 1) {
    const confirmed = isStated(counted) || isStated(parts)
    if (!confirmed && !options.tables && !everyPair(parts, areParts)) throw askAboutTables(parts)
    if (confirmed) report.check(CLAIMS.schedules, '', '')
    const note = `The prices of ${calledOf(parts[0].draft)} stand in several tables, and are added together.`
    if (!confirmed && !options.tables && listSameItems(parts[0].draft, parts[1].draft)) report.warn(note)
    else report.note(note)
  }
  for (const { draft, bid } of withExtras ? [] : extras)
    report.skip(draft.sheet, bid.row, 'Its table is of an alternate')

  const added = counted.length > 1 ? counted.map(({ draft }) => draft) : []
  const [summary] = stated
  // Where a summary repeats the total under the lines, the two outvote the lines.
  const outvoted =
    summary && figures.some(({ bid }) => bid.unmatched && agrees(summary.bid.amount, bid.unmatched.value, 1))
  const settling = outvoted ? { ...file, options: { totals: 'stated' as const, ...options } } : file
  const bid = withTotalSettled(sumOfParts(parts, extras, counted, settling), settling, CLAIMS.schedules)
  if (!summary || (options.alternates && bid.alternates)) return { bid, added, whole: false }

  const whole = { ...withTotalSettled(summary.bid, file), alternates: bid.alternates }
  const readings = [bid.amount, ...Object.values(bid.alternates ?? {}), ...totals.slice(1)]
  if (readings.some((amount) => agrees(whole.amount, amount, figures.length))) {
    report.check(CLAIMS.summary, '', '')
    return { bid: whole, added, whole: true }
  }
  const corrected = summary.scope.version > 0
  const unmatched = { value: whole.amount, place: placeOfFigure(summary), corrected }
  return {
    bid: withTotalSettled({ ...whole, amount: bid.amount, unmatched }, file, CLAIMS.summary),
    added,
    whole: true,
  }
}

export function settleBid(all: Figure[], file: FileContext): SettledBid {
  const { tables } = file.options
  const chosen = tables === 'first' ? all.slice(0, 1) : tables === 'last' ? all.slice(-1) : all
  const unlabelled = tables === 'add' && !chosen.some(isSummary)
  const settled = settleAmount(unlabelled ? chosen : distinctFigures(chosen, file), file)
  // A table may know a bidder only by its number, or by a short name.
  const { bidder } = (all.find(({ bid }) => !bid.summed) ?? all[0]).bid
  const flag = all.find(({ bid }) => bid.flag)?.bid.flag
  return { ...settled, bid: { ...settled.bid, bidder, flag } }
}
