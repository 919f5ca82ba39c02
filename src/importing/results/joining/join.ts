// Finds the tables that are of one tender: a summary and its line items, schedules, versions, or a list of tenders and
// one of bids.
import { sum } from 'd3-array'
import type { FileContext } from '../../tables/reading'
import { scopeOf, withoutScope } from '../../tables/scope'
import { fillGaps, type Draft, type DraftBid } from '../draft'
import { combine } from './combine'
import { isItemised, listSameItems, sameAmount, sameBidder } from './likeness'
import { Question } from '../../question'
import { placeOf } from '../../report'

/** Summaries and details stand near each other, and a tender has few bidders. */
const MOST_COMPARED = 200

const agree = <Value>(a: Value | undefined, b: Value | undefined): boolean =>
  a === undefined || b === undefined || a === b

const bare = (text: string | undefined): string | undefined => (text && withoutScope(text)) || undefined

const sameName = (a: Draft, b: Draft): boolean => agree(bare(a.name), bare(b.name))

const matches = (a: Draft, b: Draft, test: typeof sameBidder): number =>
  a.bids.filter((bid) => b.bids.some((other) => test(bid, other))).length

const fewerBids = (a: Draft, b: Draft): number => Math.min(a.bids.length, b.bids.length)

const haveSameBidders = (a: Draft, b: Draft): boolean =>
  a.bids.length > 1 && a.bids.length === b.bids.length && matches(a, b, sameBidder) === a.bids.length

const isUntitled = ({ id, name, title, date }: Draft): boolean => !(id ?? name ?? title ?? date)

/** Nothing but their sheets' names tells such tables apart, and those may name jobs or schedules. */
function mayBeSchedules(group: Draft[], draft: Draft): boolean {
  const namesTender = /\d{3}|\d[-/.]\d/.test(draft.sheet)
  const sameTitle = (other: Draft) =>
    other.title === draft.title && other.date === draft.date && other.name === draft.name
  return (
    !namesTender &&
    !draft.id &&
    isItemised(draft) &&
    group.every((other) => isItemised(other) && sameTitle(other) && haveSameBidders(other, draft))
  )
}

function askIfSchedules({ sheet, bids }: Draft, { options }: FileContext): boolean {
  if (options.tables) return options.tables !== 'separate'
  throw new Question(
    placeOf(sheet, bids[0].row),
    'This table has the same bidders as the one before it, and no title of its own. Are they of one tender?',
    [
      { label: 'Parts of one bid: add them up', answer: { tables: 'add' } },
      { label: 'Separate tenders', answer: { tables: 'separate' } },
    ],
  )
}

/** The amounts themselves show it: both tables give the same bids, or this one's grand total takes in the others. */
function shareAmounts(group: Draft[], draft: Draft): boolean {
  const totalsAll = (bid: DraftBid) => {
    const earlier = sum(
      group.flatMap(({ bids }) => bids.filter((other) => sameBidder(bid, other))),
      (one) => one.amount,
    )
    return earlier > 0 && bid.totals?.some((total) => Math.abs(total - bid.amount - earlier) < 0.51)
  }
  return (
    draft.bids.every(totalsAll) ||
    group.some((other) => {
      const fewer = fewerBids(other, draft)
      if (!fewer) return false
      if (isItemised(other) !== isItemised(draft)) return matches(other, draft, sameAmount) >= fewer / 2
      const twins = matches(other, draft, (a, b) => sameBidder(a, b) && sameAmount(a, b))
      return sameName(other, draft) && twins === fewer && (fewer > 1 || other.title === draft.title)
    })
  )
}

/** The same firms under no other title, in a table of a kind that the tender does not have yet. */
function complements(group: Draft[], draft: Draft): boolean {
  const priced = group.filter(({ bids }) => bids.length)
  if (!priced.length || !priced.every((other) => sameName(other, draft))) return false
  if (draft.ofOneBidder && priced.every(({ ofOneBidder }) => ofOneBidder))
    return priced.every((other) => !matches(other, draft, sameBidder))
  const alike = (other: Draft) =>
    agree(bare(other.title), bare(draft.title)) &&
    matches(other, draft, sameBidder) > fewerBids(other, draft) / 2
  if (!priced.every(alike)) return false

  const kindOf = (one: Draft) => {
    const { part, alternate, version } = scopeOf(one.labels ?? [])
    return JSON.stringify([part, alternate && one.labels, version, isItemised(one)])
  }
  if (priced.every((other) => kindOf(other) !== kindOf(draft))) return true
  // Another tender would have a title of its own, as the first has.
  if (
    isItemised(draft) &&
    isUntitled(draft) &&
    !isUntitled(priced[0]) &&
    priced.every((other) => haveSameBidders(other, draft))
  )
    return true
  const summary = priced.find((other) => !isItemised(other))
  const awaitsLines =
    summary && !priced.some((other) => other !== summary && matches(summary, other, sameAmount))
  const sameJob = (other: Draft) => draft.title && other.date === draft.date && listSameItems(other, draft)
  return isItemised(draft) && Boolean(awaitsLines || priced.some(sameJob))
}

const lotOf = ({ labels = [] }: Draft): string | undefined => scopeOf(labels).lot

/** Lots, and tables that the user keeps apart, share a number. Each gets one of its own. */
function setApart(group: Draft[], draft: Draft, separate: boolean): boolean {
  const [first] = group
  const ofOtherLot = !agree(lotOf(first), lotOf(draft))
  const priced = group.some((other) => matches(other, draft, sameBidder))
  if (!ofOtherLot && !(separate && priced)) return false
  draft.date ??= first.date
  for (const one of ofOtherLot ? [first, draft] : [draft])
    one.suffix = ofOtherLot ? `lot ${lotOf(one)}` : `(${one.sheet || `row ${one.bids[0].row}`})`
  return true
}

export function joinDrafts(tables: Draft[][], file: FileContext): Draft[] {
  const groups: Draft[][] = []
  const byKey = new Map<string, Draft[][]>()
  /** The tenders that have a table to themselves. */
  const singles: Draft[][] = []
  const separate = file.options.tables === 'separate'
  const keyOf = ({ id, name }: Draft) => id ?? bare(name)
  const groupFor = (draft: Draft, alone: boolean) => {
    const fits = (group: Draft[]) =>
      group.every((other) => agree(other.date, draft.date)) && !setApart(group, draft, separate)
    const named = byKey
      .get(keyOf(draft) ?? '')
      ?.slice(-MOST_COMPARED)
      .findLast(fits)
    if (named || !alone || !draft.bids.length || draft.bids.length > MOST_COMPARED) return named
    const near = singles
      .slice(-MOST_COMPARED)
      .filter((group) => group.length < MOST_COMPARED && group.every(({ id }) => agree(id, draft.id)))
    return (
      near.findLast((group) => shareAmounts(group, draft) && fits(group)) ??
      near.slice(-1).find((group) => complements(group, draft) && fits(group)) ??
      near.slice(-1).find((group) => mayBeSchedules(group, draft) && askIfSchedules(draft, file))
    )
  }
  for (const [at, drafts] of tables.entries()) {
    const [before, alone] = [tables[at - 1], drafts.length === 1]
    // A table of one tender's details serves as the title of the next.
    if (alone && !drafts[0].id && before?.length === 1 && !before[0].bids.length)
      fillGaps(drafts[0], before[0])
    const found = drafts.map((draft) => (at ? groupFor(draft, alone) : undefined))
    drafts.forEach((draft, order) => {
      const group = found[order] ?? groups[groups.push([]) - 1]
      const key = keyOf(draft)
      if (key && !group.some((other) => keyOf(other) === key) && !byKey.get(key)?.push(group))
        byKey.set(key, [group])
      group.push(draft)
      if (alone && draft.bids.length <= MOST_COMPARED && singles.at(-1) !== group) singles.push(group)
    })
  }
  return groups.map((group) => combine(group, file)).filter(({ bids }) => bids.length)
}
